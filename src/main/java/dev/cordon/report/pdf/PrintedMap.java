package dev.cordon.report.pdf;

import dev.cordon.core.graph.Graph;
import dev.cordon.download.Lettering;
import dev.cordon.download.Lettering.Style;
import dev.cordon.download.Typeface;
import dev.cordon.map.NodeLayout;
import dev.cordon.map.print.BaseMap;
import dev.cordon.map.print.Extents;
import dev.cordon.map.print.MapCanvas;
import dev.cordon.map.print.MapGeometry;
import dev.cordon.planning.ProvedAnswer.ElementRow;
import dev.cordon.planning.definition.Definition.FamilyChoice;
import dev.cordon.planning.place.NodeText;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import dev.cordon.report.Report;
import dev.cordon.result.OpenResult;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** A result's map in vectors, as a one-page PDF that the report embeds. Its size is bounded whatever the network's. */
final class PrintedMap {
    private static final float WIDTH = 500;
    private static final float HEIGHT = 385;
    private static final float LEGEND_HEIGHT = 20;
    private static final float PADDING = 26;

    private static final Rectangle2D FRAME = new Rectangle2D.Double(0, LEGEND_HEIGHT, WIDTH, HEIGHT - LEGEND_HEIGHT);

    private static final int FLOW = 0xE39A2D;
    private static final int WITNESS = 0xB3261E;
    private static final int START = 0x2B4FA8;
    private static final int END = 0x7A3E9D;

    private static final int MOST_MARKS = 3000;
    private static final int MOST_LABELS = 40;
    private static final int FLOW_WIDTHS = 4;
    private static final int MOST_NAMED_ENDS = 8;
    private static final int LONGEST_PIN = 44;
    private static final Style LEGEND = new Style(Typeface.REGULAR, 7.5f, MapCanvas.INK);

    private final Report report;
    private final OpenResult result;
    private final Graph graph;
    private final MapGeometry geometry;
    private final MapCanvas canvas;
    private final BaseMap base;
    private final Set<Integer> named = new LinkedHashSet<>();
    private double legendEnd = 4;

    private PrintedMap(Report report, MapCanvas canvas) {
        this.report = report;
        this.result = report.result();
        this.graph = result.network().graph();
        this.canvas = canvas;
        Extents extents = new Extents(result.network(), positions(result));
        this.geometry = new MapGeometry(
                extents, zooms(result) ? extents.around(subject(result)) : extents.whole(), FRAME, PADDING);
        this.base = new BaseMap(geometry, canvas);
    }

    /** A network so small that every node is named is shown whole. */
    private static boolean zooms(OpenResult result) {
        return result.network().nodeCount() > MOST_LABELS && subject(result).length > 0;
    }

    private static NodeLayout positions(OpenResult result) {
        return NodeLayout.of(result.network(), result.definition().family().type());
    }

    /** The elements that the map is about. */
    private static int[] subject(OpenResult result) {
        return IntStream.concat(
                        result.inspected().mapToInt(ElementRow::element),
                        IntStream.of(result.answer().witness()))
                .toArray();
    }

    static byte[] of(Report report) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage paper = new PDPage(new PDRectangle(WIDTH, HEIGHT));
            document.addPage(paper);
            try (PDPageContentStream page = new PDPageContentStream(document, paper)) {
                new PrintedMap(report, new MapCanvas(page, new Lettering(document), FRAME)).draw();
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out);
            return out.toByteArray();
        }
    }

    /** What a reader must know to read the map rightly. */
    static String note(Report report) {
        NodeLayout positions = positions(report.result());
        long inspected = report.result().inspected().count();
        String note = switch (positions.kind()) {
            case GEOGRAPHIC, PLANAR ->
                "Drawn from the network's coordinates"
                        + (report.result().network().hasShapes() ? "." : ", with links as plain lines.");
            case LAYOUT -> "A diagram: the network has no coordinates, so positions mean nothing.";
            case HASSE -> "Each step lies above those that come before it.";
        };
        if (zooms(report.result())) {
            note += " It shows the part that the answer is about.";
        }
        if (positions.guessed() > 0) {
            note += " Placed by their neighbours, for want of coordinates: %s."
                    .formatted(Wording.counted(positions.guessed(), "node"));
        }
        if (inspected > 0) {
            note += " A larger dot is inspected more often; numbers are those of the table of checkpoints.";
        }
        return inspected <= MOST_MARKS
                ? note
                : note + " Only the %s most inspected places are marked.".formatted(Wording.rounded(MOST_MARKS));
    }

    private void draw() throws IOException {
        base.roads();
        if (result.game()) {
            flow();
        }
        BitSet witness = new BitSet();
        Arrays.stream(result.answer().witness()).forEach(witness::set);
        links(link -> witness.get(graph.element(link)), WITNESS, 2.2);
        for (int link : geometry.links(link -> geometry.detailed())) {
            base.arrow(link, MapCanvas.GREY, 4.5);
        }
        base.scale();
        base.credit();
        nodes(witness);
        List<ElementRow> inspected = result.inspected().limit(MOST_MARKS).toList();
        checkpoints(inspected);
        ends();
        names(inspected.subList(0, Math.min(inspected.size(), Printout.CHECKPOINTS)));
    }

    /** On a small network every node is named, and the pins need only numbers. */
    private void names(List<ElementRow> pinned) throws IOException {
        boolean small = graph.nodeCount() <= MOST_LABELS;
        for (int node = 0; small && node < graph.nodeCount(); node++) {
            base.name(node);
        }
        for (int at = 0; at < pinned.size(); at++) {
            int element = pinned.get(at).element();
            String name = result.names().brief(element);
            boolean plain = small || !Typeface.prints(name);
            canvas.pin(at + 1, plain ? "" : Titles.fitted(name, LONGEST_PIN), geometry.at(element));
        }
        if (!small) {
            pinned.forEach(row -> named.remove(row.element()));
            for (int node : named) {
                base.name(node);
            }
            pinned.forEach(row -> named.add(row.element()));
            base.names(MOST_LABELS, named);
        }
    }

    private void links(IntPredicate chosen, int colour, double width) throws IOException {
        base.draw(geometry.links(chosen), colour, width);
    }

    private void flow() throws IOException {
        List<ElementRow> loaded = result.elements().stream()
                .filter(row -> row.flow() > 0 && row.element() >= graph.nodeCount())
                .toList();
        double most = loaded.stream().mapToDouble(ElementRow::flow).max().orElse(0);
        byte[] widths = new byte[graph.linkCount()];
        for (ElementRow row : loaded) {
            widths[row.element() - graph.nodeCount()] = (byte) Math.ceil(FLOW_WIDTHS * row.flow() / most);
        }
        for (int step = 1; step <= FLOW_WIDTHS; step++) {
            int width = step;
            links(link -> widths[link] == width, FLOW, geometry.detailed() ? 0.6 + 0.7 * step : 0.3 + 0.4 * step);
        }
        if (!loaded.isEmpty()) {
            lineInLegend("Adversary's flow", FLOW);
        }
    }

    private void nodes(BitSet witness) throws IOException {
        boolean few = graph.nodeCount() <= (geometry.detailed() ? MOST_MARKS : MOST_LABELS);
        for (int node = 0; few && node < graph.nodeCount(); node++) {
            canvas.disc(geometry.at(node), 2.2, MapCanvas.GREY);
            canvas.reserve(geometry.at(node), 4);
        }
        for (int node :
                witness.get(0, graph.nodeCount()).stream().limit(MOST_MARKS).toArray()) {
            canvas.disc(geometry.at(node), few ? 3.5 : 1.1, WITNESS);
        }
        if (!witness.isEmpty()) {
            lineInLegend("The " + report.result().answered().member() + " named above", WITNESS);
        }
    }

    private void checkpoints(List<ElementRow> inspected) throws IOException {
        boolean crowded = inspected.size() > 60;
        for (ElementRow row : inspected) {
            double radius = (crowded ? 0.7 : 2.7)
                    + 3.5 * Math.sqrt(row.marginal() / inspected.get(0).marginal());
            Point2D at = geometry.at(row.element());
            canvas.disc(at, radius * 1.1 + 0.2, MapCanvas.WHITE);
            canvas.disc(at, radius, MapCanvas.CHECKPOINT);
            canvas.reserve(at, radius);
        }
        if (!inspected.isEmpty()) {
            canvas.disc(inLegend("Checkpoint"), 3.5, MapCanvas.CHECKPOINT);
        }
    }

    private void ends() throws IOException {
        FamilyChoice family = result.definition().family();
        ends("Source", family.sources(), 3, START);
        ends("Target", family.targets(), 4, END);
        ends("Root", family.root().isEmpty() ? List.of() : List.of(family.root()), 3, START);
        ends("Terminal", family.terminals(), 4, END);
    }

    private void ends(String name, List<String> ids, int corners, int colour) throws IOException {
        for (String id : ids.subList(0, Math.min(ids.size(), MOST_MARKS))) {
            int node = NodeText.index(result.network(), id);
            Point2D at = geometry.at(node);
            if (FRAME.contains(at)) {
                canvas.polygon(at, ids.size() > 12 ? 2.6 : 4.4, corners, Math.PI / 2, colour);
                if (ids.size() <= MOST_NAMED_ENDS) {
                    canvas.reserve(at, 4);
                    named.add(node);
                }
            }
        }
        if (!ids.isEmpty()) {
            canvas.polygon(inLegend(name), 4, corners, Math.PI / 2, colour);
        }
    }

    private void lineInLegend(String name, int colour) throws IOException {
        Point2D at = inLegend(name);
        canvas.pen(colour, 2.2);
        canvas.line(MapCanvas.beside(at, -4.5, 0), MapCanvas.beside(at, 4.5, 0));
    }

    /** Adds a name to the legend, and returns where its symbol goes. */
    private Point2D inLegend(String name) throws IOException {
        Point2D symbol = new Point2D.Double(legendEnd + 8, LEGEND_HEIGHT / 2);
        canvas.text(name, legendEnd + 17, symbol.getY() - 2.6, LEGEND);
        legendEnd += 28 + canvas.width(name, LEGEND);
        return symbol;
    }
}
