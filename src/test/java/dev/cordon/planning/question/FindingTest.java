package dev.cordon.planning.question;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The sentences for each of the paper's questions and outcomes, on networks small enough to work out on paper. */
class FindingTest {
    private static final String RATES = "'question': {'type': 'decomposition'}, 'links': {'marginal': {'column': 'p'}}";
    private static final String LINKS = ", 'links': {'cost': 2, 'inspectionCost': 5, 'capacity': 9}";
    private static final String FREE = ", 'links': {'cost': 2}";

    private static String game(double delivery, double seizure) {
        return "'question': {'type': 'equilibrium', 'routerValue': %s, 'interdictorValue': %s}"
                .formatted(delivery, seizure);
    }

    private static String deter(double gain) {
        return "'question': {'type': 'deterrence', 'gain': %s, 'penalty': 10}".formatted(gain);
    }

    private static String spend(double gain, double budget) {
        return "'question': {'type': 'budget', 'gain': %s, 'penalty': 10, 'budget': %s}".formatted(gain, budget);
    }

    private static Finding oneLink(String scenario) {
        return Asked.on(scenario, "s t").finding();
    }

    private static void assertSays(Finding finding, String text, String field) {
        assertThat(finding.text()).endsWith(text);
        assertThat(finding.change() == null ? "" : finding.change().field()).isEqualTo(field);
    }

    @Test
    void theHeadlineNamesALeaderOnlyWhereThereIsOne() {
        assertThat(Asked.on(RATES, "s a 'p': 0.7", "a t 'p': 0.3").finding().action())
                .matches(
                        "With 1 crew, draw at random each shift which of 2 places to inspect; s → a.* comes up most, in 70% of shifts.");
        assertThat(Asked.on(RATES, "s a 'p': 0.5", "a t 'p': 0.5").finding().action())
                .isEqualTo(
                        "With 1 crew, draw at random each shift which of 2 places to inspect; each comes up in 50% of shifts.");
        assertThat(Asked.on(RATES, "s a 'p': 0.4", "a b 'p': 0.4", "b t 'p': 0.2")
                        .finding()
                        .action())
                .endsWith("which of 3 places to inspect; 2 of them come up most, each in 40% of shifts.");
    }

    @Test
    void whatIsAlwaysInspectedIsNotCalledADraw() {
        assertThat(Asked.on(RATES, "s t 'p': 1", "s t 'p': 1", "s t 'p': 1")
                        .finding()
                        .action())
                .isEqualTo("With 3 crews, inspect the same 3 places in every shift.");
        assertThat(Asked.on(RATES, "s t 'p': 1").finding().action())
                .matches("With 1 crew, inspect s → t.* in every shift.");
    }

    @Test
    void equilibrium() {
        assertSays(
                oneLink(game(10, 2) + LINKS),
                " in 80% of shifts, drawn at random. That costs 4 a shift on average, and holds an adversary who knows the plan to a profit of 0.",
                "");
        assertSays(
                oneLink(game(1, 2) + LINKS),
                "Inspect nothing. The adversary gains nothing on any route, and sends nothing: each is closed, or costs at least the 1 that a delivery is worth.",
                "question.routerValue");
        assertSays(
                oneLink(game(10, 0.5) + LINKS),
                "Inspect nothing. No inspection would earn more than it costs, so the adversary earns 72.",
                "question.interdictorValue");
        assertSays(
                oneLink(game(10, 2) + FREE),
                "one route pays, has no capacity limit and cannot be inspected. Give one of its elements an inspection cost or a capacity, or close it.",
                "links.inspectionCost");
        assertSays(
                Asked.stoppedAt(15, Asked.on(game(10, 2) + LINKS, "s t")).finding(),
                "random. This is not yet an equilibrium: the value of the game lies between 15 and 20. The search stopped at its time limit.",
                "");
    }

    @Test
    void deterrence() {
        assertSays(
                oneLink(deter(10) + LINKS),
                "Then no route pays, even for an attacker who knows the plan. It costs 4 a shift on average, and no plan deters for less.",
                "");
        assertSays(
                oneLink(deter(2) + LINKS),
                "Inspect nothing. No route pays the attacker even now: each is closed, or costs at least the gain of 2.",
                "question.gain");
        assertSays(
                oneLink(deter(10) + FREE),
                "one route pays and cannot be inspected. Give one of its elements an inspection cost, raise its cost to the attacker, or close it.",
                "links.inspectionCost");
        assertSays(
                Asked.stoppedAt(3, Asked.on(deter(10) + LINKS, "s t")).finding(),
                "It costs 4 a shift on average. No plan costs less than 3. The search stopped at its time limit.",
                "");
    }

    @Test
    void budget() {
        assertSays(
                oneLink(spend(10, 1) + LINKS),
                "It spends 1 of the budget of 1 on average, and leaves an attacker who knows the plan an expected gain of at most 6; no plan within the budget leaves less.",
                "");
        assertSays(
                oneLink(spend(10, 9) + LINKS), "It spends 4 of the budget of 9 on average, and no attempt pays.", "");
        assertSays(
                oneLink(spend(10, 0) + LINKS),
                "an expected gain of at most 8; no plan within the budget leaves less.",
                "question.budget");
        assertSays(
                oneLink(spend(1, 1) + LINKS),
                "Inspect nothing. No route pays the attacker even now: each is closed, or costs at least the gain of 1.",
                "question.gain");
        assertSays(
                oneLink(spend(10, 1) + FREE),
                "at most 8; no plan within the budget leaves less. More money would not help: one route brings that much and cannot be inspected.",
                "links.inspectionCost");
        assertSays(
                Asked.stoppedAt(5, Asked.on(spend(10, 1) + LINKS, "s t")).finding(),
                "at most 6. No plan leaves less than 5. The search stopped at its time limit.",
                "");
    }

    @Test
    void theFiguresSetThePlanAgainstNoInspection() {
        assertThat(Asked.on(spend(10, 1) + LINKS, "s t").keyFigures())
                .map(figure -> figure.label() + " " + figure.text())
                .startsWith("Attacker's best gain 6", "With no inspection 8");
        assertThat(Asked.on(deter(10) + LINKS, "s t").keyFigures())
                .map(KeyFigure::text)
                .startsWith("0", "8", "4", "1");
    }

    @Test
    void givenRates() {
        assertSays(
                Asked.on(RATES, "s t 'p': 1").finding(),
                "That keeps your inspection rates, and catches every route at least as often as required.",
                "");
        assertSays(
                Asked.on(RATES, "s t 'p': 0.9").finding(),
                "add up to less than it needs. Raise the probabilities on it, or lower its requirement.",
                "links.marginal");
        assertSays(
                oneLink("'question': {'type': 'decomposition'}, 'links': {'discount': 1}"),
                "Inspect nothing. No place has an inspection probability, and no route needs to be caught.",
                "links.marginal");
        assertThat(Asked.on(RATES + ", 'method': 'independent'", "s a 'p': 0.5", "a t 'p': 0.5")
                        .finding()
                        .text())
                .startsWith("With 2 crews")
                .endsWith("catches every route at least 75% as often as required.");
        assertSays(
                Asked.stoppedAt(0.9, Asked.on(RATES, "s t 'p': 1")).finding(),
                "at least 80% as often as required. No plan reaches more than 90%. The search stopped at its time limit.",
                "");
    }

    @Test
    void cheapest() {
        assertSays(
                oneLink("'question': {'type': 'cheapest'}" + FREE),
                "The cheapest route costs 2. Without inspections, an adversary would choose it.",
                "");
    }
}
