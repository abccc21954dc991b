package dev.cordon.format;

import static dev.cordon.format.FormatException.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One import in progress: the network so far, the user's corrections, and what there is to report. */
final class Reading {
    final ImportOptions options;
    final NetworkBuilder network = new NetworkBuilder();
    final Warnings warnings = new Warnings();
    final List<String> sources = new ArrayList<>();
    final List<String> targets = new ArrayList<>();
    final List<String> files = new ArrayList<>();
    final List<Preview.Sample> samples = new ArrayList<>();
    final Map<ImportOption, String> settings = new EnumMap<>(ImportOption.class);

    @Nullable
    String team;

    private final BitSet declared = new BitSet();

    Reading(ImportOptions options) {
        this.options = options;
    }

    /** The user's value for the option or else the guess, noted for the preview. */
    String setting(ImportOption option, String guess) {
        String given = options.get(option);
        String value = given == null ? guess : given;
        settings.put(option, value);
        return value;
    }

    /** Whether a link is two-way, given what the file says. */
    boolean twoWay(boolean inFile) {
        return options.has(ImportOption.DIRECTION) ? options.is(ImportOption.DIRECTION, "two-way") : inFile;
    }

    /** Adds a node that the file lists in its own right, which it may do once. */
    int declare(String id) {
        int node = network.node(id);
        if (declared.get(node)) {
            throw new FormatException(
                    "the node %s is listed twice. Remove one, or give it another id.".formatted(quote(id)));
        }
        declared.set(node);
        return node;
    }

    /** Points out the nodes that only links or sets name, in a file that ought to list them all. */
    void reportUndeclared(String file) {
        if (declared.isEmpty()) {
            return;
        }
        String sentence = file + " does not list these nodes, so they were added; check their spelling";
        for (int node = declared.nextClearBit(0); node < network.nodeCount(); node = declared.nextClearBit(node + 1)) {
            warnings.add(sentence, quote(network.nodeId(node)));
        }
    }

    void leaveOut(String file) {
        warnings.add("These files or sheets are no part of the network and were left out", file);
    }

    Imported finish() {
        if (network.nodeCount() == 0) {
            throw new FormatException("there are no nodes, links or sets. Add at least one.");
        }
        applyFirstThroughNode();
        NetworkData data = network.build();
        String repeated = network.repeatedLinkId();
        if (repeated != null) {
            warnings.add("Link ids repeat (%s is one), so every link has its position as its id, from 1."
                    .formatted(quote(repeated)));
        }
        Oddities.report(data, warnings);
        if (data.linkCount() > 0) {
            int twoWay = data.twoWayCount();
            setting(ImportOption.DIRECTION, twoWay == 0 ? "one-way" : twoWay == data.linkCount() ? "two-way" : "");
            settings.putIfAbsent(ImportOption.FIRST_THROUGH_NODE, "");
        }
        return new Imported(data, warnings.list(), List.copyOf(sources), List.copyOf(targets), team);
    }

    private void applyFirstThroughNode() {
        String first =
                setting(ImportOption.FIRST_THROUGH_NODE, settings.getOrDefault(ImportOption.FIRST_THROUGH_NODE, ""));
        if (first.isEmpty()) {
            return;
        }
        long firstThrough = Long.parseLong(first);
        for (int node = 0; node < network.nodeCount(); node++) {
            String id = network.nodeId(node);
            // A file that counts from 0 and says 1 has no zones: 1 is the format's word for "all nodes".
            if (firstThrough > 1 && Spelling.isPlain(id) && Double.parseDouble(id) < (double) firstThrough) {
                network.through(node, false);
            }
        }
    }
}
