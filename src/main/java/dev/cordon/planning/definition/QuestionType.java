package dev.cordon.planning.definition;

import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.core.question.Solver;
import dev.cordon.platform.text.Wording;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The questions, by the names under which they are stored, and the fields that each has in a scenario document. */
@SuppressWarnings("ImmutableEnumChecker") // The lists and maps are unmodifiable.
public enum QuestionType {
    CREWS(
            Question.Crews.class,
            "Guard with my crews",
            "The best plan that never needs more crews in a shift than you have.",
            List.of(Parameter.CREWS, Parameter.GAIN, Parameter.PENALTY),
            Map.of(Parameter.GAIN, 1.0, Parameter.PENALTY, 1.0)),
    EQUILIBRIUM(
            Question.Equilibrium.class,
            "Play the game",
            "Both sides do their best: the adversary sends goods, and you inspect where it pays.",
            List.of(Parameter.ROUTER_VALUE, Parameter.INTERDICTOR_VALUE),
            Map.of()),
    DETERRENCE(
            Question.Deterrence.class,
            "Deter every attempt",
            "The cheapest plan under which no attempt pays.",
            List.of(Parameter.GAIN, Parameter.PENALTY),
            Map.of()),
    BUDGET(
            Question.Budget.class,
            "Spend a budget",
            "The plan that leaves the attacker least for the money that you have.",
            List.of(Parameter.GAIN, Parameter.PENALTY, Parameter.BUDGET),
            Map.of()),
    DECOMPOSITION(
            Question.Decomposition.class,
            "Meet given rates",
            "You know how often to inspect each place; find what to inspect together.",
            List.of(),
            Map.of()),
    COMPLIANCE(
            Question.Compliance.class,
            "Check fares or tolls",
            "The plan for your crews that leaves travellers least to gain by not paying.",
            List.of(Parameter.CREWS, Parameter.FARE, Parameter.FINE, Parameter.LEAST_RATE),
            Map.of(Parameter.FARE, 0.0, Parameter.LEAST_RATE, 0.0)),
    CHEAPEST(
            Question.Cheapest.class,
            "Find the cheapest way",
            "What the adversary would choose if nobody inspected.",
            List.of(),
            Map.of());

    private final Class<? extends Question> coreType;
    private final String label;
    private final String help;
    private final List<Parameter> parameters;
    private final Map<Parameter, Double> defaults;

    QuestionType(
            Class<? extends Question> coreType,
            String label,
            String help,
            List<Parameter> parameters,
            Map<Parameter, Double> defaults) {
        this.coreType = coreType;
        this.label = label;
        this.help = help;
        this.parameters = parameters;
        this.defaults = defaults;
    }

    /** The core's question, by which its solver and its checker are found. */
    public Class<? extends Question> coreType() {
        return coreType;
    }

    /** Its name in a scenario document. */
    public String key() {
        return Wording.word(this);
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /** Its numbers, in the form's order. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** The values of those that a scenario may leave out. */
    public Map<Parameter, Double> defaults() {
        return defaults;
    }

    /** Whether it takes a table of required chances. */
    public boolean takesRequirements() {
        return this == DECOMPOSITION;
    }

    /** Whether it improves its plan step by step, and so takes {@code search} and not {@code level}. */
    public boolean searches() {
        return switch (this) {
            case CREWS, COMPLIANCE -> true;
            case EQUILIBRIUM, DETERRENCE, BUDGET, DECOMPOSITION, CHEAPEST -> false;
        };
    }

    /** The family that goes with this question and with no other; empty where the user chooses one. */
    public Optional<FamilyType> ownFamily() {
        return switch (this) {
            case COMPLIANCE -> Optional.of(FamilyType.TRIPS);
            case CREWS, EQUILIBRIUM, DETERRENCE, BUDGET, DECOMPOSITION, CHEAPEST -> Optional.empty();
        };
    }

    /** Whether the answer depends on the quantity. */
    public boolean uses(Quantity quantity) {
        return Solver.reads(coreType).contains(quantity);
    }

    /** Whether it has a plan that {@code level} spreads. */
    public boolean levels() {
        return !searches() && (uses(Quantity.INSPECTION_COST) || uses(Quantity.MARGINAL));
    }
}
