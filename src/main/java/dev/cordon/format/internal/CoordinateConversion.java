package dev.cordon.format.internal;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.FormatException;
import dev.cordon.format.ImportOption;
import dev.cordon.format.internal.crs.CoordinateSystem;
import dev.cordon.format.internal.geometry.Degrees;
import dev.cordon.format.internal.geometry.Ground;
import dev.cordon.format.internal.geometry.Polylines;
import dev.cordon.format.internal.store.NetworkDraft;
import dev.cordon.format.internal.store.ShapeFitting;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the coordinates of an import mean. Readers work in the file's own numbers, so that points which are equal there
 * stay equal, and the conversion comes last.
 */
public final class CoordinateConversion {
    /** A survey grid is within this share of the ground, and its own figures are the ones that its users know. */
    private static final double GRID_ERROR = 0.005;

    private final Reading reading;
    private String declared = "";
    private boolean convertsUnasked;
    private boolean alwaysDegrees;
    private boolean resolved;
    private @Nullable CoordinateSystem system;

    public CoordinateConversion(Reading reading) {
        this.reading = reading;
    }

    /** Notes the system that a file names. Its numbers are kept unless the user names a system too. */
    public void declare(String text) {
        if (declared.isEmpty() && !text.isBlank()) {
            declared = text.strip();
            resolved = false;
        }
    }

    /** Notes the system of a format that is converted without being asked. */
    public void declareAndConvert(String text) {
        declare(text);
        convertsUnasked = true;
    }

    /** For a format that has longitude and latitude by definition. */
    public void declareDegrees() {
        alwaysDegrees = true;
    }

    /** Whether the file or the user names a system, readable or not. */
    public boolean isNamed() {
        return (!declared.isEmpty() && !isSetAside()) || isChosen();
    }

    private boolean isChosen() {
        String given = reading.options.get(ImportOption.CRS);
        return given != null
                && !isSetAside()
                && !given.equals(ImportOption.AS_IN_FILE)
                && !given.equals(CoordinateSystem.nameOf(declared));
    }

    private boolean isSetAside() {
        return reading.options.is(ImportOption.CRS, ImportOption.NONE);
    }

    /** The user's system, or else the file's if it can be read. {@code crs=none} sets the file's aside. */
    public Optional<CoordinateSystem> system() {
        if (!resolved) {
            resolved = true;
            String given = reading.setting(ImportOption.CRS, "");
            try {
                system = isChosen() ? CoordinateSystem.of(given) : isNamed() ? CoordinateSystem.of(declared) : null;
            } catch (FormatException e) {
                if (isChosen()) {
                    throw new FormatException(e.getMessage() + ". For crs, give a code such as EPSG:27700, or none.");
                }
                reading.warnings.add(
                        "The coordinates were kept as they are: %s. To convert them, give its EPSG code (crs)."
                                .formatted(e.getMessage()));
            }
            reading.settings.put(ImportOption.CRS, system != null ? system.name() : isSetAside() ? given : "");
        }
        return Optional.ofNullable(system);
    }

    /**
     * As {@link #system}, for so many points. Files are often labelled with the wrong system, so one that puts the outermost
     * of them nowhere on earth is set aside with a warning.
     */
    public Optional<CoordinateSystem> systemFor(int points, IntToDoubleFunction x, IntToDoubleFunction y) {
        CoordinateSystem known = system().orElse(null);
        if (known != null && !isChosen()) {
            try {
                for (IntToDoubleFunction axis : List.of(x, y)) {
                    for (int side : new int[] {-1, 1}) {
                        IntStream.range(0, points)
                                .filter(point -> !Double.isNaN(axis.applyAsDouble(point)))
                                .reduce((one, other) ->
                                        side * axis.applyAsDouble(one) >= side * axis.applyAsDouble(other)
                                                ? one
                                                : other)
                                .ifPresent(point -> known.toDegrees(x.applyAsDouble(point), y.applyAsDouble(point)));
                    }
                }
            } catch (FormatException e) {
                reading.warnings.add(
                        "The file names the coordinate system %s, but its coordinates do not fit that, so they were kept as they are. Name the right system (crs)."
                                .formatted(quote(known.name())));
                // An export must not claim that such numbers are degrees.
                declared = known.isGeographic() ? "" : known.definition();
                system = null;
                reading.settings.put(ImportOption.CRS, "");
            }
        }
        return Optional.ofNullable(system);
    }

    private boolean converts() {
        return convertsUnasked || reading.options.has(ImportOption.CRS);
    }

    /** A line's length on the ground in a known system. */
    public double metres(double[] line, CoordinateSystem known) {
        double ground = Ground.metres(known.toDegrees(line));
        double grid = Polylines.length(line) * known.unitMetres();
        return !converts() && !known.isGeographic() && Math.abs(grid - ground) <= GRID_ERROR * ground ? grid : ground;
    }

    /** Fits the shapes to the nodes, and converts both or else records their system. */
    public void finish() {
        NetworkDraft network = reading.network;
        ShapeFitting.fit(network).stream()
                .forEach(link -> reading.warnings.add(
                        "The shapes of these links lie far from their nodes, so they were left out; check that both have the same coordinate system",
                        quote(network.nodeId(network.from(link))) + " to " + quote(network.nodeId(network.to(link)))));
        if (alwaysDegrees) {
            network.crs(Degrees.SYSTEM);
        } else if (IntStream.range(0, network.nodeCount()).anyMatch(network::isPlaced)) {
            CoordinateSystem known =
                    systemFor(network.nodeCount(), network::x, network::y).orElse(null);
            if (known == null) {
                network.crs(isSetAside() ? "" : declared);
            } else if (converts()) {
                convert(network, known);
            } else {
                network.crs(known.definition());
            }
        }
    }

    private void convert(NetworkDraft network, CoordinateSystem known) {
        for (int node = 0; node < network.nodeCount(); node++) {
            if (network.isPlaced(node)) {
                double[] point = converted(known, network.x(node), network.y(node));
                network.position(node, point[0], point[1]);
            }
        }
        for (int link = 0; link < network.linkCount(); link++) {
            network.shapes.set(link, converted(known, network.shapes.get(link)));
        }
        network.crs(Degrees.SYSTEM);
        if (known.isShiftUnknown()) {
            reading.warnings.add(
                    "The shift from the datum of %s to WGS 84 is not known here, so positions may be a few hundred metres off. Lengths are not affected."
                            .formatted(quote(known.name())));
        }
    }

    /** Seven decimals of a degree are a centimetre. */
    private static double[] converted(CoordinateSystem known, double... points) {
        double[] degrees = known.toDegrees(points);
        for (int at = 0; at < degrees.length; at++) {
            boolean unmoved = Math.abs(degrees[at] - points[at]) < 1e-10;
            degrees[at] = unmoved ? points[at] : Math.rint(degrees[at] * 1e7) / 1e7 + 0.0;
        }
        return degrees;
    }
}
