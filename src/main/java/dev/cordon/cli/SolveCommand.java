package dev.cordon.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.core.Monitor;
import dev.cordon.core.plan.InspectionSet;
import dev.cordon.core.question.Solver;
import dev.cordon.planning.AnswerItems.ElementItem;
import dev.cordon.planning.AnswerItems.RouteItem;
import dev.cordon.planning.AnswerItems.SetItem;
import dev.cordon.planning.AnswerSummary;
import dev.cordon.planning.Planner;
import dev.cordon.planning.ProvedAnswer;
import dev.cordon.planning.report.Documents;
import dev.cordon.planning.report.JsonReport;
import dev.cordon.platform.CannotRunException;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.Release;
import dev.cordon.platform.text.JsonText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The command {@code solve}. A case that fails gets a line that says why, and the others go on. */
final class SolveCommand {
    private final Streams streams;
    private final CaseInputs inputs;
    private final @Nullable ReportFolder reports;

    private SolveCommand(Streams streams, CaseInputs inputs, @Nullable ReportFolder reports) {
        this.streams = streams;
        this.inputs = inputs;
        this.reports = reports;
    }

    /** Returns whether every case was answered. Without a file, the cases come from standard input. */
    static boolean run(Streams streams, @Nullable Path file, @Nullable Path reports) throws IOException {
        try (InputStream in = file == null ? streams.in() : Files.newInputStream(CaseInputs.readable(file))) {
            Path folder = file == null ? Path.of("") : file.resolveSibling("");
            SolveCommand command = new SolveCommand(
                    streams, new CaseInputs(folder), reports == null ? null : new ReportFolder(reports));
            return command.answerAll(new CaseReader(in));
        } catch (Refusal unreadable) {
            throw new CannotRunException(unreadable.detail());
        }
    }

    private boolean answerAll(CaseReader cases) throws IOException {
        boolean answered = true;
        int number = 1;
        for (; cases.hasNext(); number++) {
            answered &= answerNext(cases, "case " + number);
        }
        if (number == 1) {
            throw Refusal.invalid(
                    "There are no cases. Give JSON Lines or one array; \"cordon solve --help\" says more.");
        }
        return answered;
    }

    private boolean answerNext(CaseReader cases, String position) throws IOException {
        String name = position;
        ProvedAnswer result;
        AnswerSummary summary;
        try {
            JsonNode given = cases.next();
            name = given.path("name").isValueNode() ? given.path("name").asText(position) : position;
            result = solve(name, given);
            summary = AnswerSummary.of(name, result);
            if (reports != null) {
                Path file = reports.write(
                        name, new JsonReport(result, summary, result.network().name(), Release.VERSION));
                if (!file.getFileName().toString().equals(name + ".json")) {
                    streams.err().printf("%s: its report is %s.%n", name, file);
                }
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            streams.println(JsonText.write(new Failed(name, explain(failure))));
            return false;
        }
        write(summary, result);
        return true;
    }

    record Failed(String name, String error) {}

    private ProvedAnswer solve(String name, JsonNode given) {
        CaseInputs.Case read = inputs.read(given, warning -> streams.err().printf("%s: %s%n", name, warning));
        // A series of its own, so that no answer depends on the cases before it.
        return Planner.solve(read.definition(), read.network(), read.tables(), Solver.series(), Monitor.NONE);
    }

    private String explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "It ran out of memory. Give Java more than its %d MB, with -Xmx in JAVA_OPTS or before -jar."
                    .formatted(Runtime.getRuntime().maxMemory() >> 20);
        }
        return Planner.explain(failure).orElseGet(() -> {
            failure.printStackTrace(streams.err());
            return "Cordon failed unexpectedly. Standard error has the cause.";
        });
    }

    /** Streams the lists, since a plan's sets together may be far larger than the plan. */
    private void write(AnswerSummary summary, ProvedAnswer result) throws IOException {
        try (JsonGenerator json = Documents.MAPPER.createGenerator(streams.out())) {
            json.writeStartObject();
            json.writeStringField("name", summary.name());
            json.writeObjectField("summary", summary);
            list(json, "elements", result.elements().iterator(), row -> ElementItem.of(result, row));
            if (!result.hasPlan() || result.plan().listable()) {
                Iterator<InspectionSet> sets = result.hasPlan() ? result.plan().sets(0) : Collections.emptyIterator();
                list(json, "sets", sets, set -> SetItem.of(result, set));
            }
            list(json, "routes", result.routesFrom(0).iterator(), route -> RouteItem.of(result, route));
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static <T> void list(JsonGenerator json, String name, Iterator<T> rows, Function<T, Record> item)
            throws IOException {
        json.writeArrayFieldStart(name);
        while (rows.hasNext()) {
            json.writeObject(item.apply(rows.next()));
        }
        json.writeEndArray();
    }
}
