package dev.cordon.planning.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.cordon.core.Monitor;
import dev.cordon.core.question.Solver;
import dev.cordon.format.NetworkData;
import dev.cordon.format.NetworkDocument;
import dev.cordon.planning.AnswerSummary;
import dev.cordon.planning.Planner;
import dev.cordon.planning.ProvedAnswer;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.report.Verdict.ReportedCheck;
import dev.cordon.platform.Release;
import dev.cordon.testing.Api;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCheckTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private static ObjectNode report(Object networkDocument, Object scenario) throws IOException {
        NetworkData network = NetworkDocument.read(
                        new ByteArrayInputStream(networkDocument.toString().getBytes(StandardCharsets.UTF_8)))
                .network();
        Definition definition = Definition.stored(scenario.toString());
        ProvedAnswer result = Planner.solve(definition, network, TripSource.NONE, Solver.series(), Monitor.NONE);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new JsonReport(result, AnswerSummary.of("Night shift", result), "Network", Release.VERSION).write(out);
        return (ObjectNode) JSON.readTree(out.toByteArray());
    }

    private Path file(Object report) throws IOException {
        return Files.writeString(folder.resolve("report.json"), report.toString());
    }

    private Verdict check(Object report) throws IOException {
        return ReportCheck.of(file(report));
    }

    /** With the checksums made anew, as someone would who wants a change to pass. */
    private Verdict checkForged(ObjectNode report) throws IOException {
        return check(report.deepCopy().set("checksums", JSON.valueToTree(Checksums.of(file(report)))));
    }

    private static ObjectNode with(ObjectNode report, String pointer, JsonNode value) {
        ObjectNode changed = report.deepCopy();
        int last = pointer.lastIndexOf('/');
        JsonNode parent = changed.at(pointer.substring(0, last));
        if (parent instanceof ArrayNode list) {
            list.set(Integer.parseInt(pointer.substring(last + 1)), value);
        } else {
            ((ObjectNode) parent).set(pointer.substring(last + 1), value);
        }
        return changed;
    }

    private static List<String> pointers(JsonNode node, String pointer) {
        List<String> all = new ArrayList<>(List.of(pointer));
        node.properties().forEach(field -> all.addAll(pointers(field.getValue(), pointer + "/" + field.getKey())));
        for (int at = 0; node.isArray() && at < Math.min(2, node.size()); at++) {
            all.addAll(pointers(node.get(at), pointer + "/" + at));
        }
        return all;
    }

    private static JsonNode resource(String path) throws IOException {
        try (var in = ReportCheckTest.class.getResourceAsStream(path)) {
            return JSON.readTree(in);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"paths", "chains", "abstract", "arborescences", "joins", "cuts", "sets"})
    void theReportOfEveryCasePassesEvenWithItsFieldsSortedAndItsNumbersRespelt(String cases) throws IOException {
        for (JsonNode example : resource("/cases/" + cases + ".json")) {
            ObjectNode report = report(example.get("network"), example.get("scenario"));
            String rewritten = JSON.writerWithDefaultPrettyPrinter()
                    .with(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                    .writeValueAsString(JSON.treeToValue(report, Object.class))
                    .replaceAll("(: \\d+)\\.0\\b(?=,|\n)", "$1");

            Verdict verdict = check(report);
            assertThat(verdict.failures()).as(example.get("name").asText()).isEmpty();
            assertThat(verdict.finding())
                    .isEqualTo(report.at("/summary/finding").asText());
            assertThat(check(rewritten)).as(example.get("name").asText()).isEqualTo(verdict);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"border", "worm", "tenders", "festival"})
    void aChangeToAnyValueIsFoundInItsOwnField(String example) throws IOException {
        JsonNode inputs = resource("/examples/" + example + ".json");
        ObjectNode report = report(inputs.get("network"), inputs.get("scenario"));

        for (String part : JsonReport.PARTS.stream().filter(report::has).toList()) {
            for (String pointer : pointers(report.get(part), "/" + part)) {
                String[] steps = pointer.split("/", -1);
                String field = steps.length > 2 ? part + "." + steps[2] : part;
                for (JsonNode value : List.of(NullNode.instance, new IntNode(-77), new TextNode("x"))) {
                    if (!value.equals(report.at(pointer))) {
                        assertThat(check(with(report, pointer, value)).failures())
                                .as("%s = %s", pointer, value)
                                .anyMatch(failure -> failure.part().startsWith(field));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/network/links/0/columns/capacity, 1, answer, link \"e1\"",
        "/scenario/question/routerValue, 20, answer, ''",
        "/answer/plan/columns/length/float64/0, 0.25, answer, link \"e1\"",
        "/answer/marginals/link:e4, 0.9, answer, link \"e4\"",
        "/answer/routes/0/flow, 50, answer, ''",
        "/answer/figures/value, 23, answer, 23",
        "/answer/figures/routerPayoff, 1, answer, ''",
        "/summary/value, 23, summary.value, 'says 23.0, but the answer gives 22'",
        "/summary/crewsNeeded, 9, summary.crewsNeeded, 'says 9.0'",
        "/summary/finding, 0, summary.finding, each shift",
        "/certificate/valid, 0, certificate.valid, true",
        "/certificate/checks/1/residual, 0.5, certificate.checks.1, 0.5"
    })
    void newChecksumsDoNotSaveAWrongReport(String pointer, double value, String part, String detail)
            throws IOException {
        Verdict verdict = checkForged(with(report(Api.NETWORK, Api.GAME), pointer, new DoubleNode(value)));

        assertThat(verdict.valid()).isFalse();
        assertThat(verdict.failures()).map(ReportedCheck::part).containsOnly(part);
        assertThat(verdict.failures()).anyMatch(failure -> failure.detail().contains(detail));
    }

    @Test
    void aFileThatIsNoReportIsRefused() throws IOException {
        ObjectNode report = report(Api.NETWORK, Api.GAME);

        assertThatThrownBy(() -> check("")).hasMessageContaining("not one JSON object");
        assertThatThrownBy(() -> check(Api.NETWORK)).hasMessageContaining("not a Cordon report");
        assertThatThrownBy(() -> check(report.toString().substring(0, 900))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> check(report.deepCopy().put("version", 2))).hasMessageContaining("later Cordon");
        assertThat(check(report.deepCopy().without("checksums")).valid()).isFalse();
        assertThat(checkForged(report.deepCopy().without("answer")).failures())
                .map(ReportedCheck::detail)
                .containsExactly("The report has no answer.");
    }

    @Test
    void aReportOfFormatOneStillPasses() throws IOException {
        assertThat(check(resource("/reports/report-1.json")).failures()).isEmpty();
    }

    /** Its proof names routes by their trees, on a grid full of ties, so this fails if ties come to be broken otherwise. */
    @Test
    void aStoredReportOnFaresStillPasses() throws IOException {
        assertThat(check(resource("/reports/fares-1.json")).failures()).isEmpty();
    }

    @Test
    void noForgedNumberInAnAnswerOnFaresPasses() throws IOException {
        ObjectNode report = (ObjectNode) resource("/reports/fares-1.json");

        for (String pointer : pointers(report.get("answer"), "/answer")) {
            if (report.at(pointer).isNumber()) {
                assertThat(checkForged(with(report, pointer, new IntNode(-77))).valid())
                        .as(pointer)
                        .isFalse();
            }
        }
    }
}
