package dev.cordon.format.internal.geometry;

/** Whether coordinates are longitude and latitude. */
public final class Degrees {
    /** Longitude and latitude on WGS 84. */
    public static final String SYSTEM = "EPSG:4326";

    private Degrees() {}

    /** Whether a position is in range, which is enough where its format says that it is in degrees. */
    public static boolean possible(double x, double y) {
        return !(Math.abs(x) > 180 || Math.abs(y) > 90);
    }
}
