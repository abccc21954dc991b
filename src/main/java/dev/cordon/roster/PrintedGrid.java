package dev.cordon.roster;

import dev.cordon.download.Lettering;
import dev.cordon.download.Lettering.Style;
import dev.cordon.download.Typeface;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.text.Titles;
import dev.cordon.roster.OpenRoster.Shift;
import dev.cordon.roster.PdfPage.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** The pages with a row for each shift and a column for each crew. A roster without crews has none. */
final class PrintedGrid {
    private static final PDRectangle LANDSCAPE =
            new PDRectangle(/* width= */ PDRectangle.A4.getHeight(), /* height= */ PDRectangle.A4.getWidth());
    private static final int CREWS_A_PAGE = 6;
    private static final float SHIFT_WIDTH = 112;
    private static final float GAP = 8;
    private static final int LONGEST_PLACE = 250;
    private static final Style HEAD = new Style(Typeface.BOLD, 8, PdfPage.INK);
    private static final Style CELL = new Style(Typeface.REGULAR, 8, PdfPage.INK);
    private static final Style QUIET = new Style(Typeface.REGULAR, 8, PdfPage.GREY);

    private final OpenRoster roster;
    private final PDDocument document;
    private final Lettering lettering;
    private final ElementNames names;

    PrintedGrid(OpenRoster roster, PDDocument document, Lettering lettering) {
        this.roster = roster;
        this.document = document;
        this.lettering = lettering;
        this.names = new ElementNames(roster.result().network(), Typeface::isDoubtful);
    }

    /** More crews than a page holds go in groups of about equal size, each with all the shifts. */
    void print() throws IOException {
        int crews = roster.crews().size();
        int groups = (crews + CREWS_A_PAGE - 1) / CREWS_A_PAGE;
        for (int group = 0; group < groups; group++) {
            for (int shift = 0; shift < roster.shifts().size(); ) {
                shift = page(group * crews / groups, (group + 1) * crews / groups, shift);
            }
        }
    }

    /** Adds a page for a range of crews from a shift on, and returns the first shift that did not fit. */
    private int page(int firstCrew, int endCrew, int firstShift) throws IOException {
        String detail = "%s. Times are in %s.".formatted(roster.row().days(), roster.row().timeZone);
        try (PdfPage paper = new PdfPage(document, lettering, LANDSCAPE, roster, "Who goes where", detail)) {
            float width = (paper.width() - SHIFT_WIDTH) / (endCrew - firstCrew);
            List<List<Line>> heads = new ArrayList<>(List.of(List.of(new Line(HEAD, "Shift"))));
            for (String crew : roster.crews().subList(firstCrew, endCrew)) {
                heads.add(paper.lines(HEAD, crew, width - GAP));
            }
            row(paper, heads, width, true);
            int next = firstShift;
            while (next < roster.shifts().size()
                    && row(
                            paper,
                            cells(paper, roster.shifts().get(next), firstCrew, endCrew, width),
                            width,
                            next == firstShift)) {
                next++;
            }
            paper.foot("This page shows every crew's places: keep it with whoever plans the shifts");
            return next;
        }
    }

    private List<List<Line>> cells(PdfPage paper, Shift shift, int firstCrew, int endCrew, float width)
            throws IOException {
        List<Line> when = paper.lines(HEAD, shift.day(), SHIFT_WIDTH - GAP);
        when.addAll(paper.lines(CELL, shift.name() + ", " + shift.clock(), SHIFT_WIDTH - GAP));
        List<List<Line>> cells = new ArrayList<>(List.of(when));
        for (int crew = firstCrew; crew < endCrew; crew++) {
            int element = shift.placeOf(crew);
            cells.add(
                    element < 0
                            ? List.of(new Line(QUIET, "Free"))
                            : paper.lines(CELL, Titles.fitted(names.title(element), LONGEST_PLACE), width - GAP));
        }
        return cells;
    }

    private static boolean row(PdfPage paper, List<List<Line>> cells, float width, boolean regardless)
            throws IOException {
        float height = (float) cells.stream().mapToDouble(PdfPage::height).max().orElse(0) + 6;
        if (!regardless && !paper.fits(height)) {
            return false;
        }
        for (int column = 0; column < cells.size(); column++) {
            paper.write(cells.get(column), column == 0 ? 0 : SHIFT_WIDTH + (column - 1) * width);
        }
        paper.endRow(height);
        return true;
    }
}
