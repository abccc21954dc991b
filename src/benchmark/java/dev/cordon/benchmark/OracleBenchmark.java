package dev.cordon.benchmark;

import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.AbstractNetwork;
import dev.cordon.core.family.Chains;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.Members;
import dev.cordon.core.graph.Graph;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.question.Solver;
import dev.cordon.core.requirement.Requirements;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Times every question through a membership oracle, and a decomposition with requirements, each with its certificate.
 *
 * <p>The network is a seeded poset in as many layers as each has nodes, where a node precedes three of the next layer.
 * Arguments: the numbers of elements, by default 100, 200 and 300.
 */
public final class OracleBenchmark {
    private static final int SUCCESSORS = 3;

    private final AtomicLong calls = new AtomicLong();
    private final Random random = new Random(1);
    private final int size;
    private final Chains chains;

    private OracleBenchmark(int size) {
        this.size = size;
        int width = (int) Math.round(Math.sqrt(size));
        int[] from = IntStream.range(0, SUCCESSORS * (size - width))
                .map(link -> link / SUCCESSORS)
                .toArray();
        int[] to = new int[from.length];
        Arrays.setAll(
                to,
                link -> link % SUCCESSORS == 0
                        ? from[link] + width
                        : Math.min(size - 1, (from[link] / width + 1) * width + random.nextInt(width)));
        chains = Chains.of(new Graph(new boolean[size], from, to, new boolean[from.length]), Names.NUMBERS);
    }

    public static void main(String[] args) {
        System.out.println("| Elements | Question | Seconds | Oracle calls | Peak heap, MB | Outcome |");
        for (String size : args.length > 0 ? List.of(args) : List.of("100", "200", "300")) {
            OracleBenchmark benchmark = new OracleBenchmark(Integer.parseInt(size));
            benchmark.questions();
            benchmark.requirements();
        }
    }

    private void questions() {
        AbstractNetwork search = AbstractNetwork.viewOf(chains).orElseThrow();
        Family network = AbstractNetwork.of(size, allowed -> {
            calls.incrementAndGet();
            return search.pathWithin(allowed);
        });
        Quantities quantities = Quantities.defaults(size);
        Arrays.setAll(quantities.cost(), element -> random.nextInt(100, 10_001) / 100.0);
        Arrays.setAll(quantities.capacity(), element -> random.nextInt(1, 1001));
        Arrays.setAll(quantities.inspectionCost(), element -> random.nextInt(1, 1001));
        fillTightly(quantities.marginal(), network);
        double gain = 60 * Math.sqrt(size);
        for (Question question : List.of(
                new Question.Cheapest(),
                new Question.Decomposition(List.of()),
                new Question.Equilibrium(gain, 1),
                new Question.Deterrence(gain, 2 * gain),
                new Question.Budget(gain, 2 * gain, gain / 4))) {
            time(question.getClass().getSimpleName(), new Problem(network, quantities, question));
        }
    }

    private void requirements() {
        Quantities quantities = Quantities.defaults(chains.size());
        fillTightly(quantities.marginal(), chains);
        double[] discounts = random.doubles(size, 0, 0.5 / Math.sqrt(size)).toArray();
        List<Question.Requirement> table = Requirements.from(chains, nodes -> {
            calls.incrementAndGet();
            return 1 - Members.weight(nodes, discounts);
        });
        time("Requirements", new Problem(chains, quantities, new Question.Decomposition(table)));
    }

    /** Random marginals that add up to 1 on the lightest member. */
    private void fillTightly(double[] marginals, Family family) {
        Arrays.setAll(marginals, element -> random.nextDouble(0.5, 1));
        double least = Members.weight(family.cheapest(marginals), marginals);
        Arrays.setAll(marginals, element -> Math.min(1, marginals[element] / least));
        calls.set(0);
    }

    private void time(String name, Problem problem) {
        List<MemoryPoolMXBean> heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        System.gc();
        heap.forEach(MemoryPoolMXBean::resetPeakUsage);
        long start = System.nanoTime();
        String outcome = Solver.solve(problem, Monitor.NONE).answer().outcome().name();
        double seconds = (System.nanoTime() - start) / 1e9;
        long bytes =
                heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
        System.out.printf(
                "| %,d | %s | %.2f | %,d | %d | %s |%n", size, name, seconds, calls.getAndSet(0), bytes >> 20, outcome);
    }
}
