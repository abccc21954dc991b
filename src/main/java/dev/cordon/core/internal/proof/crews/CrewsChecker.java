package dev.cordon.core.internal.proof.crews;

import dev.cordon.core.internal.proof.common.AnswerPart;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.Claim;
import dev.cordon.core.internal.proof.common.MemberChecks;
import dev.cordon.core.internal.proof.common.PlanChecks;
import dev.cordon.core.internal.proof.common.QuestionChecker;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Routes;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The plan fits the crews and leaves no member more than the value, and the attacker's mix gains at least the bound
 * against every set. The same is proved of the figures for one more crew. No check rests on an optimisation library.
 */
public final class CrewsChecker implements QuestionChecker<Question.Crews> {
    @Override
    public Set<AnswerPart> parts(Problem problem, Answer answer) {
        return EnumSet.of(AnswerPart.PLAN, AnswerPart.ROUTES, AnswerPart.VALUE, AnswerPart.BOUND, AnswerPart.WITNESS);
    }

    @Override
    public void check(Audit audit, Question.Crews question) {
        Answer answer = audit.answer();
        if (answer.method() != Method.SEARCH || answer.outcome() == Outcome.INFEASIBLE || question.crews() < 1) {
            throw new IllegalArgumentException("An answer for crews is a plan for at least one, found by search.");
        }
        CrewGame game = CrewGame.of(audit.problem(), question, audit.monitor());
        double value = Audit.figure("value", answer.figures().value());
        double bound = Audit.figure("bound", answer.figures().bound());
        PlanChecks.marginals(audit);
        SetChecks sets = new SetChecks(audit, game, new ProvedPlan(audit.plan(), value, answer.proof()));
        audit.require(
                "No shift has more places than there are crews",
                sets.busiest() <= game.crews(),
                () -> "One has %d places for %d crews.".formatted(sets.busiest(), game.crews()));
        int forbidden = sets.forbiddenPlace();
        audit.require(
                "Only what can be inspected is inspected",
                forbidden < 0,
                () -> "The plan inspects %s, which is closed or has no inspectionCost."
                        .formatted(audit.name(forbidden)));
        double most = sets.mostGained();
        audit.within(
                Claim.FEASIBILITY,
                "No route gains more than the value",
                (most - value) / game.scale(),
                () -> "All that is proved is a gain of at most %s, not %s.".formatted(most, value));
        double least = leastGained(audit, game, new ProvedBound(answer.routes(), bound));
        audit.within(
                Claim.OPTIMALITY,
                "No plan for these crews leaves less than the bound",
                (bound - least) / game.scale(),
                () -> "All that is proved is a gain of at least %s, not %s.".formatted(least, bound));
        figures(audit, game, value, bound);
        escape(audit, game, bound);
        oneMore(audit, game.withOneMore(), value);
    }

    /** What a mix gains against every set, as far as that needs proving. */
    private static double leastGained(Audit audit, CrewGame game, ProvedBound claim) {
        Routes mix = claim.mix();
        Predicate<int[]> isMember = MemberChecks.openMembers(audit);
        if (!IntStream.range(0, mix.count())
                        .allMatch(route -> mix.flow()[route] >= 0 && isMember.test(mix.route(route)))
                || !(Math.abs(Arrays.stream(mix.flow()).sum() - 1) <= 1e-9)) {
            throw new IllegalArgumentException("The attacker's mix must hold open routes whose shares add up to 1.");
        }
        return SetSearch.run(
                        Coverage.of(game, mix, place -> true),
                        game.crews(),
                        claim.value() - 2 * game.rounding(),
                        0,
                        2 * SetSearch.MOST_WORK,
                        audit.monitor())
                .bound();
    }

    private static void figures(Audit audit, CrewGame game, double value, double bound) {
        double unguarded = audit.figure(Figures.UNGUARDED);
        audit.within(
                "The value with no inspection is that of the best route",
                Math.abs(unguarded - game.unguarded()) / game.scale(),
                () -> "It is %s, not %s.".formatted(game.unguarded(), unguarded));
        double gap = game.gap(value, bound);
        double stated = audit.figure(Figures.GAP);
        boolean solved = audit.answer().outcome() == Outcome.SOLVED;
        audit.within(
                "The gap and the outcome follow from the value and the bound",
                solved == (gap == 0) ? Math.abs(stated - gap) : 1,
                () -> "The gap is %s, and a problem is solved just when that is 0.".formatted(gap));
    }

    private static void escape(Audit audit, CrewGame game, double bound) {
        int[] route = audit.answer().witness();
        if (route.length > 0) {
            boolean unseen = MemberChecks.openMembers(audit).test(route)
                    && IntStream.of(route).allMatch(element -> game.detection()[element] == 0);
            audit.within(
                    "The route shown cannot be inspected, and decides the bound",
                    unseen ? (bound - game.payoff(route, 0)) / game.scale() : 1,
                    () -> "It can be inspected, the adversary cannot take it, or it gains less.");
        }
    }

    private static void oneMore(Audit audit, CrewGame game, double valueNow) {
        double value = audit.figure(Figures.VALUE_WITH_ONE_MORE);
        double bound = audit.figure(Figures.BOUND_WITH_ONE_MORE);
        OneMoreCrew next =
                OneMoreCrew.read(audit.answer().proof(), game.family().size(), value, bound);
        ProvedPlan plan = next.plan();
        double most = plan == null ? valueNow : new SetChecks(audit, game, plan).mostGainedIfItFits();
        double least = leastGained(audit, game, next.bound());
        audit.within(
                "One more crew would bring what is stated",
                Math.max(most - value, bound - least) / game.scale(),
                () -> "All that is proved is a gain from %s to %s, not from %s to %s."
                        .formatted(least, most, bound, value));
    }
}
