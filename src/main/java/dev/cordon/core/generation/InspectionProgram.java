package dev.cordon.core.generation;

import dev.cordon.core.Monitor;
import dev.cordon.core.lp.Optimum;
import dev.cordon.core.lp.Program;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.problem.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The best distribution over inspection sets for listed members, whether or not they have the weak max-flow/min-cut
 * property (Matuschke, §7.2). Sets are generated as they are needed.
 *
 * <p>The program solved is the dual, because the solver restarts well only after added constraints: choose a flow f on
 * the members and a surplus σ that maximise Σ f·requirement − σ, so that no set's profit exceeds σ (see {@link SetProfit}).
 * The constraints' duals are the sets' probabilities. A quick search finds nearly all sets, and a full one is needed only
 * to {@linkplain #prove prove} that none is missing.
 *
 * @deprecated a part of the solvers, which stays for programs that call it; use {@code Solver}
 */
@Deprecated(since = "0.3.0")
public final class InspectionProgram implements AutoCloseable {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final double ROUNDING = 1e-13;
    private static final double GAP = 1e-11;
    private static final int SETS_PER_ROUND = 40;

    /** A mix's flow and prices, with a surplus that no set at all exceeds. Together they bound the optimum. */
    public record Evidence(InspectionMix mix, double surplus) {}

    private final List<int[]> members;
    private final Monitor monitor;
    private final Program program;
    private final Random random = new Random(0);
    private final KnownSets sets = new KnownSets();
    private final List<Integer> setRows = new ArrayList<>();
    private final List<Evidence> evidence = new ArrayList<>();

    // A price is the given one, plus the value of the element's variable if it has one.
    private final double[] givenPrices;
    private final Map<Integer, Integer> priceVariables = new HashMap<>();
    private final double[] capacities;
    private final Map<Integer, Integer> capacityRows = new HashMap<>();

    // Variable p is the flow on member p, in this unit, and the surplus comes next.
    private final double flowUnit;
    private double requirementUnit = 1;
    private double ceiling = INFINITE;

    private InspectionProgram(List<int[]> members, double[] prices, double[] capacities, Monitor monitor) {
        this.members = members;
        this.givenPrices = prices;
        this.capacities = capacities;
        this.monitor = monitor;
        double[] limits = new double[prices.length];
        Arrays.setAll(limits, element -> Math.min(prices[element], capacities[element]));
        flowUnit = Magnitudes.typical(limits);
        program = Program.linear(monitor);
        members.forEach(member -> program.variable(0, INFINITE, 0));
        program.variable(0, INFINITE, 1);
    }

    /**
     * Minimises the cost of inspections plus Σ capacity·η, so that each member's hit probability plus its η reaches what
     * is {@linkplain #require required}.
     */
    public static InspectionProgram ofCosts(
            List<int[]> members, double[] prices, double[] capacities, Monitor monitor) {
        InspectionProgram costs = new InspectionProgram(members, prices, capacities, monitor);
        for (int member = 0; member < members.size(); member++) {
            for (int element : members.get(member)) {
                if (capacities[element] < INFINITE) {
                    int row = costs.capacityRows.computeIfAbsent(
                            element, e -> costs.program.constraint(-INFINITE, capacities[e] / costs.flowUnit));
                    costs.program.setTerm(row, member, 1);
                }
            }
        }
        costs.addFirstSets();
        return costs;
    }

    /** Maximises β ≤ 1, so that each member is hit with β times its requirement and no marginal is exceeded. */
    public static InspectionProgram ofMarginals(
            List<int[]> members, double[] requirements, double[] marginals, Monitor monitor) {
        double[] prices =
                Arrays.stream(marginals).map(p -> p > 0 ? 0 : INFINITE).toArray();
        double[] unlimited = Arrays.stream(marginals).map(p -> INFINITE).toArray();
        InspectionProgram best = new InspectionProgram(members, prices, unlimited, monitor);
        Program program = best.program;
        int total = program.constraint(1, INFINITE);
        for (int member = 0; member < members.size(); member++) {
            program.setTerm(total, member, requirements[member]);
            program.boundVariable(member, 0, requirements[member] > 0 ? INFINITE : 0);
        }
        best.ceiling = 1;
        program.setTerm(total, program.variable(0, INFINITE, best.ceiling), 1);
        best.inspectable().forEach(e -> best.priceVariables.put(e, program.variable(0, INFINITE, marginals[e])));
        best.addFirstSets();
        return best;
    }

    private IntStream inspectable() {
        return members.stream()
                .flatMapToInt(IntStream::of)
                .filter(element -> givenPrices[element] < INFINITE)
                .sorted()
                .distinct();
    }

    /** The set of everything meets every requirement that can be met. */
    private void addFirstSets() {
        add(inspectable().toArray());
        inspectable().forEach(element -> add(new int[] {element}));
    }

    private void add(int[] set) {
        monitor.checkpoint();
        if (!sets.add(set)) {
            return;
        }
        double price = IntStream.of(set).mapToDouble(e -> givenPrices[e]).sum();
        int row = program.constraint(-INFINITE, price / flowUnit);
        setRows.add(row);
        program.setTerm(row, members.size(), -1);
        BitSet inside = new BitSet();
        IntStream.of(set).forEach(inside::set);
        priceVariables.forEach((element, variable) -> {
            if (inside.get(element)) {
                program.setTerm(row, variable, -1);
            }
        });
        for (int member = 0; member < members.size(); member++) {
            for (int element : members.get(member)) {
                if (inside.get(element)) {
                    program.setTerm(row, member, 1);
                    break;
                }
            }
        }
    }

    /** Sets each member's requirement, at most 1, in a program {@linkplain #ofCosts of costs}. */
    public void require(double[] requirements) {
        requirementUnit = Arrays.stream(requirements).filter(r -> r > 0).max().orElse(1);
        for (int member = 0; member < requirements.length; member++) {
            program.setCost(member, -Math.max(0, requirements[member]) / requirementUnit);
            program.boundVariable(member, 0, requirements[member] > 0 ? INFINITE : 0);
        }
        program.setCost(members.size(), 1 / requirementUnit);
    }

    /** The best mix of the sets that a quick search finds, or of those at hand once the monitor says to settle. */
    public InspectionMix solve() {
        while (true) {
            InspectionMix mix = read(program.minimise());
            if (!atCeiling(mix) && !monitor.shouldSettle()) {
                searchQuickly(mix);
            }
            if (sets.count() == mix.setsKnown()) {
                return mix;
            }
        }
    }

    private boolean atCeiling(InspectionMix mix) {
        return mix.cost() >= ceiling * (1 - GAP);
    }

    /** Climbs from the sets in use, which tie for the greatest known profit, and from some random ones. */
    private void searchQuickly(InspectionMix mix) {
        SetProfit choice = new SetProfit(mix.routes(), mix.prices());
        int candidates = choice.price.length;
        List<int[]> starts = new ArrayList<>();
        mix.sets().forEach(set -> starts.add(choice.candidates(set.elements())));
        for (int start = 0; start < candidates; start++) {
            starts.add(IntStream.range(0, candidates)
                    .filter(c -> random.nextBoolean())
                    .toArray());
        }
        record Found(int[] candidates, double profit) {}
        double toBeat = toBeat(mix);
        List<Found> better = new ArrayList<>();
        for (int at = 0; at < starts.size() && !monitor.shouldSettle(); at++) {
            monitor.checkpoint();
            int[] set = choice.climb(starts.get(at));
            better.add(new Found(set, choice.profit(set)));
        }
        better.stream()
                .filter(found -> found.profit() > toBeat)
                .sorted(Comparator.comparingDouble(Found::profit).reversed())
                .takeWhile(found -> sets.count() < mix.setsKnown() + SETS_PER_ROUND)
                .forEach(found -> add(choice.elements(found.candidates())));
    }

    private static double toBeat(InspectionMix mix) {
        return mix.surplus()
                + GAP * mix.cost()
                + ROUNDING / 10 * Arrays.stream(mix.flow()).sum();
    }

    /**
     * Whether no set would improve on a mix. If not, it is worth solving again, unless the monitor says to settle. What a
     * search proved is added to the {@link #evidence}.
     */
    public boolean prove(InspectionMix mix) {
        if (atCeiling(mix)) {
            return true;
        }
        SetProfit choice = new SetProfit(mix.routes(), mix.prices());
        if (sets.count() > mix.setsKnown() || (monitor.shouldSettle() && choice.price.length > 0)) {
            return false;
        }
        double toBeat = toBeat(mix);
        BestSet best = BestSet.search(choice, toBeat, monitor);
        best.sets().stream().filter(set -> choice.profit(set) > toBeat).forEach(set -> add(choice.elements(set)));
        if (best.bound() < INFINITE) {
            evidence.add(new Evidence(mix, best.bound() > toBeat ? best.bound() : mix.surplus()));
        }
        return sets.count() == mix.setsKnown() && best.complete();
    }

    /** What the full searches have proved, the latest last. */
    public List<Evidence> evidence() {
        return List.copyOf(evidence);
    }

    private InspectionMix read(Optimum optimum) {
        List<InspectionSet> used = new ArrayList<>();
        double[] shares = new double[givenPrices.length];
        for (int set = 0; set < sets.count(); set++) {
            double probability = probability(optimum, setRows.get(set));
            if (probability > 0) {
                used.add(new InspectionSet(probability, sets.get(set)));
                IntStream.of(sets.get(set)).forEach(element -> shares[element] += probability);
            }
        }
        double[] excused = new double[givenPrices.length];
        capacityRows.forEach((element, row) -> excused[element] = probability(optimum, row));
        double[] values = Arrays.stream(optimum.values())
                .map(value -> Math.max(0, value) * flowUnit)
                .toArray();
        double[] prices = givenPrices.clone();
        priceVariables.forEach((element, variable) -> prices[element] = values[variable]);
        double[] flow = Arrays.copyOf(values, members.size());
        Routes routes = Flows.within(members, flow, capacities);
        double surplus = values[members.size()];
        double cost = ceiling < INFINITE
                ? optimum.bound()
                : Magnitudes.total(shares, prices) + Magnitudes.total(excused, capacities);
        boolean noise = surplus < ROUNDING / 10 * Arrays.stream(flow).sum();
        return new InspectionMix(used, excused, cost, flow, routes, prices, noise ? 0 : surplus, sets.count());
    }

    private double probability(Optimum optimum, int row) {
        double share = -optimum.duals()[row];
        return share > ROUNDING ? share * requirementUnit : 0;
    }

    @Override
    public void close() {
        program.close();
    }
}
