package dev.cordon.core.internal.method.paper;

import dev.cordon.core.Monitor;
import dev.cordon.core.family.AbstractNetwork;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.family.PathFamily;
import dev.cordon.core.flow.FlowMemory;
import dev.cordon.core.internal.method.common.PaperMethod;
import dev.cordon.core.internal.method.intervals.IntervalMethod;
import dev.cordon.core.internal.method.marginals.BlockerMethod;
import dev.cordon.core.internal.method.marginals.OracleMethod;
import dev.cordon.core.internal.method.sets.ExactMethod;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** Chooses among the methods for the paper's questions. */
final class PaperMethods {
    private PaperMethods() {}

    /** Those that fit a family, the best first. */
    static List<Method> fitting(Family family) {
        List<Method> fitting = new ArrayList<>();
        if (family instanceof PathFamily) {
            fitting.add(Method.INTERVALS);
        }
        if (AbstractNetwork.viewOf(family).isPresent()) {
            fitting.add(Method.ORACLE);
        }
        if (family instanceof ListedSets) {
            fitting.add(Method.EXACT);
        }
        fitting.add(Method.BLOCKERS);
        return fitting;
    }

    static PaperMethod of(Method method, Problem problem, FlowMemory memory, Monitor monitor) {
        return switch (method) {
            case INTERVALS -> new IntervalMethod(problem, memory, monitor);
            case ORACLE -> new OracleMethod(problem, monitor);
            case BLOCKERS -> new BlockerMethod(problem, monitor);
            case EXACT -> new ExactMethod(problem, monitor);
            default -> throw new IllegalStateException("No solver for " + method);
        };
    }
}
