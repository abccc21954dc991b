package dev.cordon.core.internal.method.common;

import dev.cordon.core.Monitor;
import dev.cordon.core.flow.PathFlow;

/**
 * A flow and prices that are both optimal when a delivery is worth {@code value}.
 *
 * @param flow holds the flow as its last solution
 * @param prices for each element, what one more unit of its bound would earn
 */
public record Priced(PathFlow flow, double value, double[] prices) {

    /** Solves for the largest value that the flow was prepared for. */
    public static Priced atTop(PathFlow flow, Monitor monitor) {
        return at(flow, flow.top(), monitor);
    }

    static Priced at(PathFlow flow, long ticks, Monitor monitor) {
        flow.solve(ticks, monitor);
        return new Priced(flow, flow.value((double) ticks), flow.prices());
    }
}
