package dev.cordon.scenario.editor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.problem.Quantity;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.planning.definition.Definition.Source;
import dev.cordon.planning.definition.QuestionType;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.Form;
import io.quarkus.qute.TemplateExtension;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of the form that works out the links' detection: the vehicles that a crew checks in a shift, out of those that
 * pass. A timetable says how many pass each link. Without one the user gives one number for all.
 */
public record VehicleFields(Form form, NetworkData network) {
    private static final String CHECKED = "vehicles.checked";
    private static final String PASSING = "vehicles.passing";
    private static final String COLUMN = "vehicles.column";
    private static final String SHIFTS = "vehicles.shifts";
    private static final String DAILY = "dailyTrips";
    private static final double USUAL_SHIFTS = 2;

    @TemplateExtension
    static VehicleFields vehicles(Editor editor) {
        return new VehicleFields(editor.form(), editor.data());
    }

    /** The column that counts the vehicles on each link; empty where the user gives the number. */
    public String column() {
        if (!form.value(COLUMN).isEmpty() || !form.value(PASSING).isBlank()) {
            return form.value(COLUMN);
        }
        return Stream.of(DAILY, "trips")
                .filter(name -> counts(name).findAny().isPresent())
                .findFirst()
                .orElse("");
    }

    /** The questions that take a detection, for the style sheet. */
    public String questions() {
        return Stream.of(QuestionType.values())
                .filter(question -> question.uses(Quantity.DETECTION))
                .map(QuestionType::key)
                .collect(Collectors.joining(" "));
    }

    public boolean daily() {
        return column().equals(DAILY);
    }

    /** Such as "58 to 310". */
    public String range() {
        DoubleSummaryStatistics counts = counts(column()).summaryStatistics();
        if (counts.getCount() == 0) {
            return "no";
        }
        return Wording.rounded(counts.getMin())
                + (counts.getMin() == counts.getMax() ? "" : " to " + Wording.rounded(counts.getMax()));
    }

    private DoubleStream counts(String name) {
        return network.linkColumns().stream()
                .filter(column -> column.name().equals(name))
                .flatMapToDouble(
                        column -> IntStream.range(0, network.linkCount()).mapToDouble(column::number))
                .filter(count -> count > 0);
    }

    /** Gives the document's links their detection, if the fields are filled in. */
    void addTo(ObjectNode document) {
        Double checked = positive(CHECKED, "Vehicles checked");
        if (checked == null) {
            return;
        }
        ObjectNode links = document.withObjectProperty("links");
        if (links.has(Quantity.DETECTION.key())) {
            throw Refusal.invalid(
                    CHECKED,
                    "The links' detection is given both directly and by the vehicles checked. Clear one of them.");
        }
        ObjectNode detection = links.putObject(Quantity.DETECTION.key()).put("checked", checked);
        if (column().isEmpty()) {
            detection.put("outOf", required(positive(PASSING, "Vehicles that pass"), PASSING));
            return;
        }
        Double shifts = positive(SHIFTS, "Shifts");
        detection
                .putObject("outOf")
                .put("column", column())
                .put("times", 1 / (shifts == null && daily() ? USUAL_SHIFTS : required(shifts, SHIFTS)));
    }

    private @Nullable Double positive(String field, String label) {
        Double number = form.number(field, label);
        if (number != null && !(number > 0 && Double.isFinite(number))) {
            throw Refusal.invalid(field, "%s is %s. Give a number above 0.".formatted(label, Numbers.format(number)));
        }
        return number;
    }

    private static double required(@Nullable Double number, String field) {
        if (number == null) {
            throw Refusal.invalid(
                    field, "Cordon cannot yet tell how many vehicles pass in a shift. Type this number too.");
        }
        return number;
    }

    /** Fills the fields from a saved source that counts vehicles. */
    static void fill(Form form, Source source) {
        form.with(CHECKED, Numbers.format(source.checked()));
        if (source.column() == null) {
            form.with(PASSING, Numbers.format(source.number()));
        } else {
            form.with(COLUMN, source.column()).with(SHIFTS, Numbers.format(Math.rint(1e9 / source.number()) / 1e9));
        }
    }

    /** What is typed, in a few words; empty where nothing is. */
    String summary() {
        return form.value(CHECKED).isBlank() ? "" : form.value(CHECKED).strip() + " vehicles a shift";
    }
}
