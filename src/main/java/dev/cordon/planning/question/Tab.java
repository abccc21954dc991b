package dev.cordon.planning.question;

import org.jspecify.annotations.Nullable;

/**
 * A part of a result's page below its answer. The page knows the five named here, and shows a listing on any tab.
 *
 * @param key the value of the parameter {@code tab} that chooses it
 * @param parameters a pattern for the names of its own parameters
 */
public record Tab(
        String key,
        String label,
        String parameters,
        @Nullable Listing listing) {
    public static final Tab PLACES = new Tab("places", "Places", "elements-.*", null);
    public static final Tab SETS = new Tab("shifts", "Shifts", "sets-.*", null);
    public static final Tab ADVERSARY = new Tab("adversary", "The adversary", "route|routes-.*", null);
    public static final Tab PROOF = new Tab("proof", "Figures and proof", "point", null);
    public static final Tab INPUTS = new Tab("inputs", "Inputs", "inputs", null);

    Tab showing(String newLabel, Listing newListing) {
        return new Tab(key, newLabel, "%s|%s-.*".formatted(parameters, newListing.plural()), newListing);
    }

    public boolean is(Tab other) {
        return key.equals(other.key);
    }

    public boolean owns(String parameter) {
        return parameter.matches(parameters);
    }
}
