package dev.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.platform.text.JsonText;
import dev.cordon.testing.Api;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    private static final String GAME = game("game").toString();
    private static final String VALUE = "22.000000";
    private static final String FARES = """
            {"name": "fares", "network": %s, "trips": %s, "scenario": {"family": {"type": "trips"},
             "question": {"type": "compliance", "crews": 1, "fare": 2, "fine": 40}, "links": {"inspectionCost": 1}}}""";

    @TempDir
    Path folder;

    private static ObjectNode game(String name) {
        return Api.json("{\"network\": %s, \"scenario\": %s}".formatted(Api.NETWORK, Api.GAME))
                .put("name", name);
    }

    /** The answers were found by listing every member and set. */
    @ParameterizedTest
    @ValueSource(
            strings = {"abstract", "arborescences", "chains", "compliance", "crews", "cuts", "joins", "paths", "sets"})
    void everyCaseGetsItsAnswerAndAReportThatChecks(String family) throws IOException {
        Path file = Path.of("src/test/resources/cases", family + ".json");
        JsonNode cases = JsonText.read(Files.readString(file), JsonNode.class);
        Run run = Run.command("solve", file, "--reports", folder);
        assertThat(run.status()).as(run.out()).isZero();
        List<JsonNode> lines = run.lines();
        assertThat(lines).hasSize(cases.size()).isNotEmpty();
        for (int at = 0; at < cases.size(); at++) {
            String name = cases.get(at).get("name").asText();
            assertThat(lines.get(at).get("name").asText()).isEqualTo(name);
            check(name, lines.get(at), cases.get(at).get("expect"));
            Run checked = Run.command("check", folder.resolve(name + ".json"));
            assertThat(checked.status()).as(checked.err()).isZero();
            assertThat(checked.lines().get(0).get("finding"))
                    .isEqualTo(lines.get(at).at("/summary/finding"));
        }
    }

    private static void check(String name, JsonNode line, JsonNode expect) {
        JsonNode summary = line.get("summary");
        expect.properties().forEach(expected -> {
            JsonNode wanted = expected.getValue();
            double slack = 1e-6 * Math.max(1, Math.abs(wanted.asDouble()));
            switch (expected.getKey()) {
                case "outcome" -> assertThat(summary.get("outcome")).as(name).isEqualTo(wanted);
                case "optimum" ->
                    assertThat(wanted.asDouble())
                            .as(name)
                            .isBetween(
                                    summary.get("value").asDouble() - slack,
                                    summary.get("bound").asDouble() + slack);
                case "critical" ->
                    assertThat(line.get("elements")
                                    .valueStream()
                                    .filter(row -> row.get("critical").asBoolean())
                                    .map(row -> row.get("element")))
                            .as(name)
                            .containsExactlyInAnyOrderElementsOf(wanted);
                default ->
                    assertThat(summary.get(expected.getKey()).asDouble(Double.NaN))
                            .as(name)
                            .isCloseTo(wanted.asDouble(), within(slack));
            }
        });
    }

    @Test
    void casesComeAsLinesAsAnArrayOrSpreadOverLinesInTheEncodingsOfWindows() {
        String pretty = game("game").toPrettyString();
        for (String text : List.of(
                GAME + "\n" + GAME,
                "\uFEFF" + GAME + "\r\n\r\n" + GAME + "\r\n",
                "[" + GAME + "," + GAME + "]",
                "\n[\n" + pretty + ",\n" + pretty + "\n]\n",
                pretty.replaceAll("(?m)^ +", "").replace("[ {", "[\n{") + "\n" + pretty)) {
            assertThat(Run.solve(text).answers()).as(text).containsExactly(VALUE, VALUE);
            assertThat(Run.of(text.getBytes(StandardCharsets.UTF_16), "solve", "-")
                            .answers())
                    .containsExactly(VALUE, VALUE);
        }
        String odd = "} \" { \\";
        assertThat(Run.solve(game(odd).toString()).lines().get(0).get("name").asText())
                .isEqualTo(odd);
        assertThat(Run.of(game("Straße").toString().getBytes(StandardCharsets.ISO_8859_1), "solve")
                        .answers())
                .containsExactly("The case at line 1 is not UTF-8. Save the file as UTF-8.");
    }

    @Test
    void aCaseThatFailsSaysWhyAndSpoilsNoOther() {
        Run run = Run.solve(String.join(
                "\n",
                GAME.substring(0, GAME.length() - 1),
                GAME.replace("\"s\"]", "\"nowhere\"]"),
                "hello",
                "{\"name\": \"cut, \"network\": {}}",
                game("lost").put("network", "missing.csv").toString(),
                game("bare").without("scenario").toString(),
                game("").without("name").toString()));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.answers())
                .satisfiesExactly(
                        answer ->
                                assertThat(answer).startsWith("The JSON is broken at line 1, column " + GAME.length()),
                        answer -> assertThat(answer).contains("The source \"nowhere\" is not a node"),
                        answer -> assertThat(answer).startsWith("Line 3 starts no case"),
                        answer -> assertThat(answer).startsWith("The JSON is broken at line 4, column 17"),
                        answer -> assertThat(answer).contains("no readable file", "missing.csv"),
                        answer -> assertThat(answer).startsWith("scenario is missing"),
                        answer -> assertThat(answer).isEqualTo(VALUE));
        assertThat(run.lines())
                .map(line -> line.get("name").asText())
                .containsExactly("case 1", "game", "case 3", "case 4", "lost", "bare", "case 7");
    }

    @Test
    void aLineThatEndsTooSoonOrHasABraceTooManyFailsAlone() {
        for (String broken :
                List.of("{\"name\": \"x\",", "{\"name\":", "{\"trips\": [", GAME + ", \"trips\": []}", GAME + "}")) {
            Run run = Run.solve(String.join("\r\n", GAME, broken, GAME, GAME, "oops"));
            assertThat(run.answers()).as(broken).hasSize(5).startsWith(VALUE).containsSequence(VALUE, VALUE);
            assertThat(run.answers().get(1)).as(broken).contains("line 2");
            assertThat(run.answers().get(4)).as(broken).startsWith("Line 5 ");
        }
    }

    @Test
    void aFileWhoseNameStartsLikeAnOptionIsNoCallForHelp() {
        Run run = Run.command("restore", "-hourly.zip");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("-hourly.zip cannot be read");
    }

    @Test
    void anInputThatIsCutShortOrEmptyFails() {
        Run cut = Run.solve("[" + GAME + ",");
        assertThat(cut.status()).isEqualTo(1);
        assertThat(cut.answers()).hasSize(2).startsWith(VALUE).last().asString().contains("cut short");
        for (Run nothing :
                List.of(Run.solve(""), Run.solve("[]"), Run.command("solve", folder.resolve("none.jsonl")))) {
            assertThat(nothing.status()).isEqualTo(1);
            assertThat(nothing.out()).isEmpty();
            assertThat(nothing.err()).hasLineCount(1).containsAnyOf("no cases", "no readable file");
        }
    }

    @Test
    void aLineIsWrittenBeforeTheNextCaseIsAskedFor() throws Exception {
        PipedOutputStream typed = new PipedOutputStream();
        PipedInputStream in = new PipedInputStream(typed, 1 << 16);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CompletableFuture<Integer> status =
                CompletableFuture.supplyAsync(() -> Commands.run(new Streams(in, out, System.err), "solve"));
        typed.write((GAME + "\n").getBytes(StandardCharsets.UTF_8));
        typed.flush();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> out.toString(StandardCharsets.UTF_8).endsWith("]}\n"));
        assertThat(status).isNotDone();
        typed.close();
        assertThat(status.get()).isZero();
    }

    @Test
    void filesBesideTheCasesImportAndTheirWarningsGoToStandardError() throws IOException {
        Files.writeString(folder.resolve("line.csv"), "from,to\na,b\nb,c\n");
        Files.writeString(folder.resolve("trips.csv"), "from,to,count\na,c,100\na,elsewhere,1\n");
        Files.createDirectory(folder.resolve("gmns"));
        Files.writeString(folder.resolve("gmns/link.csv"), "link_id,from_node_id,to_node_id\n1,a,c\n");
        Files.writeString(folder.resolve("gmns/node.csv"), "node_id,x_coord,y_coord\na,0,0\nc,1,1\n");
        String pair = "[{\"from\": \"a\", \"to\": \"c\", \"count\": 7}]";
        Path cases = Files.writeString(
                folder.resolve("cases.jsonl"),
                FARES.formatted("\"line.csv\"", "\"trips.csv\"")
                        + FARES.formatted("\"line.csv\"", pair)
                        + FARES.formatted("\"gmns\"", "{\"pairs\": " + pair + "}"));
        Run run = Run.command("solve", cases);
        assertThat(run.answers()).containsExactly("200.000000", "14.000000", "14.000000");
        assertThat(run.err()).contains("fares: ", "elsewhere");
        assertThat(Run.solve(game("game").put("trips", "trips.csv").toString()).err())
                .contains("does not use the case's trips");
    }

    @Test
    void setsThatTheApiWouldRefuseAreLeftOut() {
        ObjectNode independent = Api.json("""
                {"network": {"sets": [{"members": ["a", "b"]}]}, "scenario": {"family": {"type": "sets"},
                 "question": {"type": "decomposition"}, "nodes": {"marginal": 0.5}, "method": "independent"}}""");
        List<JsonNode> lines = Run.solve(independent + GAME).lines();
        assertThat(lines.get(0).fieldNames()).toIterable().containsExactly("name", "summary", "elements", "routes");
        assertThat(lines.get(1).fieldNames())
                .toIterable()
                .containsExactly("name", "summary", "elements", "sets", "routes");
    }

    @Test
    void reportsStayInTheirFolderAndReplaceOnlyReports() throws IOException {
        Path reports = folder.resolve("new/reports");
        String cases = game("../up") + GAME + game("GAME") + game("東");
        for (int round = 0; round < 2; round++) {
            assertThat(Run.solve(cases, "--reports", reports.toString()).status())
                    .isZero();
            assertThat(reports.toFile().list())
                    .containsExactlyInAnyOrder("up.json", "game.json", "GAME-2.json", "case.json");
        }
        Path own = Files.writeString(reports.resolve("game.json"), Api.NETWORK);
        assertThat(Run.solve(GAME, "--reports", reports.toString()).answers().get(0))
                .contains("which is no report");
        assertThat(own).hasContent(Api.NETWORK);
    }

    @Test
    void checkNamesWhatWasChanged() throws IOException {
        Run.solve(GAME, "--reports", folder.toString());
        Path report = folder.resolve("game.json");
        Path forged = Files.writeString(
                folder.resolve("forged.json"), Files.readString(report).replace("\"value\":22.0", "\"value\":21.0"));
        Run run = Run.command("check", forged, report);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.lines()).map(verdict -> verdict.get("valid").asBoolean()).containsExactly(false, true);
        assertThat(run.err()).contains("forged.json: NOT proved", "summary.value", "game.json: proved");

        Run other = Run.command("check", Files.writeString(folder.resolve("network.json"), Api.NETWORK));
        assertThat(other.status()).isEqualTo(1);
        assertThat(other.err()).contains("not a Cordon report");
    }

    @Test
    void helpExplainsEveryCommand() {
        String help = Run.command("--help").out();
        for (String command : List.of("solve", "check", "backup", "restore", "recover")) {
            assertThat(help).containsPattern("(?m)^ +" + command + " +[A-Z]\\w+ ");
            Run own = Run.command(command, "--help");
            assertThat(own.status()).isZero();
            assertThat(own.out()).contains("Usage: cordon " + command);
        }
        Run misused = Run.command("solve", "--report", "x");
        assertThat(misused.status()).isEqualTo(1);
        assertThat(misused.err()).hasLineCount(1).contains("--report", "--help");
    }
}
