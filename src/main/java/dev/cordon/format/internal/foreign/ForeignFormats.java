package dev.cordon.format.internal.foreign;

import dev.cordon.format.SourceFile;
import dev.cordon.format.internal.Upload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Knows formats that Cordon does not read, so that a refusal can name the format and say what to export instead. */
public final class ForeignFormats {
    private static final String TABLE = "Export the table as CSV.";
    private static final String GRAPH = "Export the network as GraphML or CSV.";
    private static final String LAYER = "Export the layer as GeoJSON, for example from QGIS.";
    private static final String PACKED = "Unpack it, or pack the files as a zip.";
    private static final String PICTURE = "Upload the network as a table, with a row for each link.";

    /** {@code start} matches the first bytes as Latin-1, or the first characters of a text. */
    private record Known(Pattern start, String name, String advice) {
        Known(String start, String name, String advice) {
            this(Pattern.compile(start, Pattern.DOTALL), name, advice);
        }

        String refusal() {
            return "this is %s, which Cordon does not read. %s".formatted(name, advice);
        }
    }

    private static final List<Known> BINARY = List.of(
            new Known("PAR1[\\x00-\\x1f]", "a Parquet file", TABLE),
            new Known("ARROW1\\x00|FEA1\\x00", "an Arrow or Feather file", TABLE),
            new Known("\\x89HDF|\\x0e\\x03\\x13\\x01", "an HDF or OMX file", TABLE),
            new Known("\\x93NUMPY", "a NumPy array", TABLE),
            new Known("MATLAB [0-9.]+ MAT", "a MATLAB file", TABLE),
            new Known("\\x80[\\x02-\\x05][\\x95c}\\]]", "a Python pickle", GRAPH),
            new Known("RD[XA][23]\n|X\n\\x00", "R's own data format", TABLE),
            new Known("<stata_dta>|\\$FL[23]@", "a Stata or SPSS file", TABLE),
            new Known("\\x00\\x01\\x00\\x00Standard (Jet|ACE)", "an Access database", TABLE),
            new Known("SQLite format 3\\x00", "an SQLite database", TABLE),
            new Known("\\xd0\\xcf\\x11\\xe0", "an old Excel file, or one with a password", "Save it as XLSX or CSV."),
            new Known("fgb\\x03", "FlatGeobuf", LAYER),
            new Known("AC10[0-9]{2}\\x00", "an AutoCAD drawing", LAYER),
            new Known("\\xff\\xe0\\x04o5m", "OpenStreetMap's o5m", "Convert it to PBF, for example with osmium."),
            new Known("7z\\xbc\\xaf", "a 7-Zip archive", PACKED),
            new Known("Rar!\\x1a", "a RAR archive", PACKED),
            new Known("\\xfd7zXZ", "an xz archive", PACKED),
            new Known("\\x28\\xb5\\x2f\\xfd", "a Zstandard archive", PACKED),
            new Known(".{256}\\x00ustar", "a tar archive", PACKED),
            new Known("%PDF-", "a PDF document", PICTURE),
            new Known("\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|II\\*\\x00|MM\\x00\\*", "a picture", PICTURE));

    private static final String REMARKS = "(?:(?://|[#%])[^\n]*+\\s*+|/\\*.{0,2000}?\\*/\\s*+){0,50}";
    private static final List<Known> TEXT = List.of(
            new Known("(?i)(Creator \"|" + REMARKS + "graph\\s*\\[)", "GML", GRAPH),
            new Known("(?i)" + REMARKS + "(strict )?(di)?graph\\s*(\"[^\"]*\"|\\w*)\\s*\\{", "Graphviz DOT", GRAPH),
            new Known("(?i)" + REMARKS + "\\*(vertices|network)", "Pajek", GRAPH),
            new Known("%%MatrixMarket", "Matrix Market", GRAPH),
            new Known(REMARKS + "@nodes\\s", "LEMON's graph format", GRAPH),
            new Known("nodedef>", "GDF", GRAPH),
            new Known("(?=/[/*])" + REMARKS + "[{\\[]", "JSON with comments", "Remove them."),
            new Known("(?i)<(!doctype html|table[ >])", "a web page", TABLE),
            new Known("\\{\\s*\"columns\"\\s*:\\s*\\[|\\{\"[^\"]+\":\\{\"0\":", "a pandas table by columns", TABLE),
            new Known("\\{(?![^\n]*\"(Feature|links|edges)\")[^\n]*}\\s*\n\\{", "JSON Lines", TABLE),
            new Known("\\$VISION", "a Visum network", "Export its list of links as CSV."),
            new Known("\\[(TITLE|JUNCTIONS)]\\s", "an EPANET or SWMM model", "Export its pipes as CSV."),
            new Known("0\\s+SECTION\\s+2\\s", "an AutoCAD drawing (DXF)", LAYER),
            new Known("\\{.{0,200}\"type\"\\s*:\\s*\"Topology\"", "TopoJSON", LAYER),
            new Known(
                    "\\{.{0,300}\"(osm3s\"|generator\"\\s*:\\s*\"Overpass)",
                    "Overpass JSON",
                    "Ask Overpass for XML, or export the result as GeoJSON."));

    private ForeignFormats() {}

    /** The refusal of a text that starts in a known format, if it does. */
    static Optional<String> ofText(String head) {
        return first(TEXT, head).map(Known::refusal);
    }

    /** The refusal of a file in a known binary format, if it is in one. */
    public static Optional<String> ofBytes(SourceFile file) throws IOException {
        return first(BINARY, new String(Upload.start(file, 300), StandardCharsets.ISO_8859_1))
                .map(Known::refusal);
    }

    /** What to do about XML with this root element. */
    public static String ofXml(String root) {
        return switch (root) {
            case "gexf" -> "Cordon does not read GEXF. Export the network as GraphML.";
            case "kml", "gpx" -> "Cordon does not read %s. %s".formatted(root.toUpperCase(Locale.ROOT), LAYER);
            case "FeatureCollection" -> "Cordon does not read GML layers. " + LAYER;
            case "net", "network" -> "Cordon does not read the networks of SUMO or MATSim. Export their links as CSV.";
            case "Workbook" -> "Cordon does not read Excel 2003 XML. Save it as XLSX.";
            case "html" -> "It is a web page. Download the file itself.";
            default -> "Export the network as GraphML.";
        };
    }

    private static Optional<Known> first(List<Known> formats, String start) {
        return formats.stream()
                .filter(format -> format.start().matcher(start).lookingAt())
                .findFirst();
    }
}
