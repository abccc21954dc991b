package dev.cordon.roster.draw;

import java.util.Arrays;

/**
 * Gives each row of a square table a column of its own, at the least total cost, by the Hungarian method. OR-Tools has it too, but takes
 * a second to load.
 */
final class LeastCostMatching {
    private static final int NONE = -1;

    private final double[][] cost;
    private final double[] rowPrice;
    private final double[] columnPrice;
    private final int[] rowOfColumn;
    private final int[] columnOfRow;

    private LeastCostMatching(double[][] cost) {
        this.cost = cost;
        rowPrice = new double[cost.length];
        columnPrice = new double[cost.length];
        rowOfColumn = new int[cost.length];
        columnOfRow = new int[cost.length];
        Arrays.fill(rowOfColumn, NONE);
        Arrays.fill(columnOfRow, NONE);
    }

    /** The row of each column. The costs are finite and at least 0. */
    static int[] of(double[][] cost) {
        LeastCostMatching matching = new LeastCostMatching(cost);
        for (int row = 0; row < cost.length; row++) {
            matching.add(row);
        }
        return matching.rowOfColumn;
    }

    /** Finds the cheapest way to a free column, moving matched rows on as needed, and keeps every reduced cost at least 0. */
    private void add(int newRow) {
        int size = cost.length;
        double[] distance = new double[size];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        int[] reachedFrom = new int[size];
        boolean[] settled = new boolean[size];
        int column = NONE;
        double reach = 0;
        for (int row = newRow; row != NONE; row = rowOfColumn[column]) {
            column = NONE;
            for (int other = 0; other < size; other++) {
                if (settled[other]) {
                    continue;
                }
                double through = reach + cost[row][other] - rowPrice[row] - columnPrice[other];
                if (through < distance[other]) {
                    distance[other] = through;
                    reachedFrom[other] = row;
                }
                if (column == NONE
                        || distance[other] < distance[column]
                        || (distance[other] == distance[column] && rowOfColumn[other] == NONE)) {
                    column = other;
                }
            }
            settled[column] = true;
            reach = distance[column];
        }
        rowPrice[newRow] += reach;
        for (int other = 0; other < size; other++) {
            if (settled[other] && other != column) {
                rowPrice[rowOfColumn[other]] += reach - distance[other];
                columnPrice[other] -= reach - distance[other];
            }
        }
        while (column != NONE) {
            int row = reachedFrom[column];
            int left = columnOfRow[row];
            rowOfColumn[column] = row;
            columnOfRow[row] = column;
            column = left;
        }
    }
}
