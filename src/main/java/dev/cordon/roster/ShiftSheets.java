package dev.cordon.roster;

import dev.cordon.download.Lettering;
import dev.cordon.download.Lettering.Style;
import dev.cordon.download.Typeface;
import dev.cordon.format.NetworkData;
import dev.cordon.map.NodeLayout;
import dev.cordon.map.print.PlaceMaps;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import dev.cordon.roster.OpenRoster.Post;
import dev.cordon.roster.OpenRoster.Shift;
import dev.cordon.roster.PdfPage.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;

/**
 * The sheets that crews take with them: each place in words, with its coordinates and a small map. Each shift starts on
 * a page of its own, so that staff see no other shift.
 */
final class ShiftSheets {
    /** Different places in one document. Each map is a search of the whole network. */
    private static final int MOST_MAPS = 500;

    /** A shift with more places than this, and no crews to hand them to, is a plain checklist. */
    private static final int MOST_MAPS_WITHOUT_CREWS = 20;

    private static final int LONGEST_PLACE = 300;
    private static final float INDENT = 18;
    private static final float GAP = 10;
    private static final Style WHO = new Style(Typeface.BOLD, 11, PdfPage.INK);
    private static final Style PLACE = new Style(Typeface.REGULAR, 10.5f, PdfPage.INK);
    private static final Style DETAIL = new Style(Typeface.REGULAR, 9, PdfPage.INK);
    private static final Style SMALL = new Style(Typeface.REGULAR, 7.5f, PdfPage.GREY);

    /** A row of a sheet: who or when, and the element to inspect, or -1 with a remark in its stead. */
    private record Entry(String lead, String remark, int element) {}

    private final OpenRoster roster;
    private final PDDocument document;
    private final Lettering lettering;
    private @Nullable PlaceMaps maps;
    private String aboutMaps = "";

    ShiftSheets(OpenRoster roster, PDDocument document, Lettering lettering) {
        this.roster = roster;
        this.document = document;
        this.lettering = lettering;
    }

    void ofShifts(List<Shift> shifts) throws IOException {
        prepareMaps(shifts.stream().filter(this::hasMaps).flatMapToInt(shift -> Arrays.stream(shift.elements())));
        for (Shift shift : shifts) {
            int count = shift.elements().length;
            List<Entry> entries = new ArrayList<>();
            for (Post post : roster.posts(shift)) {
                entries.add(new Entry(post.crew(), "", post.element()));
            }
            List<String> free = roster.free(shift);
            if (count > 0 && !free.isEmpty()) {
                entries.add(
                        new Entry("", "Free in this shift: " + Titles.fitted(Wording.joined(free), 1000) + ".", -1));
            }
            sheet(
                    shift.name() + ", " + shift.day(),
                    "%s, %s%s. %s."
                            .formatted(
                                    shift.clock(),
                                    roster.row().timeZone,
                                    clockChange(shift),
                                    count == 0
                                            ? "Inspect nothing in this shift"
                                            : "Inspect " + Wording.counted(count, "place")),
                    "Shift %d of %d".formatted(shift.number(), roster.shifts().size()),
                    entries,
                    hasMaps(shift));
        }
    }

    /** One crew's shifts, and nothing of the other crews. */
    void ofCrew(int crew, List<Shift> shifts) throws IOException {
        List<Entry> entries = shifts.stream()
                .map(shift -> new Entry(
                        shift.day(),
                        shift.name() + ", " + shift.clock() + clockChange(shift)
                                + (shift.placeOf(crew) < 0 ? ". Free." : ""),
                        shift.placeOf(crew)))
                .toList();
        prepareMaps(entries.stream().mapToInt(Entry::element).filter(element -> element >= 0));
        String name = roster.crews().get(crew);
        sheet(name, "Your places. Times are in %s.".formatted(roster.row().timeZone), name, entries, true);
    }

    private static String clockChange(Shift shift) {
        return shift.clocksChange() ? ". The clocks change: it lasts " + Wording.counted(shift.hours(), "hour") : "";
    }

    private boolean hasMaps(Shift shift) {
        return !roster.crews().isEmpty() || shift.elements().length <= MOST_MAPS_WITHOUT_CREWS;
    }

    private void prepareMaps(IntStream elements) throws IOException {
        NetworkData network = roster.result().network();
        long places = elements.distinct().count();
        if (places == 0 || !network.hasCoordinates() || !NodeLayout.of(network).located()) {
            return;
        } else if (places > MOST_MAPS) {
            aboutMaps = ". Too many places for maps: print one shift or one crew to get them";
            return;
        }
        maps = new PlaceMaps(document, lettering, network);
        aboutMaps =
                ". Go to the red dot, or anywhere on the thick red line" + (network.inDegrees() ? "; north is up" : "");
    }

    private void sheet(String heading, String detail, String which, List<Entry> entries, boolean withMaps)
            throws IOException {
        int next = 0;
        for (int page = 1; page == 1 || next < entries.size(); page++) {
            try (PdfPage paper = new PdfPage(document, lettering, PDRectangle.A4, roster, heading, detail)) {
                int first = next;
                while (next < entries.size() && row(paper, entries.get(next), withMaps ? maps : null, next == first)) {
                    next++;
                }
                paper.foot("%s, page %d%s%s"
                        .formatted(
                                which,
                                page,
                                next < entries.size() ? ", continued overleaf" : "",
                                withMaps && !entries.isEmpty() ? aboutMaps : ""));
            }
        }
    }

    /** Returns false, having drawn nothing, if the page has no room for it. */
    private boolean row(PdfPage paper, Entry entry, @Nullable PlaceMaps drawn, boolean regardless) throws IOException {
        Briefing to = entry.element() < 0 ? null : Briefing.to(roster.names(), entry.element());
        PlaceMaps map = to == null || to.spot() == null ? null : drawn;
        float width = paper.width() - INDENT - (map == null ? 0 : PlaceMaps.WIDTH + GAP);
        List<Line> lines = paper.lines(WHO, entry.lead(), width);
        lines.addAll(paper.lines(DETAIL, entry.remark(), width));
        if (to != null) {
            lines.addAll(paper.lines(PLACE, Titles.fitted(to.place(), LONGEST_PLACE), width));
            for (String detail : to.details()) {
                lines.addAll(paper.lines(DETAIL, Titles.fitted(detail, LONGEST_PLACE / 3), width));
            }
            lines.addAll(paper.lines(SMALL, Titles.fitted(to.id(), LONGEST_PLACE / 2), width));
        }
        float height = Math.max(PdfPage.height(lines), map == null ? 0 : PlaceMaps.HEIGHT + 2) + 9;
        if (!regardless && !paper.fits(height)) {
            return false;
        }
        paper.write(lines, INDENT);
        if (to != null) {
            paper.page().setStrokingColor(0.2f);
            paper.page().addRect(PdfPage.MARGIN, paper.y() - 15, 10, 10);
            paper.page().stroke();
        }
        if (map != null) {
            float left = PdfPage.MARGIN + paper.width() - PlaceMaps.WIDTH;
            map.draw(paper.page(), entry.element(), left, paper.y() - 5.5f - PlaceMaps.HEIGHT);
        }
        paper.endRow(height);
        return true;
    }
}
