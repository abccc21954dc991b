package dev.cordon.planning.question;

import dev.cordon.planning.definition.Parameter;

/**
 * What a plan achieves, in one line.
 *
 * @param measure what is counted; only guarantees that count the same can be compared
 * @param strength higher is better for the inspectors
 */
public record Guarantee(String measure, String text, double strength) {
    static Guarantee ofGain(Answered result, double gain) {
        return gain <= 1e-9 * result.definition().parameter(Parameter.GAIN)
                ? new Guarantee("gain", "No attempt pays", 0)
                : new Guarantee("gain", "An attempt gains at most %s on average".formatted(result.money(gain)), -gain);
    }
}
