package dev.cordon.planning.question;

import static dev.cordon.platform.text.Wording.counted;

import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Question;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.question.Finding.Change;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The security game. */
final class EquilibriumPresenter implements Presenter {

    @Override
    public Question question(Definition definition, NetworkData network) {
        return new Question.Equilibrium(
                definition.parameter(Parameter.ROUTER_VALUE), definition.parameter(Parameter.INTERDICTOR_VALUE));
    }

    @Override
    public Finding finding(Answered result) {
        Figures figures = result.figures();
        if (result.infeasible()) {
            return new Finding(
                            "No plan can hold the adversary: one %s pays, has no capacity limit and cannot be inspected."
                                    .formatted(result.member()),
                            "Give one of its elements an inspection cost or a capacity, or close it.")
                    .decidedBy(Change.inspectable(result.family()));
        } else if (!result.solved()) {
            return result.planned(
                    "",
                    bound -> "This is not yet an equilibrium: the value of the game lies between %s and %s."
                            .formatted(result.money(bound), result.money(result.value())));
        } else if (result.answer().routes().count() == 0) {
            return new Finding(
                            result.action(),
                            "The adversary gains nothing on any %s, and sends nothing%s."
                                    .formatted(
                                            result.member(),
                                            result.inspectsNothing()
                                                    ? ": each is closed, or costs at least the %s that a delivery is worth"
                                                            .formatted(result.money(result.definition()
                                                                    .parameter(Parameter.ROUTER_VALUE)))
                                                    : ""))
                    .decidedBy(Change.of(Parameter.ROUTER_VALUE));
        } else if (result.inspectsNothing()) {
            return new Finding(
                            result.action(),
                            "No inspection would earn more than it costs, so the adversary earns %s."
                                    .formatted(result.money(figures.routerPayoff())))
                    .decidedBy(Change.of(Parameter.INTERDICTOR_VALUE));
        }
        return new Finding(
                result.action(),
                "That costs %s a shift on average, and holds an adversary who knows the plan to a profit of %s."
                        .formatted(
                                result.money(figures.expectedInspectionCost()), result.money(figures.routerPayoff())));
    }

    @Override
    public List<KeyFigure> figures(Answered result) {
        Figures figures = result.figures();
        List<KeyFigure> all = new ArrayList<>(
                KeyFigure.amount("Adversary's profit", figures.routerPayoff(), "Deliveries less costs"));
        double sent = Arrays.stream(result.answer().routes().flow()).sum();
        if (sent > 0 && figures.interdictorPayoff() != null && figures.expectedInspectionCost() != null) {
            double seized = (figures.interdictorPayoff() + figures.expectedInspectionCost())
                    / result.definition().parameter(Parameter.INTERDICTOR_VALUE);
            all.add(new KeyFigure("Seized", seized / sent, true, "Of %s sent".formatted(counted(sent, "unit"))));
        }
        all.addAll(KeyFigure.amount("Your payoff", figures.interdictorPayoff(), "Seizures less inspection costs"));
        all.addAll(KeyFigure.amount("Value of the game", figures.value(), "The same in every equilibrium"));
        return all;
    }

    @Override
    public boolean showsFlow() {
        return true;
    }

    /** What is caught is lost, so the value of a delivery is both. */
    @Override
    public Optional<Stakes> stakes(Definition definition) {
        double value = definition.parameter(Parameter.ROUTER_VALUE);
        return Optional.of(new Stakes(value, value));
    }

    @Override
    public ValueScale scale(Definition definition) {
        return ValueScale.of(definition, "Value of the game", "");
    }
}
