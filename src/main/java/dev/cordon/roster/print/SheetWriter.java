package dev.cordon.roster.print;

import dev.cordon.download.Lettering;
import dev.cordon.download.Lettering.Style;
import dev.cordon.download.Typeface;
import dev.cordon.format.NetworkData;
import dev.cordon.map.NodeLayout;
import dev.cordon.map.print.PlaceMaps;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.planning.place.Spot;
import dev.cordon.platform.text.Titles;
import dev.cordon.roster.OpenRoster;
import dev.cordon.roster.RosterNotes;
import dev.cordon.roster.print.PdfPage.Line;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;

/** Lays rows out on pages under a heading and the planner's notes. A row with a place gets a box to tick and a small map. */
final class SheetWriter {
    /** Different places in one document. Each map is a search of the whole network. */
    private static final int MOST_MAPS = 500;

    private static final int LONGEST_TEXT = 400;
    private static final float INDENT = 18;
    private static final float GAP = 10;
    private static final Style TITLE = new Style(Typeface.BOLD, 12.5f, 0x0B6570);
    private static final Style LEAD = new Style(Typeface.BOLD, 11, PdfPage.INK);
    private static final Style TEXT = new Style(Typeface.REGULAR, 10.5f, PdfPage.INK);
    private static final Style DETAIL = new Style(Typeface.REGULAR, 9, PdfPage.INK);
    private static final Style NOTE = new Style(Typeface.BOLD, 9, PdfPage.INK);

    /**
     * A row of a sheet.
     *
     * @param title whether it heads the rows after it, with which it then shares a page if they fit on one
     * @param lead who or when
     * @param network that of the place to show; null in a row without one
     */
    record Row(
            boolean title,
            String lead,
            String text,
            List<String> details,
            String note,
            @Nullable NetworkData network,
            int element) {
        static Row title(String lead, List<String> details) {
            return new Row(true, lead, "", details, "", null, -1);
        }

        static Row remark(String text) {
            return new Row(false, "", text, List.of(), "", null, -1);
        }
    }

    private final OpenRoster roster;
    private final PDDocument document;
    private final Lettering lettering;
    private final boolean tooManyPlaces;
    private final Map<NetworkData, Optional<PlaceMaps>> maps = new HashMap<>();

    /** For a document with so many different places that want a map. */
    SheetWriter(OpenRoster roster, PDDocument document, Lettering lettering, long places) {
        this.roster = roster;
        this.document = document;
        this.lettering = lettering;
        this.tooManyPlaces = places > MOST_MAPS;
    }

    /**
     * Starts a page, and adds more until all rows are written.
     *
     * @param which what the foot calls the sheet
     */
    void sheet(String heading, String detail, String which, List<Row> rows, boolean withMaps) throws IOException {
        int next = 0;
        for (int number = 1; number == 1 || next < rows.size(); number++) {
            try (PdfPage page = new PdfPage(document, lettering, PDRectangle.A4, roster, heading, detail)) {
                notes(page);
                int first = next;
                while (next < rows.size() && (next == first || page.fits(heightFrom(next, rows, page, withMaps)))) {
                    write(page, rows.get(next++), withMaps);
                }
                page.foot("%s, page %d%s%s"
                        .formatted(
                                which,
                                number,
                                next < rows.size() ? ", continued overleaf" : "",
                                withMaps ? aboutMaps(rows.subList(first, next)) : ""));
            }
        }
    }

    /** On every page, since a crew may carry only one. */
    private void notes(PdfPage page) throws IOException {
        RosterNotes notes = roster.notes();
        if (!notes.note.isEmpty() || !notes.contact.isEmpty()) {
            page.paragraph(TEXT, notes.note);
            page.paragraph(LEAD, notes.contact.isEmpty() ? "" : "Call: " + notes.contact);
            page.endRow(7);
        }
    }

    private String aboutMaps(List<Row> rows) throws IOException {
        for (Row row : rows) {
            if (row.network != null && tooManyPlaces && row.network.hasCoordinates()) {
                return ". Too many places for maps: print one day or one crew to get them";
            } else if (row.network != null && mapsOf(row, true) != null) {
                return ". Go to the red dot, or anywhere on the thick red line"
                        + (row.network.inDegrees() ? "; north is up" : "");
            }
        }
        return "";
    }

    private @Nullable PlaceMaps mapsOf(Row row, boolean withMaps) throws IOException {
        NetworkData network = row.network;
        if (network == null
                || !withMaps
                || tooManyPlaces
                || Spot.of(network, new ElementNames(network).post(row.element)) == null) {
            return null;
        } else if (!maps.containsKey(network)) {
            maps.put(
                    network,
                    NodeLayout.of(network).located()
                            ? Optional.of(new PlaceMaps(document, lettering, network))
                            : Optional.empty());
        }
        return maps.get(network).orElse(null);
    }

    /** The height of a row or, for a title, of all rows up to the next title. */
    private float heightFrom(int at, List<Row> rows, PdfPage page, boolean withMaps) throws IOException {
        float height = 0;
        int row = at;
        do {
            boolean mapped = mapsOf(rows.get(row), withMaps) != null;
            height += height(lines(page, rows.get(row), mapped), mapped);
        } while (rows.get(at).title && ++row < rows.size() && !rows.get(row).title);
        return height;
    }

    private static float height(List<Line> lines, boolean mapped) {
        return Math.max(PdfPage.height(lines), mapped ? PlaceMaps.HEIGHT + 2 : 0) + 9;
    }

    private static List<Line> lines(PdfPage page, Row row, boolean mapped) throws IOException {
        float width = page.width() - INDENT - (mapped ? PlaceMaps.WIDTH + GAP : 0);
        List<Line> lines = page.lines(row.title ? TITLE : LEAD, row.lead, width);
        lines.addAll(page.lines(
                TEXT, Titles.fitted(row.text, row.network == null ? 3 * LONGEST_TEXT : LONGEST_TEXT), width));
        for (String detail : row.details) {
            lines.addAll(page.lines(DETAIL, Titles.fitted(detail, LONGEST_TEXT / 2), width));
        }
        lines.addAll(page.lines(NOTE, row.note, width));
        return lines;
    }

    private void write(PdfPage page, Row row, boolean withMaps) throws IOException {
        PlaceMaps map = mapsOf(row, withMaps);
        List<Line> lines = lines(page, row, map != null);
        page.write(lines, row.title ? 0 : INDENT);
        if (row.network != null) {
            page.page().setStrokingColor(0.2f);
            page.page().addRect(PdfPage.MARGIN, page.y() - 15, 10, 10);
            page.page().stroke();
        }
        if (map != null) {
            map.draw(
                    page.page(),
                    row.element,
                    PdfPage.MARGIN + page.width() - PlaceMaps.WIDTH,
                    page.y() - 5.5f - PlaceMaps.HEIGHT);
        }
        page.endRow(height(lines, map != null));
    }
}
