package dev.cordon.format.internal.table.network;

import dev.cordon.format.Column;
import dev.cordon.format.FormatException;
import dev.cordon.format.ImportOption;
import dev.cordon.format.NetworkData;
import dev.cordon.format.internal.Reading;
import dev.cordon.format.internal.geometry.Polylines;
import dev.cordon.format.internal.geometry.Wkt;
import dev.cordon.format.internal.store.NetworkDraft;
import dev.cordon.format.internal.table.Headings;
import dev.cordon.format.internal.table.Row;
import dev.cordon.format.internal.table.TableLayout;
import dev.cordon.format.internal.text.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The labels and shapes in a table of links. A column of names stays as data too, and a column of lines is used up. In
 * Cordon's own exports both have a fixed place, and nothing is guessed.
 */
public final class LabelsAndShapes {
    /** How the header of an export starts. */
    public static final List<String> EXPORTED = List.of("id", "from", "to", "twoWay", "label", "shape");

    private static final List<String> LABEL = List.of(
            "label",
            "name",
            "streetname",
            "street",
            "roadname",
            "road",
            "linkname",
            "fullname",
            "stname",
            "name1",
            "nom",
            "naam",
            "nombre",
            "strasse");
    private static final List<String> SHAPE = List.of("geometry", "wkt", "geom", "thegeom");
    private static final List<String> SHAPE_ID = List.of("geometryid");
    private static final List<String> FROM_OSM = List.of("osmid", "osmwayid", "uosmwayid");
    private static final Pattern PYTHON_LIST = Pattern.compile("\\[['\"](.*)['\"]]");
    private static final double[] NONE = new double[0];

    private final TableLayout layout;
    private final Reading reading;
    private final boolean own;
    private final int label;
    private final int ref;
    private final int shape;
    private final int shapeId;

    /** {@code taken} are the columns that have another role. */
    public LabelsAndShapes(TableLayout layout, Collection<Integer> taken, Reading reading) {
        this.layout = layout;
        this.reading = reading;
        List<String> header = layout.headings();
        this.own = header.size() >= EXPORTED.size()
                && header.subList(0, EXPORTED.size()).equals(EXPORTED);
        int usualLabel = own
                ? EXPORTED.indexOf("label")
                : IntStream.of(Headings.all(header, LABEL))
                        .filter(column -> !taken.contains(column) && !holdsNumbers(column))
                        .findFirst()
                        .orElse(-1);
        this.label = layout.column(ImportOption.LINK_LABEL, usualLabel, reading);
        this.ref = own || label < 0 ? -1 : header.indexOf("ref");
        this.shape = own
                ? EXPORTED.indexOf("shape")
                : IntStream.range(0, header.size())
                        .filter(column -> !taken.contains(column) && holdsLines(column))
                        .findFirst()
                        .orElse(-1);
        this.shapeId = own ? -1 : Headings.find(header, SHAPE_ID);
        if (!own
                && Headings.find(header, FROM_OSM) >= 0
                && reading.network.credit().isEmpty()) {
            reading.network.credit(NetworkDraft.OSM_CREDIT);
        }
    }

    /** Whether an export needs the two columns: to hold something, or to keep the import from guessing. */
    public static boolean areExported(NetworkData network) {
        List<String> names = network.linkColumns().stream().map(Column::name).toList();
        return network.hasLinkLabels()
                || network.hasShapes()
                || Stream.of(LABEL, SHAPE, FROM_OSM).anyMatch(known -> Headings.find(names, known) >= 0)
                || network.linkColumns().stream()
                        .filter(column -> !column.numeric())
                        .anyMatch(column -> IntStream.range(0, network.linkCount())
                                .anyMatch(link -> Wkt.isLine(column.text(link))));
    }

    private List<String> sample(int column) {
        return layout.sample().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private boolean holdsNumbers(int column) {
        List<String> cells = sample(column);
        return !cells.isEmpty()
                && cells.stream().allMatch(cell -> Spelling.of(cell).isNumber());
    }

    /** OSMnx gives no line to a straight link, so the first rows may have none. */
    private boolean holdsLines(int column) {
        List<String> cells = sample(column);
        return cells.isEmpty()
                ? SHAPE.contains(Headings.normal(layout.headings().get(column)))
                : Wkt.isLine(cells.get(0)) && cells.stream().allMatch(cell -> Wkt.isLine(cell) || isMissing(cell));
    }

    private static boolean isMissing(String cell) {
        return cell.length() < 5 && Spelling.of(cell).form() == Spelling.Form.MISSING;
    }

    /** The given columns, and those that are used up here. */
    public List<Integer> withUsedColumns(List<Integer> others) {
        return Stream.concat(others.stream(), Stream.of(shape, own ? EXPORTED.indexOf("label") : -1))
                .toList();
    }

    /** The line in the row, or the one that it names; empty for none. */
    public double[] shapeOf(Row row) {
        String cell = row.cell(shape);
        if (cell.isEmpty() || isMissing(cell)) {
            return shapeId < 0 ? NONE : reading.sharedShapes.getOrDefault(row.cell(shapeId), NONE);
        }
        try {
            if (reading.network.shapes.pointCount() == 0) {
                reading.positions.declare(Wkt.system(cell));
            }
            return Polylines.joined(Wkt.lines(cell));
        } catch (FormatException e) {
            reading.warnings.add(
                    layout.table().name()
                            + ": these links have no shape, because their line is cut short or is no LINESTRING",
                    layout.table().unit() + " " + row.number());
            return NONE;
        }
    }

    public void put(int link, Row row, double[] line) {
        if (line.length > 0) {
            reading.network.shapes.set(link, line);
        }
        if (label >= 0) {
            String name = name(row, label);
            reading.network.linkLabel(link, name.isEmpty() ? name(row, ref) : name);
        }
    }

    /** OSMnx lists the names of the ways that it merged into one link. */
    private String name(Row row, int column) {
        String name = layout.text(row, column);
        if (own) {
            return name;
        }
        var list = PYTHON_LIST.matcher(name);
        return list.matches() ? list.group(1).replaceAll("['\"], ['\"]", " / ") : isMissing(name) ? "" : name;
    }
}
