package dev.cordon.format.internal.graphml;

import dev.cordon.core.graph.Graph;
import dev.cordon.format.Column;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.format.internal.geometry.Wkt;
import dev.cordon.format.internal.table.network.LabelsAndShapes;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes GraphML, with listed sets as hyperedges. A character that XML would lose is written as {@code _x0009_}. */
public final class GraphMlWriter {

    /** The key of the graph's name, by which the reader knows that text is to be taken exactly as it stands. */
    static final String NAME_KEY = "cordon.name";

    private static final Pattern UNWRITABLE = Pattern.compile("[\\x00-\\x1f\\ufffe\\uffff]|_(?=x[0-9A-F]{4})");
    private static final Pattern ESCAPED = Pattern.compile("_x([0-9A-F]{4})_");

    private final NetworkData network;
    private final XMLStreamWriter xml;

    private GraphMlWriter(NetworkData network, XMLStreamWriter xml) {
        this.network = network;
        this.xml = xml;
    }

    public static void write(NetworkData network, String name, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try {
            new GraphMlWriter(network, XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).document(name);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        text.flush();
    }

    static String unescape(String text) {
        return ESCAPED.matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    private static String escape(String text) {
        return UNWRITABLE
                .matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
    }

    private void document(String name) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("graphml");
        xml.writeDefaultNamespace("http://graphml.graphdrawing.org/xmlns");
        key(NAME_KEY, "graph", "name", "string");
        key("credit", "graph", "credit", "string");
        key("crs", "graph", "crs", "string");
        key("label", "node", "label", "string");
        key("x", "node", "x", "double");
        key("y", "node", "y", "double");
        key("through", "node", "through", "boolean");
        keys("node", network.nodeColumns(), network.nodeCount());
        if (LabelsAndShapes.areExported(network)) {
            key("linkLabel", "edge", "label", "string");
            key("shape", "edge", "shape", "string");
        }
        keys("edge", network.linkColumns(), network.linkCount());
        boolean undirected = network.linkCount() > 0 && network.twoWayCount() == network.linkCount();
        open("graph", "edgedefault", undirected ? "undirected" : "directed");
        data(NAME_KEY, name);
        data("credit", network.credit());
        data("crs", network.crs());
        nodes();
        edges(undirected);
        for (int set = 0; set < network.setCount(); set++) {
            open("hyperedge", "id", network.setId(set));
            for (int node : network.setMembers(set)) {
                open("endpoint", "node", network.nodeId(node));
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.flush();
    }

    private void nodes() throws XMLStreamException {
        for (int node = 0; node < network.nodeCount(); node++) {
            open("node", "id", network.nodeId(node));
            data("label", network.nodeLabel(node));
            data("x", Numbers.format(network.x(node)));
            data("y", Numbers.format(network.y(node)));
            data("through", network.graph().through(node) ? "" : "false");
            values("node", network.nodeColumns(), node);
        }
    }

    private void edges(boolean undirected) throws XMLStreamException {
        Graph graph = network.graph();
        for (int link = 0; link < network.linkCount(); link++) {
            open(
                    "edge",
                    "id",
                    network.linkId(link),
                    "source",
                    network.nodeId(graph.from(link)),
                    "target",
                    network.nodeId(graph.to(link)));
            if (graph.twoWay(link) && !undirected) {
                xml.writeAttribute("directed", "false");
            }
            data("linkLabel", network.linkLabel(link));
            data("shape", Wkt.of(network.linkShape(link)));
            values("edge", network.linkColumns(), link);
        }
    }

    private void keys(String owner, List<Column> columns, int rows) throws XMLStreamException {
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            key(
                    owner + index,
                    owner,
                    column.name(),
                    IntStream.range(0, rows).anyMatch(column::hasText) ? "string" : "double");
        }
    }

    private void key(String id, String owner, String name, String type) throws XMLStreamException {
        open("key", "id", id, "for", owner, "attr.name", name, "attr.type", type);
        xml.writeEndElement();
    }

    /** Writes a row's cells and ends its element.  */
    private void values(String owner, List<Column> columns, int row) throws XMLStreamException {
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            data(owner + index, column.text(row));
        }
        xml.writeEndElement();
    }

    private void data(String key, String value) throws XMLStreamException {
        if (!value.isEmpty()) {
            xml.writeStartElement("data");
            xml.writeAttribute("key", key);
            xml.writeCharacters(escape(value));
            xml.writeEndElement();
        }
    }

    /** Starts an element on a new line; the attributes come as name, value, name, value. */
    private void open(String element, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            xml.writeAttribute(attributes[i], escape(attributes[i + 1]));
        }
    }
}
