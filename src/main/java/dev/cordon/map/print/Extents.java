package dev.cordon.map.print;

import dev.cordon.format.NetworkData;
import dev.cordon.map.NodeLayout;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The box that each element takes among a network's {@link NodeLayout}, to choose a map's window and what is in it. */
public final class Extents {
    private static final int LINKS_SAMPLED = 1000;
    private static final double LEAST_METRES = 260;

    private final NetworkData network;
    private final NodeLayout positions;

    /** The least x, least y, greatest x and greatest y of each link in turn. */
    private final float[] boxes;

    private final double usualLink;

    public Extents(NetworkData network, NodeLayout positions) {
        this.network = network;
        this.positions = positions;
        this.boxes = new float[4 * network.linkCount()];
        for (int link = 0; link < network.linkCount(); link++) {
            double[] course = positions.course(network, link);
            for (int at = 0; at < course.length; at++) {
                int least = 4 * link + at % 2;
                boxes[least] = (float) (at < 2 ? course[at] : Math.min(boxes[least], course[at]));
                boxes[least + 2] = (float) (at < 2 ? course[at] : Math.max(boxes[least + 2], course[at]));
            }
        }
        double[] sizes = IntStream.iterate(
                        0, link -> link < network.linkCount(), link -> link + 1 + network.linkCount() / LINKS_SAMPLED)
                .mapToObj(link -> of(network.graph().element(link)))
                .mapToDouble(box -> Math.hypot(box.getWidth(), box.getHeight()))
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        this.usualLink = sizes.length == 0 ? NodeLayout.SIZE / 10 : sizes[sizes.length / 2];
    }

    NetworkData network() {
        return network;
    }

    NodeLayout positions() {
        return positions;
    }

    public Rectangle2D whole() {
        Rectangle2D whole = new Rectangle2D.Double(0, 0, positions.width(), positions.height());
        for (int at = 0; at < boxes.length; at += 2) {
            whole.add(boxes[at], boxes[at + 1]);
        }
        return whole;
    }

    /** A window on some elements, with enough of their surroundings to know them by. */
    public Rectangle2D around(int... elements) {
        Rectangle2D box = Arrays.stream(elements)
                .mapToObj(this::of)
                .reduce(Rectangle2D::createUnion)
                .orElseGet(this::whole);
        double metres = positions.metresAUnit(box.getCenterY());
        double least = Math.max(2.5 * usualLink, metres > 0 ? LEAST_METRES / metres : 0);
        double width = Math.max(least, 1.15 * box.getWidth());
        double height = Math.max(least, 1.15 * box.getHeight());
        return new Rectangle2D.Double(box.getCenterX() - width / 2, box.getCenterY() - height / 2, width, height);
    }

    private Rectangle2D of(int element) {
        if (element < network.nodeCount()) {
            return new Rectangle2D.Double(positions.x(element), positions.y(element), 0, 0);
        }
        int at = 4 * (element - network.nodeCount());
        return new Rectangle2D.Double(
                boxes[at], boxes[at + 1], boxes[at + 2] - boxes[at], boxes[at + 3] - boxes[at + 1]);
    }

    /** The drawn links that may cross a window. */
    int[] linksIn(Rectangle2D window) {
        double left = window.getMinX();
        double top = window.getMinY();
        double right = window.getMaxX();
        double bottom = window.getMaxY();
        return IntStream.range(0, network.linkCount())
                .filter(link -> boxes[4 * link] <= right
                        && boxes[4 * link + 2] >= left
                        && boxes[4 * link + 1] <= bottom
                        && boxes[4 * link + 3] >= top
                        && positions.draws(link))
                .toArray();
    }
}
