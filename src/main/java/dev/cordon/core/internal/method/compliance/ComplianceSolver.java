package dev.cordon.core.internal.method.compliance;

import static dev.cordon.core.internal.method.common.InputRules.text;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.flow.FlowMemory;
import dev.cordon.core.internal.method.common.InputRules;
import dev.cordon.core.internal.method.common.QuestionSolver;
import dev.cordon.core.internal.trips.FareModel;
import dev.cordon.core.internal.trips.RateLimits;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.core.trips.Trips;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;

/** The plan within some crews that makes travellers pay most. */
public final class ComplianceSolver implements QuestionSolver<Question.Compliance> {

    @Override
    public Set<Quantity> reads() {
        return Set.of(Quantity.CAPACITY, Quantity.COST, Quantity.INSPECTION_COST, Quantity.DETECTION, Quantity.TOLL);
    }

    @Override
    public boolean isAboutTrips() {
        return true;
    }

    @Override
    public List<Method> validate(Problem problem, Question.Compliance asked) {
        if (asked.crews() < 1) {
            throw new InvalidProblemException(
                    "The number of crews is %d. Give a whole number of at least 1.".formatted(asked.crews()));
        }
        InputRules.positive("fine", asked.fine());
        InputRules.amount("fare", asked.fare());
        FareModel model = FareModel.of(problem);
        checkFares(problem, model);
        checkLeastRate(model.limits(), asked);
        if (!model.family().hasRoute(model.cost())) {
            throw new InvalidProblemException(
                    "Every route of every pair passes something with a capacity of 0, so nobody"
                            + " can travel. Open some of those nodes or links.");
        }
        return List.of(Method.SEARCH);
    }

    private static void checkFares(Problem problem, FareModel model) {
        Trips trips = model.family().trips();
        int dearest = 0;
        for (int pair = 1; pair < trips.pairCount(); pair++) {
            dearest = model.fare(pair) > model.fare(dearest) ? pair : dearest;
        }
        if (model.fare(dearest) > model.fine()) {
            String whose = Double.isNaN(trips.fare()[dearest])
                    ? ""
                    : " from %s to %s"
                            .formatted(
                                    problem.names().element(trips.from()[dearest]),
                                    problem.names().element(trips.to()[dearest]));
            throw new InvalidProblemException(
                    ("The fine %s is below the fare %s%s, so evading pays even when it is sure"
                                    + " to be caught. Raise the fine to at least the fare.")
                            .formatted(text(model.fine()), text(model.fare(dearest)), whose));
        }
    }

    private static void checkLeastRate(RateLimits limits, Question.Compliance asked) {
        if (!(limits.least() >= 0 && limits.least() <= 1)) {
            throw new InvalidProblemException(
                    "The least rate is %s. Give a share of shifts from 0 to 1, such as 0.02 for one in fifty."
                            .formatted(text(limits.least())));
        }
        double needed = limits.least() * limits.places().length * (1 - 1e-14);
        if (needed > asked.crews()) {
            double most = new BigDecimal(asked.crews())
                    .divide(new BigDecimal(limits.places().length), new MathContext(3, RoundingMode.DOWN))
                    .doubleValue();
            throw new InvalidProblemException(
                    ("A least rate of %s at each of %d places needs %d crews, and you have %d."
                                    + " Lower it to %s or less, add crews, or let fewer places be inspected.")
                            .formatted(
                                    text(limits.least()),
                                    limits.places().length,
                                    (long) Math.ceil(needed),
                                    asked.crews(),
                                    text(most)));
        }
    }

    @Override
    public Answer answer(
            Problem problem, Question.Compliance asked, Method method, FlowMemory memory, Monitor monitor) {
        return new ComplianceRun(problem, monitor).answer();
    }
}
