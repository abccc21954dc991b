package dev.cordon.benchmark;

import dev.cordon.core.Monitor;
import dev.cordon.core.Names;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.Members;
import dev.cordon.core.plan.Plan;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import dev.cordon.core.question.Solver;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;

/**
 * Times every question, certificate included, on each of the {@link FamilyInstances} at three sizes, and prints a
 * Markdown table. Arguments: none for the whole table, or a family, a size and optionally a seed for one row.
 *
 * <p>Times are CPU seconds of the one thread that solves. Each row runs in a fresh JVM, so its times include warming up and its peak memory includes the solver's native
 * memory. Costs are 1 to 100, and capacities and inspection costs 500 to 1,000. An attack is worth twice its least cost
 * plus 500, and the budget is half the cost of deterrence.
 */
public final class FamilyBenchmark {
    private final FamilyInstances kind;
    private final Family family;
    private final Quantities quantities;

    private FamilyBenchmark(FamilyInstances kind, int size, Random random) {
        this.kind = kind;
        family = kind.make(size, random);
        quantities = Quantities.defaults(family.size());
        Arrays.setAll(quantities.cost(), element -> random.nextInt(100, 10_001) / 100.0);
        Arrays.setAll(quantities.capacity(), element -> random.nextInt(500, 1001));
        Arrays.setAll(quantities.inspectionCost(), element -> random.nextInt(500, 1001));
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length >= 2) {
            FamilyInstances kind = FamilyInstances.valueOf(args[0].toUpperCase(Locale.ROOT));
            System.out.printf("| %s | %s |", args[0], args[1]);
            Random random = new Random(args.length > 2 ? Long.parseLong(args[2]) : 1);
            new FamilyBenchmark(kind, Integer.parseInt(args[1]), random).printRow();
            return;
        }
        System.out.println("| Family | Size | Equilibrium | Deterrence | Budget | Decomposition | Cheapest |"
                + " Routes, inspected, sets | Peak memory |");
        System.out.println("| --- ".repeat(9) + "|");
        for (FamilyInstances kind : FamilyInstances.values()) {
            for (int size : kind.sizes()) {
                inFreshJvm(kind.name().toLowerCase(Locale.ROOT), size);
            }
        }
    }

    private static void inFreshJvm(String family, int size) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        String self = FamilyBenchmark.class.getName();
        Process row = new ProcessBuilder(java, "-Xmx256m", "-cp", classes, self, family, Integer.toString(size))
                .inheritIO()
                .start();
        if (row.waitFor() != 0) {
            throw new IllegalStateException("The row for %s of size %d failed.".formatted(family, size));
        }
    }

    private void printRow() throws IOException {
        double gain = 2 * Members.weight(family.cheapest(quantities.cost()), quantities.cost()) + 500;
        timed(new Question.Equilibrium(gain, 1));
        Answer deterrence = timed(new Question.Deterrence(gain, gain));
        timed(new Question.Budget(
                gain, gain, Objects.requireNonNull(deterrence.figures().value()) / 2));
        // Marginals with nothing to spare. A third on each element of triples is the hard case of Theorem 18.
        boolean triples = kind == FamilyInstances.SETS;
        Arrays.setAll(quantities.marginal(), e -> triples ? 1.0 / 3 : deterrence.marginals()[e]);
        Arrays.setAll(quantities.discount(), e -> triples ? 0 : quantities.cost()[e] / gain);
        timed(new Question.Decomposition(List.of()));
        timed(new Question.Cheapest());
        Plan plan = Objects.requireNonNull(deterrence.plan());
        long inspected =
                Arrays.stream(deterrence.marginals()).filter(p -> p > 0).count();
        System.out.printf(
                " %d, %d, %d | %s |%n", deterrence.routes().count(), inspected, plan.setCount(), peakMemory());
    }

    private Answer timed(Question question) {
        Problem problem = new Problem(family, quantities, question, kind.method, Names.NUMBERS);
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        Answer answer = Solver.solve(problem, Monitor.NONE).answer();
        System.out.printf(Locale.ROOT, " %.2f |", (clock.getCurrentThreadCpuTime() - start) / 1e9);
        return answer;
    }

    private static String peakMemory() throws IOException {
        Path status = Path.of("/proc/self/status");
        List<String> lines = Files.exists(status) ? Files.readAllLines(status) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("VmHWM"))
                .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MB")
                .findFirst()
                .orElse("not known");
    }
}
