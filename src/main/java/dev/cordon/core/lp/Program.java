package dev.cordon.core.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.cordon.core.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * A minimisation that can be changed and solved again. Variables and constraints are numbered from 0 as they are added,
 * and a bound may be infinite. Solving stops within moments of a cancellation. A program is for one thread, and holds
 * native memory until it is closed.
 *
 * @deprecated a part of the solvers, which stays for programs that call it; use {@code Solver}
 */
@Deprecated(since = "0.3.0")
public final class Program implements AutoCloseable {

    /**
     * GLOP's settings, the most precise first; a program that defeats one goes on with the next. Without presolve GLOP
     * starts from the last basis, and Cordon's matrices of 0 and ±1 need scaling only where the numbers vary widely.
     */
    private static final List<String> SETTINGS = List.of(
            "use_preprocessing:false use_scaling:false use_dual_simplex:true allow_simplex_algorithm_change:true"
                    + " primal_feasibility_tolerance:1e-12 dual_feasibility_tolerance:1e-12",
            "use_preprocessing:false primal_feasibility_tolerance:1e-11 dual_feasibility_tolerance:1e-11",
            "use_preprocessing:true");

    private static final long POLL_MILLIS = 20;
    private static final ScheduledThreadPoolExecutor WATCHER = watcher();

    private final MPSolver solver;
    private final Monitor monitor;
    private final boolean integer;
    private final ScheduledFuture<?> watch;
    private final List<MPVariable> variables = new ArrayList<>();
    private final List<MPConstraint> constraints = new ArrayList<>();
    private int setting;
    private boolean closed;

    private Program(String engine, boolean integer, Monitor monitor) {
        NativeLibrary.OR_TOOLS.require();
        this.solver = MPSolver.createSolver(engine);
        this.monitor = monitor;
        this.integer = integer;
        this.watch = WATCHER.scheduleWithFixedDelay(this::stopIfAsked, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** A linear program, whose optimum is a vertex. */
    public static Program linear(Monitor monitor) {
        return new Program("GLOP", false, monitor);
    }

    /** An integer program. Once the monitor says to settle, it returns what it has. */
    public static Program integer(Monitor monitor) {
        return new Program("SCIP", true, monitor);
    }

    private static ScheduledThreadPoolExecutor watcher() {
        ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "cordon-solver-watch");
            thread.setDaemon(true);
            return thread;
        });
        executor.setRemoveOnCancelPolicy(true);
        executor.setKeepAliveTime(1, TimeUnit.SECONDS);
        executor.allowCoreThreadTimeOut(true);
        return executor;
    }

    private synchronized void stopIfAsked() {
        if (!closed && (monitor.cancelled() || settling())) {
            solver.interruptSolve();
        }
    }

    private boolean settling() {
        return integer && monitor.shouldSettle();
    }

    /** Adds a variable, which in an integer program takes whole values, and returns its number. */
    public int variable(double lower, double upper, double cost) {
        variables.add(solver.makeVar(lower, upper, integer, ""));
        setCost(variables.size() - 1, cost);
        return variables.size() - 1;
    }

    /** Adds a constraint on a sum that has no terms yet, and returns its number. */
    public int constraint(double lower, double upper) {
        constraints.add(solver.makeConstraint(lower, upper));
        return constraints.size() - 1;
    }

    public void setTerm(int constraint, int variable, double coefficient) {
        constraints.get(constraint).setCoefficient(variables.get(variable), coefficient);
    }

    public void setCost(int variable, double cost) {
        solver.objective().setCoefficient(variables.get(variable), cost);
    }

    public void boundVariable(int variable, double lower, double upper) {
        variables.get(variable).setBounds(lower, upper);
    }

    public void boundConstraint(int constraint, double lower, double upper) {
        constraints.get(constraint).setBounds(lower, upper);
    }

    /**
     * Solves a program that has an optimum.
     *
     * @throws SolverFailedException if none is found
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public Optimum minimise() {
        return integer ? minimiseInteger() : minimiseLinear();
    }

    private Optimum minimiseLinear() {
        for (ResultStatus status = runLinear(); status != ResultStatus.OPTIMAL; status = runLinear()) {
            if (setting == SETTINGS.size() - 1) {
                throw gaveUp(status);
            }
            setting++;
            solver.reset();
        }
        double[] duals =
                constraints.stream().mapToDouble(MPConstraint::dualValue).toArray();
        return new Optimum(values(), duals, solver.objective().value());
    }

    /** GLOP can cycle when rounding exceeds its tolerance, so it gets many times the pivots that a sound run takes. */
    private ResultStatus runLinear() {
        long pivots = 20L * (setting + 1) * (20 + variables.size() + constraints.size());
        return run(SETTINGS.get(setting) + " change_status_to_imprecise:false max_number_of_iterations:" + pivots);
    }

    private Optimum minimiseInteger() {
        // SCIP would take Ctrl-C for itself, and end its search while the process lives on.
        ResultStatus status = run("misc/catchctrlc = FALSE");
        // Callers take a search that was not asked to settle for complete.
        if (status == ResultStatus.OPTIMAL || (status == ResultStatus.FEASIBLE && settling())) {
            return new Optimum(values(), new double[0], solver.objective().bestBound());
        }
        if (settling()) {
            return new Optimum(new double[0], new double[0], Double.NEGATIVE_INFINITY);
        }
        throw gaveUp(status);
    }

    private ResultStatus run(String settings) {
        monitor.checkpoint();
        solver.setSolverSpecificParametersAsString(settings);
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            if (integer) {
                parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            }
            ResultStatus status = solver.solve(parameters);
            monitor.checkpoint();
            return status;
        } finally {
            parameters.delete();
        }
    }

    private double[] values() {
        return variables.stream().mapToDouble(MPVariable::solutionValue).toArray();
    }

    private static SolverFailedException gaveUp(ResultStatus status) {
        return new SolverFailedException(
                ("The optimisation library found no optimum (%s). This can happen when the numbers span more than a"
                                + " dozen orders of magnitude: leave a cell empty for \"unlimited\" instead of entering a"
                                + " huge number.")
                        .formatted(status),
                null);
    }

    @Override
    public synchronized void close() {
        closed = true;
        watch.cancel(false);
        solver.delete();
    }
}
