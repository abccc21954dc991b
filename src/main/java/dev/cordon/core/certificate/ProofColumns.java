package dev.cordon.core.certificate;

/** The columns of the proof that the {@code exact} method gives. Their names are a stored format. */
public final class ProofColumns {

    /**
     * One number that no inspection set's profit exceeds. The profit is the flow that the set meets, less its price. The
     * flow is the answer's routes, and an element's price its inspectionCost (in a game, over interdictorValue).
     */
    public static final String SURPLUS = "surplus";

    /** In a decomposition, what stands for the flow: a weight for each listed set. */
    public static final String SET_WEIGHT = "setWeight";

    /** In a decomposition, each element's price. */
    public static final String ELEMENT_PRICE = "elementPrice";

    private ProofColumns() {}
}
