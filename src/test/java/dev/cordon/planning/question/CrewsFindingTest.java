package dev.cordon.planning.question;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On parallel links, k crews of n catch k/n of the attempts, so each sentence can be worked out on paper. */
class CrewsFindingTest {
    private static final String ANYWHERE = "'links': {'inspectionCost': 1}";
    private static final String AS_GIVEN = "'links': {'inspectionCost': {'column': 'i'}, 'cost': {'column': 'c'}}";

    private static Answered parallel(int links, String question, String rest) {
        return Asked.on(
                "'question': {'type': 'crews', %s}, 'search': {'gap': 0}, %s".formatted(question, rest),
                Collections.nCopies(links, "s t").toArray(String[]::new));
    }

    @Test
    void withoutMoneyItSpeaksOfTheChanceOfCatching() {
        Answered result = parallel(7, "'crews': 3", ANYWHERE);

        assertThat(result.finding().text())
                .isEqualTo("With 3 crews, whoever tries is caught at least 42.9% of the time, even knowing the plan."
                        + " To get that, draw at random each shift which of 7 places to inspect; each comes up in 42.9% of shifts."
                        + " No plan for 3 crews does better. A fourth crew would make it 57.1%.");
        assertThat(result.keyFigures())
                .map(figure -> figure.label() + " " + figure.text())
                .containsExactly("Caught 42.9%", "With one more crew 57.1%", "Crews needed 3");
    }

    @Test
    void anInspectionThatMissesCatchesLessThanItMeets() {
        Answered result = parallel(4, "'crews': 2", "'links': {'inspectionCost': 1, 'detection': 0.5}");

        assertThat(result.finding().action()).contains("at least 25% of the time");
        assertThat(result.caught(new int[] {0, 2, 1})).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void itSaysWhenFewerCrewsDoAsWell() {
        assertThat(parallel(2, "'crews': 5", ANYWHERE).finding().text())
                .isEqualTo(
                        "With 2 of your 5 crews, whoever tries is caught every time, even knowing the plan."
                                + " To get that, inspect the same 2 places in every shift. No plan for 5 crews does better. The other 3 crews would bring nothing.");
        assertThat(parallel(2, "'crews': 2", ANYWHERE).finding().outlook())
                .isEqualTo("A third crew would bring nothing.");
    }

    @Test
    void withMoneyItSpeaksOfWhatAnAttemptBrings() {
        String costly = "'links': {'inspectionCost': 1, 'cost': 2}";

        Finding pays =
                parallel(4, "'crews': 1, 'gain': 10, 'penalty': 20", costly).finding();
        assertThat(pays.action())
                .isEqualTo(
                        "With 1 crew, an attempt brings at most 3 on average, even for an attacker who knows the plan; with no inspection the best one brings 8.");
        assertThat(pays.outlook()).isEqualTo("With a second crew, no attempt would pay.");
        assertThat(parallel(8, "'crews': 1, 'gain': 10, 'penalty': 20", costly)
                        .finding()
                        .outlook())
                .isEqualTo("A second crew would bring the attacker's best gain down to 3.");
        assertThat(parallel(4, "'crews': 2, 'gain': 10, 'penalty': 20", costly)
                        .finding()
                        .action())
                .startsWith("With 2 crews, no attempt pays, even");
        assertThat(parallel(4, "'crews': 2, 'gain': 10, 'penalty': 20", costly)
                        .finding()
                        .outlook())
                .isEqualTo("More crews could only deepen the attacker's loss.");

        Finding never = parallel(4, "'crews': 2", costly).finding();
        assertThat(never.action())
                .isEqualTo(
                        "With 2 crews, every attempt loses at least 1.5 on average; none pays even with no inspection.");
        assertThat(never.change().field()).isEqualTo("question.gain");
    }

    @Test
    void aRouteThatCannotBeInspectedIsNamedAsTheReason() {
        String question = "'question': {'type': 'crews', 'crews': 2, 'gain': 10, 'penalty': 10}, " + AS_GIVEN;

        Finding hopeless =
                Asked.on(question, "s t 'i': 1, 'c': 4", "s t 'c': 1").finding();
        Finding limited = Asked.on(question, "s t 'i': 1, 'c': 1", "s t 'c': 4").finding();

        assertThat(hopeless.action()).isEqualTo("No crew can help: one route passes no place that can be inspected.");
        assertThat(limited.action()).startsWith("With 1 of your 2 crews, an attempt brings at most 6 on average");
        assertThat(limited.outlook())
                .isEqualTo("More crews would bring nothing: one route passes no place that can be inspected.");
        assertThat(List.of(hopeless, limited))
                .allMatch(finding -> finding.change().field().equals("links.inspectionCost"));
    }

    @Test
    void aTargetWorthNothingNeedsNoCrew() {
        assertThat(parallel(2, "'crews': 1", ANYWHERE + ", 'nodes': {'worth': 0}")
                        .finding()
                        .change()
                        .field())
                .isEqualTo("nodes.worth");
    }

    @Test
    void aSearchThatStoppedSaysHowGoodAPlanCouldBe() {
        assertThat(Asked.stoppedAt(0.5, parallel(7, "'crews': 3", ANYWHERE))
                        .finding()
                        .effect())
                .endsWith("No plan for 3 crews catches more than 50%.");
        assertThat(Asked.stoppedAt(4, parallel(4, "'crews': 1, 'gain': 10, 'penalty': 20", ANYWHERE))
                        .finding()
                        .effect())
                .endsWith("No plan for 1 crew leaves the attacker less than 4.");
    }
}
