package dev.cordon.planning.question;

import static dev.cordon.platform.text.Wording.counted;
import static dev.cordon.platform.text.Wording.rounded;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.Parameter;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.question.Finding.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * The best plan for a number of crews. Where no route has a cost, no target a worth and the penalty is just the gain, the value
 * says nothing but how often the attacker is caught, and is shown as that. Otherwise it is shown as what an attempt brings.
 */
final class CrewsPresenter implements Presenter {
    /** Values that differ by less than this share of the stakes are the same. */
    private static final double ROUNDING = 1e-9;

    private static final List<String> NEXT = List.of(
            "A second", "A third", "A fourth", "A fifth", "A sixth", "A seventh", "An eighth", "A ninth", "A tenth");

    @Override
    public Question question(Definition definition, NetworkData network) {
        return new Question.Crews(
                crews(definition), definition.parameter(Parameter.GAIN), definition.parameter(Parameter.PENALTY));
    }

    @Override
    public Optional<Stakes> stakes(Definition definition) {
        return onlyChance(definition) ? Optional.empty() : Stakes.of(definition);
    }

    @Override
    public List<Parameter> variables(Definition definition) {
        return onlyChance(definition)
                ? List.of(Parameter.CREWS)
                : definition.question().parameters();
    }

    @Override
    public ValueScale scale(Definition definition) {
        double gain = definition.parameter(Parameter.GAIN);
        return onlyChance(definition)
                ? new ValueScale("Chance of catching", true, value -> 1 - value / gain, "whoever tries is caught", "")
                : ValueScale.of(definition, "Best gain of one attempt", "no attempt pays");
    }

    /** More crews than usual where a first plan shows that it takes more until no attempt pays. */
    @Override
    public double sweepTo(Variation variation, NetworkData network) {
        double usual = variation.usualTo(network);
        if (variation.parameter() != Parameter.CREWS || usual >= Variation.MOST_CREWS) {
            return usual;
        }
        for (double crews = usual; ; crews = Math.min(Variation.MOST_CREWS, 2 * crews)) {
            ObjectNode document = variation.at(crews).document();
            document.putObject("search").put("seconds", 0);
            Optional<Answer> first = ScenarioProblem.of(Definition.of(document), network, TripSource.NONE)
                    .solveBriefly();
            Optional<Plan> enough = first.filter(
                            answer -> Objects.requireNonNull(answer.figures().value()) <= 0)
                    .map(Answer::plan);
            if (enough.isPresent() || first.isEmpty() || crews == Variation.MOST_CREWS) {
                return Math.max(usual, enough.map(Plan::crewsNeeded).orElse(0));
            }
        }
    }

    private static boolean onlyChance(Definition definition) {
        return !definition.gives(Quantity.COST)
                && !definition.gives(Quantity.WORTH)
                && definition.parameter(Parameter.GAIN) == definition.parameter(Parameter.PENALTY);
    }

    private static int crews(Definition definition) {
        return (int) definition.parameter(Parameter.CREWS);
    }

    @Override
    public Finding finding(Answered result) {
        boolean escapes = result.answer().witness().length > 0;
        Change inspectable = Change.inspectable(result.family());
        String escape = "one %s passes no place that can be inspected".formatted(result.member());
        if (result.inspectsNothing() && result.solved()) {
            return escapes
                    ? new Finding(
                                    "No crew can help: %s.".formatted(escape),
                                    "The attacker has no better choice even when nothing is inspected. Let a crew stand somewhere on it, or close it.")
                            .decidedBy(inspectable)
                    : new Finding(
                                    "No crew can help: being caught would cost the attacker nothing on their best %s."
                                            .formatted(result.member()),
                                    "Give its target a worth above 0.")
                            .decidedBy(new Change("nodes.worth", "Change the worths"));
        }
        String effect = "To get that, %s %s".formatted(result.instruction(), best(result));
        Finding finding = new Finding(
                achieved(result),
                effect,
                escapes && result.solved() ? "More crews would bring nothing: %s.".formatted(escape) : oneMore(result),
                null);
        if (escapes) {
            return finding.decidedBy(inspectable);
        }
        return result.named(Figures.UNGUARDED) <= 0 ? finding.decidedBy(Change.of(Parameter.GAIN)) : finding;
    }

    private String achieved(Answered result) {
        int crews = crews(result.definition());
        String with = result.crewsNeeded() < crews
                ? "With %s of your %s".formatted(rounded(result.crewsNeeded()), counted(crews, "crew"))
                : "With " + counted(crews, "crew");
        double value = result.value();
        if (onlyChance(result.definition())) {
            return "%s, whoever tries is caught %s, even knowing the plan."
                    .formatted(
                            with,
                            value <= noise(result)
                                    ? "every time"
                                    : "at least %s of the time".formatted(text(result, value)));
        }
        double unguarded = result.named(Figures.UNGUARDED);
        if (unguarded <= 0) {
            return "%s, every attempt loses at least %s on average; none pays even with no inspection."
                    .formatted(with, result.money(-value));
        }
        String left = value > 0
                ? "an attempt brings at most %s on average".formatted(result.money(value))
                : "no attempt pays";
        return "%s, %s, even for an attacker who knows the plan; with no inspection the best one brings %s."
                .formatted(with, left, result.money(unguarded));
    }

    /** How good the plan is proved to be. */
    private String best(Answered result) {
        String crews = counted(crews(result.definition()), "crew");
        if (result.solved()) {
            return "No plan for %s does better.".formatted(crews);
        }
        String bound = text(result, Objects.requireNonNull(result.figures().bound()));
        return (onlyChance(result.definition())
                        ? "No plan for %s catches more than %s."
                        : "No plan for %s leaves the attacker less than %s.")
                .formatted(crews, bound);
    }

    private String oneMore(Answered result) {
        int crews = crews(result.definition());
        String next = (crews <= NEXT.size() ? NEXT.get(crews - 1) : "One more") + " crew";
        double value = result.named(Figures.VALUE_WITH_ONE_MORE);
        double bound = result.named(Figures.BOUND_WITH_ONE_MORE);
        if (bound >= result.value() - noise(result)) {
            return result.crewsNeeded() < crews
                    ? "The other %s would bring nothing."
                            .formatted(
                                    crews - result.crewsNeeded() == 1
                                            ? "crew"
                                            : counted(crews - result.crewsNeeded(), "crew"))
                    : next + " would bring nothing.";
        }
        boolean chance = onlyChance(result.definition());
        if (!chance && result.value() <= 0) {
            return "More crews could only deepen the attacker's loss.";
        } else if (!chance && value <= 0) {
            return "With %s, no attempt would pay.".formatted(next.toLowerCase(Locale.ROOT));
        }
        String effect = chance ? "make it" : "bring the attacker's best gain down to";
        if (value >= result.value() - noise(result)) {
            return "%s could at most %s %s.".formatted(next, effect, text(result, bound));
        }
        return "%s would %s %s%s."
                .formatted(
                        next,
                        effect,
                        text(result, value),
                        text(result, value).equals(text(result, bound)) ? "" : chance ? " or more" : " or less");
    }

    @Override
    public Guarantee guarantee(Answered result) {
        if (!onlyChance(result.definition())) {
            return Guarantee.ofGain(result, result.value());
        }
        ValueScale scale = scale(result.definition());
        return new Guarantee(
                scale.label(),
                "Whoever tries is caught at least %s of the time".formatted(scale.text(result.value())),
                scale.shown().applyAsDouble(result.value()));
    }

    @Override
    public List<KeyFigure> figures(Answered result) {
        ValueScale scale = scale(result.definition());
        List<KeyFigure> all = new ArrayList<>();
        if (scale.probability()) {
            all.add(scale.figure("Caught", result.value(), "At least; 0% with no inspection"));
        } else {
            all.add(scale.figure(
                    "Attacker's best gain",
                    result.value(),
                    result.value() < 0 ? "Below 0: every attempt loses" : "Expected, knowing the plan"));
            all.add(scale.figure("With no inspection", result.named(Figures.UNGUARDED), "The attacker's best gain"));
        }
        all.add(scale.figure(
                "With one more crew",
                result.named(Figures.VALUE_WITH_ONE_MORE),
                scale.probability() ? "Caught, at least" : "The gain, at most"));
        if (!result.solved()) {
            all.add(new KeyFigure("Gap", result.named(Figures.GAP), true, "From the best plan, at most"));
        }
        return all;
    }

    private String text(Answered result, double value) {
        return scale(result.definition()).text(value);
    }

    private static double noise(Answered result) {
        return ROUNDING
                * Math.max(result.definition().parameter(Parameter.PENALTY), Math.abs(result.named(Figures.UNGUARDED)));
    }
}
