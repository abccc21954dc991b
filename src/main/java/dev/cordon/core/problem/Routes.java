package dev.cordon.core.problem;

import java.util.Arrays;
import java.util.List;

/**
 * The adversary's flow, split into members. Arrays are shared, not copied.
 *
 * @param flow what each route carries
 * @param start where each route begins in {@code elements}, and last the end of the last route
 * @param elements the routes' elements, one route after another; a path's nodes and links alternate
 */
public record Routes(double[] flow, int[] start, int[] elements) {

    public static final Routes NONE = new Routes(new double[0], new int[1], new int[0]);

    public static Routes of(List<int[]> members, double[] flow) {
        int[] start = new int[members.size() + 1];
        for (int route = 0; route < members.size(); route++) {
            start[route + 1] = start[route] + members.get(route).length;
        }
        int[] elements = new int[start[members.size()]];
        for (int route = 0; route < members.size(); route++) {
            System.arraycopy(members.get(route), 0, elements, start[route], members.get(route).length);
        }
        return new Routes(flow, start, elements);
    }

    public int count() {
        return flow.length;
    }

    public int[] route(int route) {
        return Arrays.copyOfRange(elements, start[route], start[route + 1]);
    }

    /** The total flow through each of {@code size} elements. */
    public double[] loads(int size) {
        double[] loads = new double[size];
        for (int route = 0; route < flow.length; route++) {
            for (int at = start[route]; at < start[route + 1]; at++) {
                loads[elements[at]] += flow[route];
            }
        }
        return loads;
    }
}
