package dev.cordon.core.plan;

/** One set of a plan, its elements ascending, with the probability of drawing it. */
public record InspectionSet(double probability, int[] elements) {}
