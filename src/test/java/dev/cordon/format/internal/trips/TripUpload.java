package dev.cordon.format.internal.trips;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.trips.Trips;
import dev.cordon.format.NetworkData;
import dev.cordon.format.NetworkDocument;
import dev.cordon.format.Numbers;
import dev.cordon.format.SourceFile;
import dev.cordon.format.TripData;
import dev.cordon.format.TripPreview;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Files made in a test, read as trips for a network; and a table as short text to compare. */
final class TripUpload {
    /** A line of four stations, the first two of which are in zone 1. */
    static final NetworkData LINE = network("""
            {"nodes": [{"id": "a", "label": "Alder Road", "columns": {"zone_id": 1}},
                       {"id": "b", "label": "Birch Park", "columns": {"zone_id": 1}},
                       {"id": "c", "label": "Château", "columns": {"zone_id": 2}},
                       {"id": "d", "label": "Dock Street", "columns": {"zone_id": 3}}],
             "links": [{"from": "a", "to": "b", "twoWay": true}, {"from": "b", "to": "c", "twoWay": true},
                       {"from": "c", "to": "d", "twoWay": true}]}""");

    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final Map<String, String> options = new HashMap<>();
    private NetworkData network = LINE;

    static NetworkData network(String document) {
        return NetworkDocument.read(new ByteArrayInputStream(document.getBytes(UTF_8)))
                .network();
    }

    static TripUpload text(String text) {
        return new TripUpload().and("od.csv", text);
    }

    TripUpload and(String name, String text) {
        return and(name, text.getBytes(UTF_8));
    }

    TripUpload and(String name, byte[] bytes) {
        files.put(name, bytes);
        return this;
    }

    TripUpload with(String option, String value) {
        options.put(option, value);
        return this;
    }

    TripUpload on(NetworkData other) {
        network = other;
        return this;
    }

    TripPreview preview() {
        List<SourceFile> sources = new ArrayList<>();
        try {
            try {
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    sources.add(new SourceFile(
                            file.getKey(), Files.write(Files.createTempFile("trips", null), file.getValue())));
                }
                return TripFileReader.preview(sources, network, options);
            } finally {
                for (SourceFile source : sources) {
                    Files.delete(source.path());
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    String pairs() {
        return pairs(preview().tableOrThrow());
    }

    /** The pairs of an upload that must draw no warning. */
    String cleanPairs() {
        assertThat(warnings()).isEmpty();
        return pairs();
    }

    String warnings() {
        TripPreview preview = preview();
        preview.tableOrThrow();
        return String.join("\n", preview.warnings());
    }

    String refusal() {
        TripPreview preview = preview();
        if (preview.refusal() == null) {
            throw new AssertionError("Imported as " + pairs(preview.table()));
        }
        return preview.refusal().getMessage();
    }

    /** Such as {@code a>b 30 @2.5 | b>a 12}. */
    static String pairs(TripData table) {
        Trips trips = table.pairs();
        return IntStream.range(0, trips.pairCount())
                .mapToObj(pair -> table.places().get(trips.from()[pair]) + ">"
                        + table.places().get(trips.to()[pair])
                        + " " + Numbers.format(trips.count()[pair])
                        + (Double.isNaN(trips.fare()[pair]) ? "" : " @" + Numbers.format(trips.fare()[pair])))
                .collect(Collectors.joining(" | "));
    }
}
