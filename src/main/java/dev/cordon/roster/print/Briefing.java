package dev.cordon.roster.print;

import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.place.Spot;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a crew is told about one place.
 *
 * @param title its name, with its id where that is needed
 * @param bothWays whether it is a link on which to inspect both directions
 * @param start the stop from which to inspect a link between two stops; otherwise ""
 * @param spot where to go, in the network's own coordinates
 * @param inDegrees whether those are longitude and latitude
 */
record Briefing(
        String title,
        boolean bothWays,
        String start,
        @Nullable Spot spot,
        boolean inDegrees) {

    static Briefing to(ElementNames names, int element) {
        int post = names.post(element);
        return new Briefing(
                names.title(element),
                !names.isNode(element)
                        && names.network()
                                .graph()
                                .twoWay(element - names.network().nodeCount()),
                post == element ? "" : names.place(post),
                Spot.of(names.network(), post),
                names.network().inDegrees());
    }

    /** What there is to say besides the name, a line each. */
    List<String> details() {
        return Stream.of(bothWays ? "Both directions" : "", start.isEmpty() ? "" : "Start at " + start, coordinates())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** The spot, if it is one on the globe. */
    @Nullable
    Spot position() {
        return inDegrees ? spot : null;
    }

    /** Like "42.50712, 1.52184" or "x 530140, y 180420"; "" for a place without coordinates. */
    private String coordinates() {
        if (spot == null) {
            return "";
        }
        return inDegrees ? spot.degrees() : "x %s, y %s".formatted(plain(spot.x()), plain(spot.y()));
    }

    private static String plain(double coordinate) {
        return new BigDecimal(coordinate, new MathContext(8))
                .stripTrailingZeros()
                .toPlainString();
    }
}
