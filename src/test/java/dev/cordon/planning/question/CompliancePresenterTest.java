package dev.cordon.planning.question;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompliancePresenterTest {
    private static final String LINE =
            "{'links': [{'id': 'ab', 'from': 'a', 'to': 'b'}, {'id': 'bc', 'from': 'b', 'to': 'c'}]}";

    /** One traveller from a to b, on a road that can be inspected or a lane that cannot. */
    private static final String LANE = """
            {'links': [{'from': 'a', 'to': 'b', 'columns': {'inspect': 1, 'cost': 0}}, {'from': 'a', 'to': 'b', 'columns': {'cost': 1}}]}""";

    private static Answered asked(String network, String numbers, String links) {
        return Asked.of(
                network,
                "{'family': {'type': 'trips'}, 'question': {'type': 'compliance', 'fine': 60, %s}, 'links': {%s}, 'search': {'gap': 0.00001}}"
                        .formatted(numbers, links));
    }

    @Test
    void whenEveryonePays() {
        Finding finding =
                asked(LINE, "'crews': 2, 'fare': 3", "'inspectionCost': 1").finding();

        assertThat(finding.text())
                .startsWith(
                        "With 2 crews, no traveller gains by evading, even knowing the plan. They pay 9 in fares; with no"
                                + " inspection nobody need pay. No plan brings more. The plan is to inspect the same 2 places");
        assertThat(finding.outlook())
                .contains(
                        "50% of the trips have no route",
                        "two-way", "does as well", "no trip table", "set the detection");
    }

    @Test
    void whenSomePay() {
        Finding finding = asked(LINE, "'crews': 2, 'fare': 3", "'inspectionCost': 1, 'detection': 0.04")
                .finding();

        assertThat(finding.text())
                .startsWith(
                        "With 2 crews, paying is the cheaper choice for at least 33.3% of travellers, even if they know the plan."
                                + " They pay 3 in fares, and the others can expect 4.8 in fines; with no inspection nobody need pay. In all it costs travellers at least 7.8,"
                                + " and no plan for 2 crews costs them more");
        assertThat(finding.outlook()).doesNotContain("detection");
        assertThat(finding.change()).isNull();
    }

    @Test
    void aDetourCountsInTheValueAndNotInTheTakings() {
        Answered result = asked(
                LANE, "'crews': 1, 'fare': 3", "'inspectionCost': {'column': 'inspect'}, 'cost': {'column': 'cost'}");

        assertThat(result.finding().text())
                .startsWith(
                        "With 1 crew, evading stays the cheaper choice for everyone who knows the plan. They can expect 0 in fines."
                                + " With their detours, which bring you nothing, it costs travellers at least 1, and no plan for 1 crew"
                                + " costs them more.");
        assertThat(result.finding().change().field()).isEqualTo("links.inspectionCost");
        assertThat(result.keyFigures())
                .map(figure -> figure.label() + " " + figure.text())
                .contains("Paying is cheaper 0%", "Expected fares 0", "Expected fines 0", "Cost to travellers 1");
    }

    @Test
    void tooFewCrewsPointToTheCrews() {
        Finding finding = asked(LINE, "'crews': 1, 'fare': 3", "'inspectionCost': 1, 'detection': 0.01")
                .finding();

        assertThat(finding.action()).contains("evading stays the cheaper choice");
        assertThat(finding.change().field()).isEqualTo("question.crews");
    }

    @Test
    void aLeastRateShowsItsCost() {
        String fork = "{'links': [{'from': 'a', 'to': 'b'}, {'from': 'b', 'to': 'b'}]}";
        Answered result =
                asked(fork, "'crews': 1, 'fare': 3, 'leastRate': 0.25", "'inspectionCost': 1, 'detection': 0.04");

        assertThat(result.finding().text())
                .contains(
                        "no plan for 1 crew that keeps the least rate",
                        "in at least 25% of shifts gives up about 0.6, or 25%.");
    }

    @Test
    void aPlanThatAchievesNothingSaysWhy() {
        Finding free = asked(LINE, "'crews': 1", "'inspectionCost': 1").finding();
        Finding unstaffed = asked(LINE, "'crews': 1, 'fare': 3", "").finding();
        Finding bypassed = asked(LANE, "'crews': 1, 'fare': 3", "'inspectionCost': {'column': 'inspect'}")
                .finding();

        assertThat(free.action()).isEqualTo("There is nothing to enforce.");
        assertThat(free.change().field()).isEqualTo("question.fare");
        assertThat(unstaffed.action()).isEqualTo("No place can be inspected.");
        assertThat(bypassed.action()).isEqualTo("No plan makes anyone pay.");
        assertThat(bypassed.change().field()).isEqualTo("links.inspectionCost");
    }
}
