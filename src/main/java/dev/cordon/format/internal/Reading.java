package dev.cordon.format.internal;

import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.format.FormatException;
import dev.cordon.format.ImportOption;
import dev.cordon.format.ImportOptions;
import dev.cordon.format.Imported;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Preview;
import dev.cordon.format.internal.store.NetworkDraft;
import dev.cordon.format.internal.text.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One import in progress: the network so far, the user's corrections, and what there is to report. */
public final class Reading {
    public final ImportOptions options;
    public final NetworkDraft network = new NetworkDraft();
    public final CoordinateConversion positions = new CoordinateConversion(this);
    public final Warnings warnings = new Warnings();
    public final List<String> sources = new ArrayList<>();
    public final List<String> targets = new ArrayList<>();
    public final List<String> files = new ArrayList<>();
    public final List<Preview.Sample> samples = new ArrayList<>();
    public final List<Preview.DirectionValue> directions = new ArrayList<>();
    public final Map<ImportOption, String> settings = new EnumMap<>(ImportOption.class);

    /** The lines that a table of links may name by {@code geometry_id}. */
    public final Map<String, double[]> sharedShapes = new HashMap<>();

    @Nullable
    public String team;

    private final BitSet declared = new BitSet();

    public Reading(ImportOptions options) {
        this.options = options;
    }

    /** The user's value for the option or else the guess, noted for the preview. */
    public String setting(ImportOption option, String guess) {
        String given = options.get(option);
        String value = given == null ? guess : given;
        settings.put(option, value);
        return value;
    }

    /** The distance that the user gave for the option, or NaN. */
    public double metres(ImportOption option) {
        String given = setting(option, "");
        if (!given.matches("|[0-9]{1,5}|[0-9]{0,5}[.,][0-9]{1,20}")) {
            throw new FormatException("%s cannot be %s. Give a distance in metres, such as 0.5."
                            .formatted(option.key(), quote(given)))
                    .at("");
        }
        return given.isEmpty() ? Double.NaN : Double.parseDouble(given.replace(',', '.'));
    }

    /** Whether a link is two-way, given what the file says. */
    public boolean twoWay(boolean inFile) {
        return options.has(ImportOption.DIRECTION) ? options.is(ImportOption.DIRECTION, "two-way") : inFile;
    }

    /** Adds a node that the file lists in its own right, which it may do once. */
    public int declare(String id) {
        int node = network.node(id);
        if (declared.get(node)) {
            throw new FormatException(
                    "the node %s is listed twice. Remove one, or give it another id.".formatted(quote(id)));
        }
        declared.set(node);
        return node;
    }

    /** Points out the nodes that only links or sets name, in a file that ought to list them all. */
    public void reportUndeclared(String file) {
        if (declared.isEmpty()) {
            return;
        }
        String sentence = file + " does not list these nodes, so they were added; check their spelling";
        for (int node = declared.nextClearBit(0); node < network.nodeCount(); node = declared.nextClearBit(node + 1)) {
            warnings.add(sentence, quote(network.nodeId(node)));
        }
    }

    public void leaveOut(String file) {
        warnings.add("These files or sheets are no part of the network and were left out", file);
    }

    public Imported finish(Function<NetworkDraft, NetworkData> builder) {
        if (network.nodeCount() == 0) {
            throw new FormatException("there are no nodes, links or sets. Add at least one.");
        }
        applyFirstThroughNode();
        positions.finish();
        NetworkData data = builder.apply(network);
        String repeated = network.repeatedLinkId();
        if (repeated != null) {
            warnings.add("Link ids repeat (%s is one), so every link has its position as its id, from 1."
                    .formatted(quote(repeated)));
        }
        Oddities.report(data, warnings);
        if (settings.getOrDefault(ImportOption.FIRST_THROUGH_NODE, "").isEmpty()
                && settings.containsKey(ImportOption.FORMAT)) {
            Zones.report(data, warnings);
        }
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
