package dev.cordon.network.importing;

import dev.cordon.format.ImportOption;
import dev.cordon.format.Preview;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The field in which one guess of an import is corrected. Left empty, it keeps the guess.
 *
 * @param main whether most files need it
 * @param value the user's correction, or empty
 * @param automatic what the empty choice is called: the guess, where there is one
 * @param choices none for a field in which the value is typed
 * @param input the HTML type of such a field
 */
public record NetworkImportControl(
        String key, String label, boolean main, String value, String automatic, List<Choice> choices, String input) {

    public record Choice(String value, String text) {}

    private static final Set<ImportOption> MAIN = EnumSet.of(
            ImportOption.LINK_FILE,
            ImportOption.FROM,
            ImportOption.TO,
            ImportOption.DIRECTION,
            ImportOption.DIRECTION_COLUMN,
            ImportOption.NODE_FILE,
            ImportOption.JOIN,
            ImportOption.SNAP,
            ImportOption.WAYS,
            ImportOption.BOX,
            ImportOption.SERVICE_DATE,
            ImportOption.AFTER,
            ImportOption.BEFORE,
            ImportOption.MERGE_STOPS);
    private static final List<String> WAYS =
            List.of("main", "roads", "roads,paths", "paths", "rail", "roads,rail", "roads,paths,rail");
    public static final List<String> ENCODINGS = List.of(
            "UTF-8",
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "IBM850",
            "x-MacRoman",
            "GB18030",
            "Big5",
            "windows-31j",
            "x-windows-949");
    private static final Choice NONE = new Choice(ImportOption.NONE, "None");

    static NetworkImportControl of(ImportOption option, String value, Preview preview) {
        List<Choice> choices = new ArrayList<>(choices(option, preview));
        String input = input(option);
        if (input.isEmpty()
                && !value.isEmpty()
                && choices.stream().noneMatch(choice -> choice.value().equals(value))) {
            choices.add(new Choice(value, value));
        }
        String guess = value.isEmpty() ? preview.settings().getOrDefault(option, "") : "";
        String shown = option.choices().isEmpty() && option != ImportOption.WAYS ? guess : wording(guess);
        return new NetworkImportControl(
                option.key(),
                label(option),
                MAIN.contains(option),
                value,
                guess.isEmpty() ? unset(option) : shown + " (automatic)",
                choices,
                input);
    }

    /** What happens where the field is empty and nothing was guessed. */
    private static String unset(ImportOption option) {
        return switch (option) {
            case SERVICE_DATE -> "All days";
            case AFTER -> "The first trip";
            case BEFORE -> "The last trip";
            case SNAP, MERGE_STOPS -> "Off";
            case CRS -> "Unknown";
            default -> "Automatic";
        };
    }

    private static String input(ImportOption option) {
        return switch (option) {
            case HEADER_ROW, NODE_HEADER_ROW, FIRST_THROUGH_NODE, SNAP, MERGE_STOPS -> "number";
            case CRS, BOX, SERVICE_DATE, AFTER, BEFORE -> "text";
            default -> "";
        };
    }

    /** The field for what one value in the column of directions means. Together, these fields make one correction. */
    static NetworkImportControl ofDirection(Preview.DirectionValue value) {
        List<Choice> choices = Preview.DirectionValue.meanings().stream()
                .map(meaning -> new Choice(value.value() + "=" + meaning, wording(meaning)))
                .toList();
        return new NetworkImportControl(
                ImportOption.DIRECTION_VALUES.key(),
                value.value(),
                true,
                value.given() ? value.value() + "=" + value.meaning() : "",
                value.given() ? "Automatic" : wording(value.meaning()) + " (automatic)",
                choices,
                "");
    }

    private static List<Choice> choices(ImportOption option, Preview preview) {
        boolean onMap = List.of("geojson", "shapefile", "geopackage")
                .contains(preview.settings().getOrDefault(ImportOption.FORMAT, ""));
        return switch (option) {
            case FROM ->
                columns(
                        preview.samples(),
                        "links",
                        onMap
                                || (preview.imported() != null
                                        && preview.imported().network().hasCoordinates()));
            case TO -> columns(preview.samples(), "links", false);
            case LINK_ID, LINK_LABEL, DIRECTION_COLUMN -> columns(preview.samples(), "links", true);
            case NODE_ID -> columns(preview.samples(), "nodes", false);
            case LABEL, X, Y -> columns(preview.samples(), "nodes", true);
            case LINK_FILE -> plain(preview.files(), false);
            case NODE_FILE -> plain(preview.files(), true);
            case ENCODING -> plain(ENCODINGS, false);
            default ->
                (option == ImportOption.WAYS ? WAYS : option.choices())
                        .stream()
                                .map(value -> new Choice(value, wording(value)))
                                .toList();
        };
    }

    /** A column whose name came before is chosen by its position. */
    public static List<Choice> columns(List<Preview.Sample> samples, String holds, boolean optional) {
        List<String> names = samples.stream()
                .filter(sample -> sample.holds().equals(holds))
                .flatMap(sample -> sample.columns().stream())
                .toList();
        List<Choice> choices = plain(names, optional);
        IntStream.range(0, names.size())
                .filter(column -> names.indexOf(names.get(column)) < column)
                .forEach(column -> choices.set(
                        column,
                        new Choice(
                                Integer.toString(column + 1),
                                "%s (column %d)".formatted(names.get(column), column + 1))));
        return choices;
    }

    public static List<Choice> plain(List<String> values, boolean optional) {
        List<Choice> choices = new ArrayList<>(
                values.stream().map(value -> new Choice(value, value)).toList());
        if (optional) {
            choices.add(NONE);
        }
        return choices;
    }

    private static String label(ImportOption option) {
        return switch (option) {
            case FORMAT -> "Format";
            case ENCODING -> "Encoding";
            case DELIMITER -> "Delimiter";
            case DECIMAL -> "Decimal mark";
            case HEADER_ROW -> "Header row (0 for none)";
            case LINK_FILE -> "Links are in";
            case FROM -> "Links start at";
            case TO -> "Links end at";
            case LINK_ID -> "Link id";
            case DIRECTION -> "Direction";
            case DIRECTION_COLUMN -> "One-way links are marked in";
            case DIRECTION_VALUES -> "Meaning";
            case INCOMPLETE_ROWS -> "A row that lacks an end";
            case NODE_FILE -> "Nodes are in";
            case NODE_HEADER_ROW -> "Header row of the nodes";
            case NODE_ID -> "Node id";
            case LABEL -> "Node label";
            case X -> "X or longitude";
            case Y -> "Y or latitude";
            case FIRST_THROUGH_NODE -> "No passing nodes numbered below";
            case LINK_LABEL -> "Link label";
            case CRS -> "Coordinate system (an EPSG code, or none)";
            case JOIN -> "Join lines";
            case SNAP -> "Snap ends within (metres)";
            case WAYS -> "Ways to keep";
            case BOX -> "Cut to a box (west, south, east, north)";
            case SERVICE_DATE -> "Service date (year-month-day)";
            case AFTER -> "After (hours:minutes)";
            case BEFORE -> "Before (hours:minutes)";
            case MERGE_STOPS -> "Merge stops of one name within (metres)";
        };
    }

    /** One of the options' fixed values, in words. */
    public static String wording(String value) {
        return switch (value) {
            case "" -> "";
            case "table" -> "Table of links";
            case "sets" -> "Table of sets";
            case "matrix" -> "Matrix";
            case "adjacency" -> "Adjacency list";
            case "gmns" -> "GMNS";
            case "tntp" -> "TNTP";
            case "graphml" -> "GraphML";
            case "dimacs" -> "DIMACS";
            case "node-link" -> "Node-link JSON";
            case "geojson" -> "GeoJSON";
            case "document" -> "Cordon JSON";
            case "osm" -> "OpenStreetMap";
            case "gtfs" -> "GTFS";
            case "geopackage" -> "GeoPackage";
            case "vertices" -> "At shared vertices";
            case "ends" -> "Only at their ends";
            case "crossings" -> "Wherever they cross";
            case "main" -> "Main roads";
            case "roads" -> "All roads";
            case "roads,paths" -> "Roads and paths";
            case "roads,rail" -> "Roads and rail";
            case "roads,paths,rail" -> "Roads, paths and rail";
            case "forward" -> "One-way, start to end";
            case "backward" -> "One-way, end to start";
            case "closed" -> "Closed: left out";
            case "refuse" -> "Stops the import";
            case "skip" -> "Is left out";
            default -> Character.toUpperCase(value.charAt(0)) + value.substring(1);
        };
    }
}
