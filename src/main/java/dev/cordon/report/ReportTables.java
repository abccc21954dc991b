package dev.cordon.report;

import dev.cordon.core.plan.InspectionSet;
import dev.cordon.download.CsvFile;
import dev.cordon.download.Download;
import dev.cordon.download.DownloadTable;
import dev.cordon.download.XlsxFile;
import dev.cordon.planning.ProvedAnswer.RouteRow;
import dev.cordon.planning.question.Facts;
import dev.cordon.platform.text.Wording;
import dev.cordon.result.OpenResult;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result as tables, with numbers unrounded. Those that a kind of result does not have are left out. */
final class ReportTables {
    /** In the column that sums up a set or route; the table beside it has every element. */
    private static final int PLACES_NAMED = 20;

    private final Report report;
    private final OpenResult result;

    ReportTables(Report report) {
        this.report = report;
        this.result = report.result();
    }

    /** By default the elements or, where there is no plan, the witness. */
    Download csv(@Nullable String table) {
        return CsvFile.of(
                Stream.concat(answer().stream(), Stream.of(summary(), inputs(), checks()))
                        .toList(),
                table);
    }

    Download xlsx() {
        List<DownloadTable> sheets = new ArrayList<>(List.of(summary(), inputs()));
        sheets.addAll(answer());
        sheets.add(checks());
        sheets.add(ReportColumns.GUIDE
                .with(result.answered().presenter().columns())
                .explaining(sheets));
        return XlsxFile.of(sheets);
    }

    private List<DownloadTable> answer() {
        List<DownloadTable> sheets = new ArrayList<>();
        if (result.hasPlan()) {
            sheets.add(elements());
        }
        sheets.addAll(result.answered().presenter().tables(result.answered()));
        if (report.listsSets()) {
            sheets.add(new DownloadTable(
                    "Sets", List.of("set", "probability", "checkpoints", "places"), () -> sets(this::set)));
            sheets.add(new DownloadTable(
                    "Checkpoints",
                    List.of("set", "probability", "position", "element", "place"),
                    () -> sets((number, set) -> steps(List.of(number, set.probability()), set.elements()))));
        }
        if (result.answer().routes().count() > 0) {
            sheets.add(
                    new DownloadTable("Routes", List.of("route", "flow", "caught", "way"), () -> routes(this::route)));
            sheets.add(new DownloadTable(
                    "Steps",
                    List.of("route", "flow", "position", "element", "place"),
                    () -> routes((number, route) -> steps(List.of(number, route.flow()), route.elements()))));
        }
        int[] witness = result.answer().witness();
        if (witness.length > 0 || !result.hasPlan()) {
            sheets.add(new DownloadTable(
                    "Witness", List.of("position", "element", "place"), () -> steps(List.of(), witness)));
        }
        return sheets;
    }

    private DownloadTable elements() {
        boolean knowsCritical = result.answer().critical() != null;
        return new DownloadTable(
                "Elements",
                List.of("element", "place", "marginal", "flow", "capacityPrice", "critical"),
                () -> result.elements().stream()
                        .map(row -> List.of(
                                result.network().elementId(row.element()),
                                result.names().place(row.element()),
                                row.marginal(),
                                row.flow(),
                                row.capacityPrice(),
                                knowsCritical ? row.critical() : "")));
    }

    private Stream<List<Object>> sets(BiFunction<Long, InspectionSet, Stream<List<Object>>> rows) {
        return numbered(result.plan().setCount(), result.plan().sets(0), rows);
    }

    private Stream<List<Object>> routes(BiFunction<Long, RouteRow, Stream<List<Object>>> rows) {
        return numbered(result.answer().routes().count(), result.routesFrom(0).iterator(), rows);
    }

    private static <T> Stream<List<Object>> numbered(
            long count, Iterator<T> items, BiFunction<Long, T, Stream<List<Object>>> rows) {
        return LongStream.rangeClosed(1, count).boxed().flatMap(number -> rows.apply(number, items.next()));
    }

    private Stream<List<Object>> set(long number, InspectionSet set) {
        return Stream.of(List.of(
                number, set.probability(), set.elements().length, result.names().list(set.elements(), PLACES_NAMED)));
    }

    private Stream<List<Object>> route(long number, RouteRow route) {
        return Stream.of(List.of(
                number,
                route.flow(),
                result.answered().caught(route.elements()),
                result.names().member(route.elements(), PLACES_NAMED)));
    }

    /** A row for each element, after the cells that they share. */
    private Stream<List<Object>> steps(List<Object> shared, int[] elements) {
        return IntStream.range(0, elements.length).mapToObj(at -> {
            List<Object> row = new ArrayList<>(shared);
            row.add(at + 1);
            row.add(result.network().elementId(elements[at]));
            row.add(result.names().place(elements[at]));
            return row;
        });
    }

    private DownloadTable summary() {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("Result", result.row().name));
        rows.add(List.of("Finding", result.answered().finding().text()));
        rows.add(List.of("Outcome", Wording.word(result.answer().outcome())));
        Double value = result.answer().figures().value();
        if (value != null) {
            rows.add(List.of("Value", value));
        }
        Double bound = result.answer().figures().bound();
        if (bound != null) {
            rows.add(List.of("Bound", bound));
        }
        result.answered().keyFigures().forEach(figure -> rows.add(List.of(figure.label(), figure.value())));
        result.warnings().forEach(warning -> rows.add(List.of("Warning", warning)));
        result.answer().notes().forEach(note -> rows.add(List.of("Note", note)));
        if (result.hasPlan() && !report.listsSets()) {
            rows.add(List.of("Note", result.whyUnlisted()));
        }
        Provenance.of(report).forEach(fact -> rows.add(List.of(fact.term(), fact.text())));
        return new DownloadTable("Summary", List.of("field", "value"), rows::stream);
    }

    private DownloadTable inputs() {
        return new DownloadTable(
                "Inputs",
                List.of("field", "value"),
                () -> result.facts().stream().map(fact -> List.of(fact.term(), numberOrText(fact))));
    }

    private Object numberOrText(Facts.Fact fact) {
        return result.definition().parameters().entrySet().stream()
                .filter(parameter -> parameter.getKey().label().equals(fact.term()))
                .<Object>map(parameter -> parameter.getValue())
                .findAny()
                .orElse(fact.text());
    }

    private DownloadTable checks() {
        return new DownloadTable(
                "Checks",
                List.of("check", "passed", "residual", "restsOnSolver"),
                () -> result.certificate().checks().stream()
                        .map(check -> List.of(check.name(), check.passed(), check.residual(), check.restsOnSolver())));
    }
}
