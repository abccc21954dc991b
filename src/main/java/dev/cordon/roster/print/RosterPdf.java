package dev.cordon.roster.print;

import dev.cordon.download.Download;
import dev.cordon.download.Lettering;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Wording;
import dev.cordon.roster.OpenRoster;
import dev.cordon.roster.Shift;
import dev.cordon.roster.pattern.Days;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/** A roster to print. Finished pages wait in a temporary file, not in memory. */
public final class RosterPdf {
    /** More is no stack that anyone hands out, and would take minutes to write. */
    private static final int MOST_DUTIES = 5000;

    private RosterPdf() {}

    /**
     * The grid, and then each crew's sheets. One shift, and each shift of a roster that has all crews on call, gets one sheet for all its crews
     * instead. The arguments narrow it to a shift or a crew by its number, or to the shifts that start on a day.
     */
    public static Download of(
            OpenRoster roster, @Nullable Integer shift, @Nullable Integer crewNumber, @Nullable String day) {
        LocalDate date = day == null || shift != null ? null : Days.day("day", day);
        List<Shift> shifts =
                shift != null ? List.of(roster.shift(shift)) : date != null ? roster.on(date) : roster.shifts();
        Integer crew = crewNumber == null ? null : roster.crew(crewNumber);
        boolean byCrew = shift == null && !roster.row().allOnCall();
        long duties = shifts.stream().mapToLong(each -> each.onDuty().length).sum();
        if (shifts.isEmpty()) {
            throw Refusal.invalid("day", "No shift starts on %s. Ask for another day.".formatted(date));
        } else if (byCrew && crew == null && duties > MOST_DUTIES) {
            throw Refusal.invalid(
                    "day",
                    "This roster has %s, and one PDF holds %s. Print one day or one crew at a time."
                            .formatted(Wording.rounded(duties) + " duties", Wording.rounded(MOST_DUTIES)));
        }
        String extension = (shift == null ? "" : "shift-" + shift + ".") + (date == null ? "" : date + ".")
                + (crew == null ? "" : "crew-" + crewNumber + ".") + "pdf";
        return new Download(extension, Download.PDF, out -> {
            try (PDDocument document = new PDDocument(IOUtils.createTempFileOnlyStreamCache())) {
                document.getDocumentInformation().setTitle(roster.row().title());
                Lettering lettering = new Lettering(document);
                Sheets sheets = new Sheets(roster, document, lettering, shifts, crew);
                if (crew != null) {
                    sheets.ofCrew(crew, shifts);
                } else {
                    if (shifts.size() > 1 || byCrew) {
                        new PrintedGrid(roster, document, lettering).print(shifts);
                    }
                    writeAll(sheets, roster, shifts, byCrew);
                }
                document.save(out, CompressParameters.NO_COMPRESSION);
            }
        });
    }

    private static void writeAll(Sheets sheets, OpenRoster roster, List<Shift> shifts, boolean byCrew)
            throws IOException {
        if (!byCrew) {
            for (Shift shift : shifts) {
                sheets.ofShift(shift);
            }
            return;
        }
        for (int crew = 0; crew < roster.crews().size(); crew++) {
            if (sheets.concern(crew, shifts)) {
                sheets.ofCrew(crew, shifts);
            }
        }
    }
}
