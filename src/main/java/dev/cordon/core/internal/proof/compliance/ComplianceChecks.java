package dev.cordon.core.internal.proof.compliance;

import dev.cordon.core.Columns;
import dev.cordon.core.internal.plan.PivotalPlan;
import dev.cordon.core.internal.proof.common.Audit;
import dev.cordon.core.internal.proof.common.Claim;
import dev.cordon.core.internal.proof.common.PlanChecks;
import dev.cordon.core.internal.proof.common.Worst;
import dev.cordon.core.internal.trips.FareModel;
import dev.cordon.core.internal.trips.Forecast;
import dev.cordon.core.internal.trips.PairCosts;
import dev.cordon.core.internal.trips.RateLimits;
import dev.cordon.core.internal.trips.TripColumns;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Routes;
import dev.cordon.core.trips.FareFigures;
import dev.cordon.core.trips.Trips;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The checks of one answer to {@code compliance}. */
final class ComplianceChecks {
    private static final int MOST_SLOPES = 64;

    private final Audit audit;
    private final Answer answer;
    private final Columns proof;
    private final Question.Compliance asked;
    private final FareModel model;
    private final Prices prices;
    private final double[] slopes;
    private final double allHonest;

    /** Sums this small may differ by rounding alone: that of what everyone owes, and that of their routes' lengths. */
    private final double negligible;

    ComplianceChecks(Audit audit, Question.Compliance asked) {
        this.audit = audit;
        this.asked = asked;
        answer = audit.answer();
        proof = answer.proof();
        model = FareModel.of(audit.problem());
        slopes = proof.doubles(TripColumns.SLOPES);
        boolean falling = IntStream.range(0, slopes.length)
                .allMatch(at -> slopes[at] > 0 && slopes[at] < (at == 0 ? 1e100 : slopes[at - 1]));
        if (!falling || slopes.length == 0 || slopes.length > MOST_SLOPES) {
            throw new IllegalArgumentException("The proof's slopes must be a few falling numbers above 0.");
        }
        if (answer.method() != Method.SEARCH || !(audit.plan() instanceof PivotalPlan)) {
            throw new IllegalArgumentException(
                    "The value is proved only for a search's plan that draws by pivotal sampling.");
        }
        prices = new Prices(model, audit.monitor());
        allHonest = prices.value(prices.honest);
        negligible = 1e-3 * allHonest + 1e-6 * prices.travelCost();
    }

    void run() {
        PlanChecks.marginals(audit);
        double[] rates = audit.plan().marginals();
        checkRates(rates);
        double value = Audit.figure("value", answer.figures().value());
        double bound = Audit.figure("bound", answer.figures().bound());
        checkValue(rates, value);
        double proved = new MixBound(model, prices, proof, audit.monitor()).bound();
        audit.within(
                Claim.OPTIMALITY,
                "No plan for these crews does better than the bound",
                Audit.difference(proved, bound, negligible),
                () -> "The proof's mix of routes gives the bound %s, not %s.".formatted(proved, bound));
        checkGap(value, bound);
        checkComparisons(value);
        checkForecast();
    }

    private void checkRates(double[] rates) {
        double sum = Arrays.stream(rates).sum();
        audit.require(
                "No shift needs more crews than there are",
                sum <= asked.crews() && audit.plan().crewsNeeded() <= asked.crews(),
                () -> "The rates add up to %s, and there are %d crews.".formatted(sum, asked.crews()));
        int forbidden = forbidden(rates);
        audit.require(
                "Only what can be inspected is inspected",
                forbidden < 0,
                () -> "The plan inspects %s, which is closed or has no inspectionCost."
                        .formatted(audit.name(forbidden)));
        if (asked.leastRate() > 0) {
            Worst rarest = new Worst();
            IntStream.of(model.limits().places()).forEach(place -> rarest.see(asked.leastRate() - rates[place], place));
            audit.within(
                    "Every place has at least the least rate",
                    rarest.amount(),
                    () -> "The plan inspects %s at the rate %s."
                            .formatted(audit.name(rarest.place()), rates[rarest.place()]));
        }
    }

    /** An element that has a rate but is no place; -1 if there is none. */
    private int forbidden(double[] rates) {
        return IntStream.range(0, model.family().size())
                .filter(element ->
                        rates[element] > 0 && Arrays.binarySearch(model.limits().places(), element) < 0)
                .findFirst()
                .orElse(-1);
    }

    private void checkValue(double[] rates, double value) {
        double[] statedHonest = proof.doubles(TripColumns.HONEST);
        double[] statedEvading = proof.doubles(TripColumns.EVADING);
        double[] evading = prices.evading(rates, slopes);
        if (statedHonest.length != evading.length || statedEvading.length != evading.length) {
            throw new IllegalArgumentException("The proof must have two prices for each pair.");
        }
        Worst honestError = new Worst();
        Worst evadingError = new Worst();
        for (int pair = 0; pair < evading.length; pair++) {
            double honest = prices.hasRoute(pair) ? prices.honest[pair] : TripColumns.NO_ROUTE;
            // A price is a difference of two lengths, and has their rounding.
            double floor = 1e-3 * model.fine() + (prices.hasRoute(pair) ? 1e-4 * prices.cheapest[pair] : 0);
            honestError.see(Audit.difference(honest, statedHonest[pair], floor), pair);
            evadingError.see(Audit.difference(evading[pair], statedEvading[pair], floor), pair);
        }
        audit.within(
                "Honest travellers bear what is stated",
                honestError.amount(),
                () -> "The price stated for the trips %s is wrong.".formatted(name(honestError.place())));
        audit.within(
                "No route lets a pair evade for less than is stated",
                evadingError.amount(),
                () -> "For the trips %s, the proved price of evading is %s, not %s."
                        .formatted(
                                name(evadingError.place()),
                                evading[evadingError.place()],
                                statedEvading[evadingError.place()]));
        double proved = prices.value(evading);
        audit.within(
                Claim.FEASIBILITY,
                "The plan reaches its value",
                Audit.difference(proved, value, negligible),
                () -> "The plan is proved to reach %s, not %s.".formatted(proved, value));
    }

    private String name(int pair) {
        Trips trips = model.family().trips();
        return "from %s to %s".formatted(audit.name(trips.from()[pair]), audit.name(trips.to()[pair]));
    }

    private void checkGap(double value, double bound) {
        double gap = value == bound ? 0 : (bound - value) / bound;
        Outcome outcome = value == bound ? Outcome.SOLVED : Outcome.APPROXIMATE;
        audit.within(
                "The gap and the outcome follow from the value and the bound",
                Math.abs(gap - audit.figure(Figures.GAP)) + (outcome == answer.outcome() && gap >= 0 ? 0 : 1),
                () -> "The gap is %s, and the outcome %s.".formatted(gap, outcome));
    }

    private void checkComparisons(double value) {
        RateLimits limits = model.limits();
        int size = model.family().size();
        double even = valueOf(limits.rounded(limits.even(), size));
        double traffic = valueOf(limits.rounded(limits.proportional(prices.traffic), size));
        Worst error = new Worst();
        // Without inspections everyone evades on a cheapest route, at no cost.
        error.see(Math.abs(audit.figure(Figures.UNGUARDED)), 0);
        error.see(Audit.difference(allHonest, audit.figure(FareFigures.ALL_HONEST), 0), 0);
        error.see(Audit.difference(even, audit.figure(FareFigures.EVEN_VALUE), negligible), 0);
        error.see(Audit.difference(traffic, audit.figure(FareFigures.TRAFFIC_VALUE), negligible), 0);
        if (asked.leastRate() > 0) {
            double[] free = new PivotalPlan(proof.doubles(TripColumns.FREE_RATES)).marginals();
            if (free.length != size || Arrays.stream(free).sum() > asked.crews() || forbidden(free) >= 0) {
                throw new IllegalArgumentException(
                        "The plan without the least rate does not fit the crews and places.");
            }
            double stated = value + audit.figure(FareFigures.LEAST_RATE_COST);
            error.see(Audit.difference(Math.max(value, valueOf(free)), stated, negligible), 0);
        }
        audit.within(
                "The plans that it is compared with reach what is stated",
                error.amount(),
                () -> ("A comparison is wrong. Even rates reach %s, rates in proportion to traffic %s, no inspection 0,"
                                + " and everyone paying %s.")
                        .formatted(even, traffic, allHonest));
    }

    private double valueOf(double[] rates) {
        return prices.value(prices.evading(rates, slopes));
    }

    /** The solver's forecast comes from the same code, so agreement proves nothing, and only a difference is recorded. */
    private void checkForecast() {
        Forecast forecast = Forecast.of(PairCosts.of(audit.problem(), answer), audit.monitor());
        Worst error = new Worst();
        forecast.figures().forEach((name, figure) -> error.see(Audit.difference(figure, audit.figure(name), 0), 0));
        Routes routes = forecast.routes();
        boolean same = error.amount() <= Audit.TOLERANCE
                && Arrays.equals(forecast.travellers(), proof.doubles(TripColumns.TRAVELLERS))
                && Arrays.equals(forecast.evaders(), proof.doubles(TripColumns.EVADERS))
                && Arrays.equals(routes.flow(), answer.routes().flow())
                && Arrays.equals(routes.start(), answer.routes().start())
                && Arrays.equals(routes.elements(), answer.routes().elements());
        if (!same) {
            audit.require(
                    "The shares, the takings and the evaders' routes follow from the plan",
                    false,
                    () -> "Working them out again gives something else.");
        }
    }
}
