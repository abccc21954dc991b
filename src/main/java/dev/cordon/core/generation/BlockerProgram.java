package dev.cordon.core.generation;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Monitor;
import dev.cordon.core.family.Family;
import dev.cordon.core.lp.Program;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The blockers of any family with the weak max-flow/min-cut property, from its cheapest members alone.
 *
 * <p>The cheapest blocker is a vertex of Y = {y ≥ 0 : y(P) ≥ 1 for every member P}, found by cutting planes. A vertex of
 * the relaxation that lies in Y is a vertex of Y, so a fractional one proves that the family lacks the property.
 */
final class BlockerProgram implements Family, AutoCloseable {
    private static final double WHOLE = 1e-6;

    private final Family family;
    private final Program program;
    private final KnownSets members = new KnownSets();
    private final Map<Integer, Integer> variables = new HashMap<>();

    BlockerProgram(Family family, Monitor monitor) {
        this.family = family;
        this.program = Program.linear(monitor);
    }

    @Override
    public int size() {
        return family.size();
    }

    @Override
    public int[] cheapest(double[] weights) {
        variables.forEach((element, variable) -> program.setCost(variable, weights[element]));
        double[] y = new double[size()];
        int known;
        do {
            known = members.count();
            double[] values = program.minimise().values();
            variables.forEach((element, variable) -> y[element] = Math.max(0, values[variable]));
            family.cheaperThan(y, 1 - WHOLE / 1000).forEach(member -> require(member, weights));
        } while (members.count() > known);
        if (Arrays.stream(y).anyMatch(value -> Math.abs(value - Math.rint(value)) > WHOLE)) {
            throw new InvalidProblemException("This family lacks the weak max-flow/min-cut property: inspecting"
                    + " elements in part covers its members more cheaply than any whole set of them does. So the method"
                    + " \"blockers\" cannot turn its marginals into a plan. List the members as sets and use \"exact\", or"
                    + " use \"independent\" for an approximate decomposition.");
        }
        return IntStream.range(0, y.length).filter(element -> y[element] > 0.5).toArray();
    }

    private void require(int[] member, double[] weights) {
        if (members.add(member)) {
            int row = program.constraint(1, Double.POSITIVE_INFINITY);
            for (int element : member) {
                int variable = variables.computeIfAbsent(element, e -> program.variable(0, 1, weights[e]));
                program.setTerm(row, variable, 1);
            }
        }
    }

    @Override
    public void close() {
        program.close();
    }
}
