package dev.cordon.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cordon.download.Download;
import dev.cordon.download.GeoJsonHeader;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.ProvedAnswer.ElementRow;
import dev.cordon.planning.report.Documents;
import dev.cordon.platform.Refusal;
import dev.cordon.result.OpenResult;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Every node and link as a GeoJSON feature with its part in the result. One that has no position has no geometry. */
public final class GeoJsonReport {
    private final OpenResult result;
    private final NetworkData network;
    private final BitSet witness = new BitSet();

    private GeoJsonReport(OpenResult result) {
        this.result = result;
        this.network = result.network();
        Arrays.stream(result.answer().witness()).forEach(witness::set);
    }

    public static Download of(Report report) {
        if (!report.result().network().hasCoordinates()) {
            throw Refusal.conflict("This result's network has no coordinates, so it has no GeoJSON. Download another"
                    + " format, or give the nodes an x and a y and run the scenario again.");
        }
        return new Download("geojson", Download.GEOJSON, out -> new GeoJsonReport(report.result()).write(out));
    }

    private void write(OutputStream out) throws IOException {
        try (JsonGenerator json = Documents.MAPPER.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeStringField("name", result.row().name);
            GeoJsonHeader.write(network, json);
            json.writeArrayFieldStart("features");
            BitSet written = new BitSet();
            for (ElementRow row : result.elements()) {
                feature(row, json);
                written.set(row.element());
            }
            int size = network.graph().elementCount();
            for (int rest = written.nextClearBit(0); rest < size; rest = written.nextClearBit(rest + 1)) {
                feature(new ElementRow(rest, 0, 0, 0, false), json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void feature(ElementRow row, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeFieldName("geometry");
        geometry(row.element(), json);
        json.writeObjectFieldStart("properties");
        json.writeStringField("element", network.elementId(row.element()));
        json.writeStringField("place", result.names().place(row.element()));
        json.writeNumberField("marginal", row.marginal());
        json.writeNumberField("flow", row.flow());
        json.writeNumberField("capacityPrice", row.capacityPrice());
        json.writeObjectField("critical", result.answer().critical() == null ? null : row.critical());
        json.writeBooleanField("witness", witness.get(row.element()));
        json.writeEndObject();
        json.writeEndObject();
    }

    private void geometry(int element, JsonGenerator json) throws IOException {
        int link = element - network.nodeCount();
        int from = link < 0 ? element : network.graph().from(link);
        int to = link < 0 ? element : network.graph().to(link);
        if (Double.isNaN(network.x(from)) || Double.isNaN(network.x(to))) {
            json.writeNull();
            return;
        }
        json.writeStartObject();
        json.writeStringField("type", link < 0 ? "Point" : "LineString");
        json.writeObjectField("coordinates", link < 0 ? point(from) : points(network.linkLine(link)));
        json.writeEndObject();
    }

    private static double[][] points(double[] line) {
        return IntStream.range(0, line.length / 2)
                .mapToObj(point -> new double[] {line[2 * point], line[2 * point + 1]})
                .toArray(double[][]::new);
    }

    private double[] point(int node) {
        return new double[] {network.x(node), network.y(node)};
    }
}
