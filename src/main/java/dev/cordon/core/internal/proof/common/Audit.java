package dev.cordon.core.internal.proof.common;

import dev.cordon.core.Monitor;
import dev.cordon.core.certificate.Certificate;
import dev.cordon.core.certificate.Check;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One answer under examination, and the checks made so far. A check may throw on a malformed answer, which counts
 * as a failed check.
 */
public final class Audit {
    /** The largest relative violation that counts as rounding. */
    public static final double TOLERANCE = 1e-7;

    private final QuestionChecker<Question> checker;
    private final Problem problem;
    private final Answer answer;
    private final Monitor monitor;
    private final boolean criticalToFollow;
    private final List<Check> checks = new ArrayList<>();
    private final Set<Claim> examined = EnumSet.noneOf(Claim.class);
    private final Set<String> figuresRead = new HashSet<>();

    private Audit(
            QuestionChecker<Question> checker,
            Problem problem,
            Answer answer,
            Monitor monitor,
            boolean criticalToFollow) {
        this.checker = checker;
        this.criticalToFollow = criticalToFollow;
        this.problem = problem;
        this.answer = answer;
        this.monitor = monitor;
    }

    /**
     * Puts an answer through all the checks of its question.
     *
     * @param criticalToFollow whether the caller is about to read an equilibrium's critical elements off it
     */
    public static Audit run(
            QuestionChecker<Question> checker,
            Problem problem,
            Answer answer,
            Monitor monitor,
            boolean criticalToFollow) {
        Audit audit = new Audit(checker, problem, answer, monitor, criticalToFollow);
        try {
            AnswerPart.requireOnly(checker.parts(problem, answer), answer);
            if (LevelChecks.applyTo(problem) && answer.plan() != null) {
                LevelChecks.run(audit);
            } else {
                checker.check(audit, problem.question());
            }
            audit.failWhatIsUnchecked();
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            audit.require(
                    "The answer is complete and well formed",
                    false,
                    () -> Objects.toString(malformed.getMessage(), "A number is out of range."));
        }
        return audit;
    }

    /** The certificate of another answer to the same kind of question, which is not recorded here. */
    public Certificate certificateOf(Problem otherProblem, Answer otherAnswer) {
        return run(checker, otherProblem, otherAnswer, monitor, false).certificate();
    }

    public Problem problem() {
        return problem;
    }

    public Answer answer() {
        return answer;
    }

    public Monitor monitor() {
        return monitor;
    }

    /** Whether the answer has no critical elements yet, and may lack them. */
    public boolean criticalToFollow() {
        return criticalToFollow && answer.critical() == null;
    }

    /** The answer's plan, which must be there. */
    public Plan plan() {
        Plan plan = answer.plan();
        if (plan == null) {
            throw new IllegalArgumentException("The plan is missing.");
        }
        return plan;
    }

    /** One of the answer's figures, which must be there and finite. */
    public static double figure(String name, @Nullable Double figure) {
        if (figure == null || !Double.isFinite(figure)) {
            throw new IllegalArgumentException("The %s is missing, or is not a finite number.".formatted(name));
        }
        return figure;
    }

    /** One of the answer's named figures, which must be there and finite, and which the caller is about to check. */
    public double figure(String name) {
        figuresRead.add(name);
        return figure(name, answer.figures().named(name));
    }

    /** What messages call an element. */
    public String name(int element) {
        return problem.names().element(element);
    }

    /** Records a condition that holds or does not. */
    public void require(String name, boolean holds, Supplier<String> detail) {
        within(name, holds ? 0 : 1, detail);
    }

    /** Records a condition that holds if its relative violation is within the tolerance. NaN fails. */
    public void within(String name, double residual, Supplier<String> detail) {
        within(name, residual, false, detail);
    }

    /** The same, saying whether the residual trusts a bound that an optimisation library reported. */
    public void within(String name, double residual, boolean restsOnSolver, Supplier<String> detail) {
        monitor.checkpoint();
        boolean passed = residual <= TOLERANCE;
        double shown = residual < Double.POSITIVE_INFINITY ? Math.max(0, residual) : 1;
        checks.add(new Check(name, passed, shown, restsOnSolver, passed ? "" : detail.get()));
    }

    /** The same for a condition that, with those before it, establishes a claim. */
    public void within(Claim claim, String name, double residual, Supplier<String> detail) {
        examined.add(claim);
        within(name, residual, detail);
    }

    /** Records the checks of the same answer to a restated problem of the same kind, and what they establish. */
    public void adopt(Problem restatedProblem, Answer restatedAnswer) {
        Audit restated = run(checker, restatedProblem, restatedAnswer, monitor, criticalToFollow);
        checks.addAll(restated.checks);
        examined.addAll(restated.examined);
        figuresRead.addAll(restated.figuresRead);
    }

    /** How far two numbers differ, relative to the larger of them plus {@code floor}. */
    public static double difference(double one, double other, double floor) {
        return one == other ? 0 : Math.abs(one - other) / (Math.max(Math.abs(one), Math.abs(other)) + floor);
    }

    public Certificate certificate() {
        return new Certificate(List.copyOf(checks));
    }

    /** An answer that has passed so far still fails if it claims something that no check has looked at. */
    private void failWhatIsUnchecked() {
        List<String> unchecked = Stream.concat(
                        Stream.of(Claim.values())
                                .filter(claim -> claim.isMadeBy(answer) && !examined.contains(claim))
                                .map(claim -> claim.name().toLowerCase(Locale.ROOT)),
                        answer.figures().named().keySet().stream().filter(name -> !figuresRead.contains(name)))
                .toList();
        if (!unchecked.isEmpty() && checks.stream().allMatch(Check::passed)) {
            require(
                    "Everything that the answer claims was checked",
                    false,
                    () -> "Nothing checked its %s.".formatted(String.join(" and ", unchecked)));
        }
    }
}
