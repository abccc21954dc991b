package dev.cordon.format;

import static dev.cordon.format.FormatException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the files of an upload apart by their content, and hands each to its reader. */
final class Contents {
    private static final Pattern PAPERWORK =
            Pattern.compile("(?i)(.*/)?(readme|licen[cs]e|copying)[^/]*|.*\\.(md|prj|cpg|qmd)");
    private static final Pattern OTHER_FORMAT = Pattern.compile(
            "(?is)((strict )?(di)?graph\\s*[\\w\"]*\\s*[\\[{]|Creator \"|\\*(vertices|network)|%%MatrixMarket|%PDF).*");

    /** A file that is a whole network, in one of the formats of {@link ImportOption#FORMAT}. */
    private record Whole(String format, TextFile file) {}

    private final Reading reading;
    private final List<Whole> wholes = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();

    /** Why files could not be read. That only matters if the upload holds nothing else. */
    private final List<FormatException> unreadable = new ArrayList<>();

    Contents(Reading reading) {
        this.reading = reading;
    }

    void sort(Upload upload, Workbooks workbooks) throws IOException {
        reading.setting(ImportOption.FORMAT, "");
        for (SourceFile file : upload.workbooks) {
            List<Table> sheets = workbooks.read(file);
            tables.addAll(sheets);
            sheets.forEach(sheet -> reading.files.add(sheet.name()));
        }
        boolean alone = upload.plain.size() == 1 && tables.isEmpty();
        for (SourceFile file : upload.plain) {
            reading.files.add(file.name());
            if (!alone && (PAPERWORK.matcher(file.name()).matches() || TextFile.isBinary(file))) {
                reading.leaveOut(file.name());
            } else {

                sort(TextFile.of(file, reading), alone);
            }
        }
    }

    private void sort(TextFile file, boolean alone) throws IOException {
        if (file.head().isEmpty()) {
            skip(file, "it is empty. Choose the file that holds the network.");
            return;
        }
        if (TntpReader.isTripTable(file)) {
            skip(
                    file,
                    "this is a TNTP trip table, which lists demand between zones and is no network. Upload the file whose name ends in _net.tntp.");
            return;
        }
        String given = reading.options.get(ImportOption.FORMAT);
        String format = alone && given != null ? given : formatOf(file);
        switch (format) {
            case "table", "sets", "gmns" -> {
                if (OTHER_FORMAT.matcher(file.head()).matches()) {
                    skip(
                            file,
                            "Cordon does not read DOT, GML, Pajek, Matrix Market or PDF. Export the network as GraphML or CSV.");
                } else {
                    tables.add(
                            JsonFile.recognises(file)
                                    ? new JsonFile(file).table()
                                    : TextTables.read(file, reading.options));
                }
            }
            case "geojson" -> sortGeoJson(file);
            default -> wholes.add(new Whole(format, file));
        }
    }

    private void sortGeoJson(TextFile file) throws IOException {
        Table points = GeoJsonReader.points(new JsonFile(file));
        boolean named = points != null
                && (Headings.namesNodes(points.sample().get(0).cells()) || reading.options.has(ImportOption.NODE_ID));
        if (GeoJsonReader.hasLines(new JsonFile(file))) {
            wholes.add(new Whole("geojson", file));
            if (points != null && !named) {
                reading.warnings.add(file.name() + ": its points have no ids, so they were left out.");
            }
        } else if (!named) {
            skip(file, "it has no lines, so it holds no links. Upload a layer of LineStrings.");
        }
        if (points != null && named) {
            tables.add(points);
        }
    }

    private static String formatOf(TextFile file) throws IOException {
        if (TntpReader.recognises(file)) {
            return "tntp";
        }
        if (GraphMlReader.recognises(file)) {
            return "graphml";
        }
        if (JsonFile.recognises(file)) {
            return new JsonFile(file).format();
        }
        return DimacsReader.recognises(file) ? "dimacs" : "table";
    }

    private void skip(TextFile file, String reason) {
        FormatException refusal = new FormatException(reason).at(file.name());
        unreadable.add(refusal);
        reading.warnings.add("Left out " + refusal.getMessage());
    }

    void read() throws IOException {

        if (wholes.isEmpty() && tables.isEmpty()) {
            throw unreadable.isEmpty()
                    ? new FormatException("it holds no table or network. Choose the file that does.")
                    : unreadable.get(0);
        }
        String chosen = reading.options.get(ImportOption.LINK_FILE);
        List<Whole> candidates = wholes.stream()
                .filter(whole -> chosen == null || Upload.isCalled(whole.file().name(), chosen))
                .toList();
        if (reading.files.size() > 1) {
            reading.setting(
                    ImportOption.LINK_FILE,
                    candidates.size() == 1 ? candidates.get(0).file().name() : "");
        }
        if (candidates.size() > 1) {
            throw new FormatException(
                    "Both %s and %s hold a network. Upload one of them, or choose it (linkFile)."
                            .formatted(
                                    quote(candidates.get(0).file().name()),
                                    quote(candidates.get(1).file().name())),
                    true);
        }
        wholes.stream()
                .filter(whole -> !candidates.contains(whole))
                .forEach(whole -> reading.leaveOut(whole.file().name()));
        if (candidates.isEmpty()) {
            new TableSet(tables, reading).read();
            return;
        }
        Whole whole = candidates.get(0);
        try {
            read(whole);
        } catch (FormatException e) {
            throw e.at(whole.file().name());
        }
    }

    private void read(Whole whole) throws IOException {
        TextFile file = whole.file();
        reading.settings.put(ImportOption.FORMAT, whole.format());
        switch (whole.format()) {
            case "tntp" -> {
                new TntpReader(file, reading).read();
                List<Table> companions = new ArrayList<>();
                for (Table table : tables) {
                    companions.add(TntpReader.withoutTerminators(table));
                }
                reading.reportUndeclared(new TableSet(companions, reading).readNodes(true));
                return;
            }
            case "geojson" -> {
                String nodes = new TableSet(tables, reading).readNodes(false);
                new GeoJsonReader(new JsonFile(file), reading).read();
                reading.reportUndeclared(nodes);
                return;
            }
            case "dimacs" -> new DimacsReader(file, reading).read();
            case "graphml" -> new GraphMlReader(file, reading).read();
            case "node-link" -> new NodeLinkReader(new JsonFile(file), reading).read();
            default -> new JsonFile(file).walk(json -> new DocumentReader(json, reading).read());
        }
        tables.forEach(table -> reading.leaveOut(table.name()));
    }
}
