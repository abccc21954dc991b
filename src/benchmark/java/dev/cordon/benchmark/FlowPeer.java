package dev.cordon.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.cordon.benchmark.Circulation.Arc;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Another solver of the circulation. Only its solve is timed, not reading or building its input. */
enum FlowPeer {
    /** LEMON's network simplex, through {@code dimacs-solver} from Debian's {@code liblemon-utils}. */
    LEMON {
        @Override
        Optional<Run> solve(Circulation circulation, FlowClock clock) throws IOException, InterruptedException {
            Path file = Files.createTempFile("cordon-", ".min");
            try {
                write(circulation, file);
                Process process;
                try {
                    process = new ProcessBuilder("dimacs-solver", "-long", file.toString())
                            .redirectErrorStream(true)
                            .start();
                } catch (IOException notInstalled) {
                    return Optional.empty();
                }
                double megabytes = Double.NaN;
                while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                    megabytes = peakMegabytes(process).orElse(megabytes);
                }
                String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                String time = clock == FlowClock.WALL ? "real" : " u";
                double seconds = number(output, "NetworkSimplex:.*?" + time + ": ([\\d.e-]+)s");
                double value = circulation.value(number(output, "Min flow cost: (-?\\d+)"));
                return Optional.of(new Run(seconds, value, megabytes));
            } finally {
                Files.delete(file);
            }
        }
    },

    /** OR-Tools' MinCostFlow, which scales costs. */
    ORTOOLS {
        @Override
        Optional<Run> solve(Circulation circulation, FlowClock clock) {
            Loader.loadNativeLibraries();
            MinCostFlow flow = new MinCostFlow();
            for (Arc arc : circulation.arcs()) {
                flow.addArcWithCapacityAndUnitCost(arc.tail(), arc.head(), arc.capacity(), arc.cost());
            }
            double start = clock.now();
            MinCostFlowBase.Status status = flow.solve();
            Run run = new Run(clock.now() - start, circulation.value((double) flow.getOptimalCost()), Double.NaN);
            flow.delete();
            return status == MinCostFlowBase.Status.OPTIMAL ? Optional.of(run) : Optional.empty();
        }
    },

    /** The arc-flow linear program in GLOP with its default settings, on the smaller networks only. */
    LP {
        @Override
        Optional<Run> solve(Circulation circulation, FlowClock clock) {
            if (circulation.arcs().size() > MOST_LP_ARCS) {
                return Optional.empty();
            }
            Loader.loadNativeLibraries();
            MPSolver solver = MPSolver.createSolver("GLOP");
            MPConstraint[] balance = new MPConstraint[circulation.nodeCount()];
            Arrays.setAll(balance, node -> solver.makeConstraint(0, 0));
            for (Arc arc : circulation.arcs()) {
                MPVariable flow = solver.makeNumVar(0, arc.capacity() / circulation.flowFactor(), "");
                solver.objective().setCoefficient(flow, arc.cost() / circulation.costFactor());
                balance[arc.tail()].setCoefficient(flow, -1);
                balance[arc.head()].setCoefficient(flow, 1);
            }
            solver.setTimeLimit(LP_MILLISECONDS);
            double start = clock.now();
            Optional<Run> run = solver.solve() == MPSolver.ResultStatus.OPTIMAL
                    ? Optional.of(
                            new Run(clock.now() - start, -solver.objective().value(), Double.NaN))
                    : Optional.empty();
            solver.delete();
            return run;
        }
    };

    private static final int MOST_LP_ARCS = 110_000;
    private static final long LP_MILLISECONDS = 120_000;

    /** One solve, with the game's value and the peak memory where that is known. */
    record Run(double seconds, double value, double megabytes) {}

    /** Empty if the solver is not installed, is not tried at this size, or gives up. */
    abstract Optional<Run> solve(Circulation circulation, FlowClock clock) throws IOException, InterruptedException;

    private static void write(Circulation circulation, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("p min " + circulation.nodeCount() + " "
                    + circulation.arcs().size() + "\n");
            for (Arc arc : circulation.arcs()) {
                out.write("a " + (arc.tail() + 1) + " " + (arc.head() + 1));
                out.write(" 0 " + arc.capacity() + " " + arc.cost() + "\n");
            }
        }
    }

    private static Optional<Double> peakMegabytes(Process process) {
        try {
            String status = Files.readString(Path.of("/proc", Long.toString(process.pid()), "status"));
            return Optional.of(number(status, "VmHWM:\\s*(\\d+)") / 1024);
        } catch (IOException endedOrNotLinux) {
            return Optional.empty();
        }
    }

    private static double number(String text, String pattern) throws IOException {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        if (!matcher.find()) {
            throw new IOException("Nothing matches " + pattern + " in: " + text);
        }
        return Double.parseDouble(matcher.group(1));
    }
}
