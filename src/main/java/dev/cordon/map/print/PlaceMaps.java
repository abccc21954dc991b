package dev.cordon.map.print;

import dev.cordon.download.Lettering;
import dev.cordon.format.NetworkData;
import dev.cordon.map.NodeLayout;
import dev.cordon.planning.place.ElementNames;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.util.Matrix;

/**
 * The small maps that show a crew its place: a close-up, and beside it the whole network with a dot. Each is stored in
 * the document once, however many shifts use it.
 */
public final class PlaceMaps {
    public static final float WIDTH = 300;
    public static final float HEIGHT = 112;

    private static final Rectangle2D CLOSE_UP = new Rectangle2D.Double(0, 0, 210, HEIGHT);
    private static final Rectangle2D OVERVIEW = new Rectangle2D.Double(214, 0, WIDTH - 214, HEIGHT);
    private static final int MOST_NAMES = 12;
    private static final int MARK = 0xC2261C;

    private interface Drawing {
        void onto(PDPageContentStream page) throws IOException;
    }

    private final PDDocument document;
    private final Lettering lettering;
    private final NetworkData network;
    private final ElementNames names;
    private final Extents extents;
    private final MapGeometry whole;
    private final PDFormXObject overview;
    private final Map<Integer, PDFormXObject> closeUps = new HashMap<>();

    /** For a network whose positions are {@link NodeLayout#located}. */
    public PlaceMaps(PDDocument document, Lettering lettering, NetworkData network) throws IOException {
        this.document = document;
        this.lettering = lettering;
        this.network = network;
        this.names = new ElementNames(network);
        this.extents = new Extents(network, NodeLayout.of(network));
        this.whole = new MapGeometry(extents, extents.whole(), OVERVIEW, 2.5);
        this.overview = stored(document, OVERVIEW, page -> {
            BaseMap map = new BaseMap(whole, new MapCanvas(page, lettering, OVERVIEW));
            map.roads();
            map.scale();
        });
    }

    /** Draws an element's maps with their lower left corner at a point of the page. */
    public void draw(PDPageContentStream page, int element, float x, float y) throws IOException {
        PDFormXObject closeUp = closeUps.get(element);
        if (closeUp == null) {
            closeUp = stored(document, CLOSE_UP, form -> closeUp(new MapCanvas(form, lettering, CLOSE_UP), element));
            closeUps.put(element, closeUp);
        }
        page.saveGraphicsState();
        page.transform(Matrix.getTranslateInstance(x, y));
        page.drawForm(closeUp);
        page.drawForm(overview);
        mark(new MapCanvas(page, lettering, OVERVIEW), whole.at(names.post(element)), 2.4);
        page.restoreGraphicsState();
    }

    private void closeUp(MapCanvas canvas, int element) throws IOException {
        MapGeometry geometry = new MapGeometry(extents, extents.around(element), CLOSE_UP, 9);
        BaseMap map = new BaseMap(geometry, canvas);
        map.roads();
        int link = element - network.nodeCount();
        if (link >= 0) {
            map.draw(new int[] {link}, MARK, 2.4);
            map.arrow(link, MARK, 7);
            map.reserve(link);
        }
        map.scale();
        map.credit();
        Point2D post = geometry.at(names.post(element));
        mark(canvas, post, 3.6);
        canvas.reserve(post, 4);
        Set<Integer> named = new HashSet<>();
        for (int node : link < 0
                ? new int[] {element}
                : new int[] {network.graph().from(link), network.graph().to(link)}) {
            // A junction's streets are named along them.
            if (!network.nodeLabel(node).isEmpty() || names.place(node).equals(names.id(node))) {
                map.dot(node, 2, MARK);
                map.name(node);
                named.add(node);
            }
        }
        map.names(MOST_NAMES, named);
    }

    private static void mark(MapCanvas canvas, Point2D point, double radius) throws IOException {
        canvas.disc(point, radius + 1.2, MapCanvas.WHITE);
        canvas.disc(point, radius, MARK);
    }

    private static PDFormXObject stored(PDDocument document, Rectangle2D frame, Drawing drawing) throws IOException {
        // Only for this kind of form does PDFBox embed the letters that are written into it.
        PDAppearanceStream form = new PDAppearanceStream(document);
        PDRectangle box = new PDRectangle(
                (float) frame.getX(), (float) frame.getY(), (float) frame.getWidth(), (float) frame.getHeight());
        form.setBBox(box);
        form.setResources(new PDResources());
        try (PDPageContentStream page =
                new PDPageContentStream(document, form, form.getStream().createOutputStream(COSName.FLATE_DECODE))) {
            drawing.onto(page);
            page.setStrokingColor(0.7f);
            page.setLineWidth(1);
            page.addRect(box.getLowerLeftX(), box.getLowerLeftY(), box.getWidth(), box.getHeight());
            page.stroke();
        }
        return form;
    }
}
