package dev.cordon.report;

/** A term and what a report says about it. */
public record Entry(String term, String text) {}
