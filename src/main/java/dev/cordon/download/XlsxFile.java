package dev.cordon.download;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.cordon.format.Numbers;
import dev.cordon.platform.TemporaryFile;
import dev.cordon.platform.text.Titles;
import dev.cordon.platform.text.Wording;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Tables as a workbook, a sheet each. Text is written in place and rows are flushed in batches, so nothing grows with
 * the file. A table that a sheet cannot hold is cut short, which its last row and a last sheet both say.
 */
public final class XlsxFile {
    /** A little below the 1,048,576 rows that a sheet can have. */
    private static final int MOST_ROWS = 1_000_000;

    private static final int LONGEST_CELL = 32_767;
    private static final int ROWS_A_BATCH = 1000;
    private static final int HEAD_BYTES = 1024;
    private static final int WIDEST_COLUMN = 70;
    /** What a spreadsheet would read as an escaped character. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private XlsxFile() {}

    public static Download of(List<DownloadTable> sheets) {
        return of(sheets, 0);
    }

    /** A workbook that opens on the sheet with this index. */
    public static Download of(List<DownloadTable> sheets, int opensOn) {
        return new Download("xlsx", Download.XLSX, out -> write(sheets, opensOn, MOST_ROWS, out));
    }

    static void write(List<DownloadTable> sheets, int opensOn, int mostRows, OutputStream out) throws IOException {
        try (TemporaryFile draft = new TemporaryFile()) {
            try (OutputStream file = new BufferedOutputStream(draft.output())) {
                writeDraft(sheets, opensOn, mostRows, file);
            }
            copyWithoutSizes(draft.path(), out);
        }
    }

    /** The library says that every sheet has one cell, and streaming readers such as openpyxl's believe it. */
    private static void copyWithoutSizes(Path draft, OutputStream out) throws IOException {
        try (ZipFile parts = new ZipFile(draft.toFile())) {
            ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out));
            for (ZipEntry part : parts.stream().toList()) {
                zip.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream in = parts.getInputStream(part)) {
                    String head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
                    zip.write(head.replace("<dimension ref=\"A1\"/>", "").getBytes(ISO_8859_1));
                    in.transferTo(zip);
                }
            }
            zip.close();
        }
    }

    private static void writeDraft(List<DownloadTable> sheets, int opensOn, int mostRows, OutputStream out)
            throws IOException {
        Workbook workbook = new Workbook(out, "Cordon", null);
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
        workbook.setActiveTab(opensOn);
        List<List<Object>> cuts = new ArrayList<>();
        for (DownloadTable sheet : sheets) {
            if (!write(sheet, mostRows, workbook)) {
                cuts.add(List.of(sheet.name(), cutShort(mostRows)));
            }
        }
        if (!cuts.isEmpty()) {
            write(new DownloadTable("Cut short", List.of("table", "note"), cuts::stream), MOST_ROWS, workbook);
        }
        workbook.finish();
    }

    private static String cutShort(int rows) {
        return "This table is cut short after %s. Download it as CSV to get all of it."
                .formatted(Wording.counted(rows, "row"));
    }

    /** Returns whether every row was written. */
    private static boolean write(DownloadTable table, int mostRows, Workbook workbook) throws IOException {
        Worksheet sheet = workbook.newWorksheet(table.name());
        int[] widths = new int[table.columns().size()];
        write(table.columns(), sheet, 0, widths);
        sheet.range(0, 0, 0, widths.length - 1)
                .style()
                .bold()
                .fillColor("E8F3F4")
                .set();
        sheet.freezePane(0, 1);
        Iterator<List<Object>> rows = table.rows().get().iterator();
        int written = 0;
        while (written < mostRows && rows.hasNext()) {
            write(rows.next(), sheet, ++written, widths);
            if (written % ROWS_A_BATCH == 0) {
                sheet.flush();
            }
        }
        boolean whole = !rows.hasNext();
        if (!whole) {
            sheet.inlineString(written + 1, 0, cutShort(written));
            sheet.style(written + 1, 0).bold().set();
        }
        sheet.finish();
        return whole;
    }

    private static void write(List<?> cells, Worksheet sheet, int row, int[] widths) {
        for (int column = 0; column < cells.size(); column++) {
            int width = Math.min(WIDEST_COLUMN, write(cells.get(column), sheet, row, column) + 2);
            if (width > widths[column]) {
                widths[column] = width;
                sheet.width(column, width);
            }
        }
    }

    /** Returns about how many characters the cell shows. */
    private static int write(Object cell, Worksheet sheet, int row, int column) {
        if (cell instanceof Double number && !Double.isFinite(number)) {
            return write(Numbers.format(number), sheet, row, column);
        } else if (cell instanceof Number number) {
            sheet.value(row, column, number);
            return 11;
        } else if (cell instanceof Boolean flag) {
            sheet.value(row, column, flag);
            return 6;
        } else if (cell instanceof OffsetDateTime time) {
            sheet.value(row, column, time.toLocalDateTime());
            sheet.style(row, column).format("yyyy-mm-dd hh:mm").set();
            return 16;
        }
        String text = Titles.fitted(cell.toString(), LONGEST_CELL);
        if (!text.isEmpty()) {
            sheet.inlineString(row, column, ESCAPE.matcher(text).replaceAll("_x005F_"));
        }
        return text.length();
    }
}
