package dev.cordon.roster.print;

import dev.cordon.download.Lettering;
import dev.cordon.download.Lettering.Style;
import dev.cordon.download.Typeface;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.text.Titles;
import dev.cordon.roster.OpenRoster;
import dev.cordon.roster.Shift;
import dev.cordon.roster.print.PdfPage.Line;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** The pages with a row for each shift and a column for each crew. A roster without crews has none. */
final class PrintedGrid {
    private static final PDRectangle LANDSCAPE =
            new PDRectangle(/* width= */ PDRectangle.A4.getHeight(), /* height= */ PDRectangle.A4.getWidth());
    private static final int CREWS_A_PAGE = 6;
    private static final float SHIFT_WIDTH = 112;
    private static final float GAP = 8;
    private static final int LONGEST_CELL = 330;
    private static final int LEAST_PLACE = 22;
    private static final Style HEAD = new Style(Typeface.BOLD, 8, PdfPage.INK);
    private static final Style CELL = new Style(Typeface.REGULAR, 8, PdfPage.INK);
    private static final Style QUIET = new Style(Typeface.REGULAR, 8, PdfPage.GREY);

    private final OpenRoster roster;
    private final PDDocument document;
    private final Lettering lettering;

    PrintedGrid(OpenRoster roster, PDDocument document, Lettering lettering) {
        this.roster = roster;
        this.document = document;
        this.lettering = lettering;
    }

    /** More crews than a page holds go in groups of about equal size, each with the shifts in which one of them has a part. */
    void print(List<Shift> shifts) throws IOException {
        int crews = roster.crews().size();
        int groups = (crews + CREWS_A_PAGE - 1) / CREWS_A_PAGE;
        for (int group = 0; group < groups; group++) {
            int first = group * crews / groups;
            int end = (group + 1) * crews / groups;
            Deque<Shift> left = shifts.stream()
                    .filter(shift -> IntStream.range(first, end).anyMatch(crew -> roster.concerns(crew, shift)))
                    .collect(Collectors.toCollection(ArrayDeque::new));
            while (!left.isEmpty()) {
                page(first, end, left);
            }
        }
    }

    /** Adds a page for a range of crews, and takes from the shifts those that fit on it. */
    private void page(int firstCrew, int endCrew, Deque<Shift> left) throws IOException {
        String detail = "%s. Times are in %s.".formatted(roster.row().days().text(), roster.row().timeZone);
        try (PdfPage page = new PdfPage(document, lettering, LANDSCAPE, roster, "Who goes where", detail)) {
            float width = (page.width() - SHIFT_WIDTH) / (endCrew - firstCrew);
            List<List<Line>> heads = new ArrayList<>(List.of(List.of(new Line(HEAD, "Shift"))));
            for (String crew : roster.crews().subList(firstCrew, endCrew)) {
                heads.add(page.lines(HEAD, crew, width - GAP));
            }
            row(page, heads, width, true);
            for (boolean first = true;
                    !left.isEmpty() && row(page, cells(page, left.getFirst(), firstCrew, endCrew, width), width, first);
                    first = false) {
                left.removeFirst();
            }
            page.foot("This page shows every crew's places: keep it with whoever plans the shifts");
        }
    }

    private List<List<Line>> cells(PdfPage page, Shift shift, int firstCrew, int endCrew, float width)
            throws IOException {
        List<Line> when = page.lines(HEAD, shift.day(), SHIFT_WIDTH - GAP);
        when.addAll(page.lines(CELL, shift.name() + ", " + shift.clock(), SHIFT_WIDTH - GAP));
        List<List<Line>> cells = new ArrayList<>(List.of(when));
        ElementNames names = new ElementNames(shift.result().network(), Typeface::isDoubtful);
        for (List<String> texts : GridCells.of(roster, shift, names).subList(firstCrew, endCrew)) {
            List<Line> lines = new ArrayList<>();
            for (String text : texts) {
                lines.addAll(page.lines(
                        text.equals("Free") ? QUIET : CELL,
                        Titles.fitted(text, Math.max(LEAST_PLACE, LONGEST_CELL / texts.size())),
                        width - GAP));
            }
            cells.add(lines);
        }
        return cells;
    }

    private static boolean row(PdfPage page, List<List<Line>> cells, float width, boolean regardless)
            throws IOException {
        float height = (float) cells.stream().mapToDouble(PdfPage::height).max().orElse(0) + 6;
        if (!regardless && !page.fits(height)) {
            return false;
        }
        for (int column = 0; column < cells.size(); column++) {
            page.write(cells.get(column), column == 0 ? 0 : SHIFT_WIDTH + (column - 1) * width);
        }
        page.endRow(height);
        return true;
    }
}
