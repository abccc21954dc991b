package dev.cordon.roster.print;

import dev.cordon.download.Lettering;
import dev.cordon.download.Lettering.Style;
import dev.cordon.download.Typeface;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import dev.cordon.roster.OpenRoster;
import dev.cordon.roster.Roster;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;

/** One page of a roster's PDF, filled from the top, with the heading and the foot that every page has. */
final class PdfPage implements Closeable {
    static final float MARGIN = 40;
    static final int INK = 0x000000;
    static final int GREY = 0x595959;

    private static final float BOTTOM = 68;
    private static final float LEADING = 1.3f;
    private static final Style FOOT = new Style(Typeface.REGULAR, 7, GREY);

    /** A line of text that fits its column. */
    record Line(Style style, String text) {}

    private final Lettering lettering;
    private final OpenRoster roster;
    private final PDPageContentStream page;
    private final float width;
    private boolean incomplete;

    /** How far down the page is filled. */
    private float y;

    PdfPage(
            PDDocument document,
            Lettering lettering,
            PDRectangle size,
            OpenRoster roster,
            String heading,
            String detail)
            throws IOException {
        PDPage sheet = new PDPage(size);
        document.addPage(sheet);
        this.page = new PDPageContentStream(document, sheet);
        this.lettering = lettering;
        this.roster = roster;
        this.width = size.getWidth() - 2 * MARGIN;
        this.y = size.getHeight() - MARGIN + 8;
        if (roster.row().seeded()) {
            paragraph(new Style(Typeface.BOLD, 10, 0xA12622), Roster.SEEDED);
        }
        paragraph(new Style(Typeface.REGULAR, 9, GREY), roster.row().title());
        paragraph(new Style(Typeface.BOLD, 18, 0x0B6570), heading);
        paragraph(new Style(Typeface.REGULAR, 11, INK), detail);
        endRow(9);
    }

    PDPageContentStream page() {
        return page;
    }

    float width() {
        return width;
    }

    float y() {
        return y;
    }

    boolean fits(float height) {
        return y - height >= BOTTOM;
    }

    void paragraph(Style style, String text) throws IOException {
        List<Line> lines = lines(style, text, width);
        write(lines, 0);
        y -= height(lines);
    }

    List<Line> lines(Style style, String text, float columnWidth) throws IOException {
        List<Line> lines = new ArrayList<>();
        for (String line : lettering.wrapped(style, text, columnWidth)) {
            lines.add(new Line(style, line));
        }
        return lines;
    }

    static float height(List<Line> lines) {
        return (float) lines.stream()
                .mapToDouble(line -> line.style().size() * LEADING)
                .sum();
    }

    /** Writes a column of the current row, at a distance from the left margin. */
    void write(List<Line> lines, float indent) throws IOException {
        float baseline = y;
        for (Line line : lines) {
            baseline -= line.style().size() * LEADING;
            incomplete |= !Typeface.prints(line.text());
            lettering.write(page, line.style(), Matrix.getTranslateInstance(MARGIN + indent, baseline), line.text());
        }
    }

    /** Moves down past a row, and rules it off. */
    void endRow(float height) throws IOException {
        y -= height;
        page.setLineWidth(0.6f);
        page.setStrokingColor(0.8f);
        page.moveTo(MARGIN, y);
        page.lineTo(MARGIN + width, y);
        page.stroke();
    }

    /** Writes the foot, with a few words on which page this is. */
    void foot(String which) throws IOException {
        y = BOTTOM - 5;
        boolean lacksLetters = incomplete;
        String credit = Titles.fitted(roster.result().network().credit(), 100);
        String changed = roster.replaced().isEmpty() ? "" : ", last changed " + Wording.readable(roster.changedAt());
        paragraph(FOOT, "Confidential. %s.".formatted(which));
        paragraph(FOOT, "Drawn %s%s. %s".formatted(Wording.readable(roster.row().createdAt), changed, credit));
        if (lacksLetters) {
            paragraph(FOOT, Typeface.INCOMPLETE);
        }
    }

    @Override
    public void close() throws IOException {
        page.close();
    }
}
