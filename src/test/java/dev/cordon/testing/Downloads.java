package dev.cordon.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads downloaded files back with real parsers, and has the names that try to break out of them. */
public final class Downloads {
    public static final String FORMULA = "=SUM(A1)";
    public static final String MARKUP = "\"Όλυμπος\", <b>Київ</b>;\r\nEND:VEVENT\\n & 東";
    public static final String TITLE = "=1+1 \"Ночь\"/<i>\r\nX-Evil: 1";

    private Downloads() {}

    /** {@link Api#NETWORK} with coordinates, where s is labelled {@link #FORMULA} and a {@link #MARKUP}. */
    public static ObjectNode hostileNetwork() {
        ObjectNode network = Api.json(Api.NETWORK).put("name", TITLE);
        var nodes = network.putArray("nodes");
        nodes.addObject().put("id", "s").put("label", FORMULA).put("x", 4.5).put("y", 50.5);
        nodes.addObject().put("id", "a").put("label", MARKUP).put("x", 4.7).put("y", 50.9);
        nodes.addObject().put("id", "t").put("x", 5.1).put("y", 50.6);
        return network;
    }

    public static ObjectNode hostileGame() {
        return Api.json(Api.GAME).put("name", TITLE);
    }

    /** The body of a download that succeeded. */
    public static byte[] bytes(Response response) {
        assertThat(response.statusCode()).as(response::asString).isEqualTo(200);
        assertThat(response.header("Content-Disposition")).matches("attachment; filename=\"[\\w .-]+\"; \\S+");
        assertThat(response.header("X-Evil")).isNull();
        return response.asByteArray();
    }

    public static String fileName(Response response) {
        return URLDecoder.decode(response.header("Content-Disposition").split("UTF-8''", 2)[1], StandardCharsets.UTF_8);
    }

    public static List<NamedCsvRecord> csv(Response response) throws IOException {
        try (var reader =
                CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(new ByteArrayInputStream(bytes(response)))) {
            return reader.stream().toList();
        }
    }

    /** Each sheet's rows, the heading included. */
    public static Map<String, List<Row>> workbook(byte[] file) throws IOException {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                sheets.put(sheet.getName(), sheet.read());
            }
        }
        return sheets;
    }

    /** Each page's text, on one line. */
    public static List<String> pdf(Response response) throws IOException {
        List<String> pages = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(bytes(response))) {
            PDFTextStripper text = new PDFTextStripper();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                text.setStartPage(page);
                text.setEndPage(page);
                pages.add(text.getText(document).replaceAll("\\s+", " "));
            }
        }
        return pages;
    }
}
