package dev.cordon.format.internal;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.core.graph.Graph;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.format.internal.geometry.Polylines;
import dev.cordon.format.internal.store.Ids;
import dev.cordon.format.internal.store.LongIndex;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Points out what is legal in a network but more often a slip: ids that nearly match, and roads listed twice. */
final class Oddities {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\+?0*([0-9]+?)(?:[.,]0+)?");
    private static final Pattern ROUNDED = Pattern.compile("[0-9][.,][0-9]+E\\+[0-9]+");
    /** R writes 100000 as 1e+05. */
    private static final Pattern EXPONENT = Pattern.compile("[1-9](\\.[0-9]+)?e\\+[01][0-9]");

    private static final Pattern SEPARATOR = Pattern.compile("\\s*[;|,]\\s*");
    private static final Pattern GAPS = Pattern.compile("[\\p{Z}\\s]+");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final int LONGEST_NUMBER = 40;

    private Oddities() {}

    static void report(NetworkData network, Warnings warnings) {
        reportLookalikes(network, warnings);
        reportDoubledTwoWayLinks(network, warnings);
        reportListsAsIds(network, warnings);
    }

    private static void reportLookalikes(NetworkData network, Warnings warnings) {
        Ids essences = new Ids();
        int[] firstNode = new int[network.nodeCount()];
        for (int node = 0; node < network.nodeCount(); node++) {
            String id = network.nodeId(node);
            String essence = essence(id);
            if (essence.equals(id) || essence.isEmpty()) {
                continue;
            }
            if (ROUNDED.matcher(id).matches()) {
                warnings.add(
                        "These ids look rounded by a spreadsheet, which may have merged nodes;"
                                + " format the column as text and export it again",
                        quote(id));
            }
            int known = essences.size();
            int index = essences.add(essence);
            if (index == known) {
                firstNode[index] = node;
            }
            int other = index == known ? network.nodeIndex(essence) : firstNode[index];
            if (other >= 0) {
                warnings.add(
                        "These ids look alike but are separate nodes; if they mean one node, spell them the same",
                        quote(id) + " and " + quote(network.nodeId(other)));
            }
        }
    }

    /** What is left of an id without letter case, spacing, a closing period, leading zeros and a zero fraction. */
    private static String essence(String id) {
        if (id.charAt(0) != '0' && id.chars().allMatch(c -> c > '.' && c <= 'z')) {
            return id.toLowerCase(Locale.ROOT);
        }
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(id, Normalizer.Form.NFKC))
                .replaceAll("");
        String text = GAPS.matcher(visible).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
        if (text.length() > LONGEST_NUMBER) {
            return text;
        }
        if (EXPONENT.matcher(text).matches()) {
            return Numbers.format(Double.parseDouble(text));
        }
        var number = WHOLE_NUMBER.matcher(text);
        return number.matches() ? number.group(1) : text.replaceFirst("[.,;]$", "");
    }

    private static void reportDoubledTwoWayLinks(NetworkData network, Warnings warnings) {
        Graph graph = network.graph();
        long[] pairs = IntStream.range(0, graph.linkCount())
                .filter(graph::twoWay)
                .filter(straightOrDrawnTwice(network))
                .mapToLong(link -> pair(graph.from(link), graph.to(link)))
                .sorted()
                .toArray();
        long[] doubled = LongStream.of(pairs)
                .filter(pair -> (int) (pair >> 32) < (int) pair
                        && Arrays.binarySearch(pairs, pair((int) pair, (int) (pair >> 32))) >= 0)
                .toArray();
        // A few such pairs are parallel roads, and making every link one-way for their sake would be wrong.
        if (4L * doubled.length > pairs.length) {
            LongStream.of(doubled)
                    .distinct()
                    .forEach(pair -> warnings.add(
                            "Most nodes are joined by a two-way link in each direction; both were kept, so if they are"
                                    + " one road, set the direction to one-way",
                            name(network, (int) (pair >> 32)) + " and " + name(network, (int) pair)));
        }
    }

    static String name(NetworkData network, int node) {
        return quote(network.nodeLabel(node).isEmpty() ? network.nodeId(node) : network.nodeLabel(node));
    }

    /** An id such as "a;b;c", where a and b are nodes themselves. */
    private static void reportListsAsIds(NetworkData network, Warnings warnings) {
        for (int node = 0; node < network.nodeCount(); node++) {
            String id = network.nodeId(node);
            if ((id.indexOf(';') > 0 || id.indexOf('|') > 0 || id.indexOf(',') > 0)
                    && SEPARATOR
                                    .splitAsStream(id)
                                    .filter(part -> network.nodeIndex(part) >= 0)
                                    .count()
                            > 1) {
                warnings.add(
                        "These ids list several nodes, but each became one node; for a link to each, choose the format \"adjacency\"",
                        quote(id));
            }
        }
    }

    private static long pair(int from, int to) {
        return ((long) from << 32) | to;
    }

    /** The links that may be one road with an opposite link: those with a bend only if another has the same bends. */
    private static IntPredicate straightOrDrawnTwice(NetworkData network) {
        LongIndex drawn = new LongIndex();
        for (int link = 0; network.hasShapes() && link < network.linkCount(); link++) {
            drawn.add(fingerprint(network.linkShape(link)));
        }
        return link -> {
            double[] shape = network.linkShape(link);
            return shape.length <= 4 || drawn.indexOf(fingerprint(Polylines.reversed(shape))) >= 0;
        };
    }

    private static long fingerprint(double[] line) {
        long hash = 0;
        for (double coordinate : line) {
            hash = (Long.rotateLeft(hash, 29) ^ Double.doubleToLongBits(coordinate)) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }
}
