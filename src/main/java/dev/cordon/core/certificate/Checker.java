package dev.cordon.core.certificate;

import dev.cordon.core.Monitor;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Routes;
import dev.cordon.core.requirement.RequirementTable;
import java.util.Objects;

/** Checks an answer from the problem and the answer alone, with none of the solver's state. */
public final class Checker {
    private Checker() {}

    /** Never throws for a wrong or malformed answer: that is a failed check. */
    public static Certificate check(Problem problem, Answer answer, Monitor monitor) {
        Audit audit = new Audit(problem, answer, monitor);
        try {
            checkShape(problem, answer);
            if (RequirementTable.isNeededFor(problem)) {
                RequirementChecks.run(audit);
            } else if (answer.critical() != null && SecondEquilibrium.fits(problem, answer)) {
                SecondEquilibrium.check(audit);
            } else {
                checkByMethod(audit);
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            audit.require(
                    "The answer is complete and well formed",
                    false,
                    () -> Objects.toString(malformed.getMessage(), "A number is out of range."));
        }
        return audit.certificate();
    }

    private static void checkByMethod(Audit audit) {
        Method method = audit.answer().method();
        if (audit.problem().question() instanceof Question.Decomposition decomposition
                && !decomposition.requirements().isEmpty()
                && method != Method.EXACT
                && method != Method.INDEPENDENT) {
            // Its checks would read the discounts, which the requirements replace.
            throw new IllegalArgumentException("The method %s cannot meet listed requirements.".formatted(method));
        }
        switch (method) {
            case INTERVALS -> IntervalChecks.run(audit);
            case ORACLE -> OracleChecks.run(audit);
            case BLOCKERS -> BlockerChecks.run(audit);
            case EXACT -> ListedChecks.run(audit);
            case INDEPENDENT -> IndependentChecks.run(audit);
            case AUTO -> throw new IllegalArgumentException("The answer does not say which method ran.");
        }
    }

    /** Nothing may be present that the checks for this sort of answer would not look at. */
    private static void checkShape(Problem problem, Answer answer) {
        Question question = problem.question();
        boolean infeasible = answer.outcome() == Outcome.INFEASIBLE;
        boolean hasPlan = !infeasible && !(question instanceof Question.Cheapest);
        boolean game = hasPlan && question instanceof Question.Equilibrium;
        boolean decomposition = question instanceof Question.Decomposition;
        Routes routes = answer.routes();
        absentUnless(hasPlan, "a plan", answer.plan() != null || answer.marginals().length > 0);
        absentUnless(hasPlan && !decomposition, "routes", routes.count() > 0);
        absentUnless(!infeasible && !decomposition, "a value", answer.figures().value() != null);
        absentUnless(hasPlan && decomposition, "a guarantee", answer.figures().guarantee() != null);
        absentUnless(hasPlan && !decomposition, "a cost", answer.figures().expectedInspectionCost() != null);
        absentUnless(
                answer.outcome() == Outcome.APPROXIMATE,
                "a bound",
                answer.figures().bound() != null);
        absentUnless(game, "capacity prices", answer.capacityPrices().length > 0);
        absentUnless(
                game && (answer.method() == Method.INTERVALS || SecondEquilibrium.fits(problem, answer)),
                "critical elements",
                answer.critical() != null);
        absentUnless(game, "a router's payoff", answer.figures().routerPayoff() != null);
        absentUnless(game, "an interdictor's payoff", answer.figures().interdictorPayoff() != null);
        absentUnless(!hasPlan || question instanceof Question.Budget, "a witness", answer.witness().length > 0);
        int[] start = routes.start();
        boolean ordered = start.length == routes.count() + 1 && start[0] == 0;
        for (int route = 0; ordered && route < routes.count(); route++) {
            ordered = start[route] <= start[route + 1];
        }
        if (!ordered || start[routes.count()] != routes.elements().length) {
            throw new IllegalArgumentException("The routes' starts do not fit their elements.");
        }
    }

    private static void absentUnless(boolean allowed, String part, boolean present) {
        if (present && !allowed) {
            throw new IllegalArgumentException("This sort of answer cannot have %s.".formatted(part));
        }
    }
}
