package dev.cordon.planning.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.certificate.Certificate;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.question.Solution;
import dev.cordon.format.FormatException;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.AnswerSummary;
import dev.cordon.planning.Planner;
import dev.cordon.planning.ProvedAnswer;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.question.ScenarioProblem;
import dev.cordon.planning.report.Verdict.ReportedCheck;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.Release;
import dev.cordon.platform.text.Titles;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks a JSON report without solving, in three ways: the answer goes through the independent checker with the report's
 * own inputs; the summary and the certificate must be what follows from those; and each field must match its checksum.
 * The first two hold even against someone who recomputes the checksums.
 */
public final class ReportCheck {
    private static final List<String> DERIVED = List.of(
            "question",
            "method",
            "outcome",
            "value",
            "guarantee",
            "bound",
            "witness",
            "routerPayoff",
            "interdictorPayoff",
            "expectedInspectionCost",
            "emptyProbability",
            "notes");
    /** Derived too, but not in the reports of the first release. */
    private static final List<String> ADDED = List.of("unguarded", "gap", "crewsNeeded", "figures");

    /** Derived too, but another release may word them differently. */
    private static final List<String> WORDED = List.of("finding", "warnings");

    private static final int MOST_CHANGES_NAMED = 50;
    private static final double ROUNDING = 1e-12;

    private interface Step<T> {
        T run() throws IOException;
    }

    private final ReportFile report;
    private final List<ReportedCheck> checks = new ArrayList<>();

    private ReportCheck(ReportFile report) {
        this.report = report;
    }

    /** For a request, which cannot wait for ever. */
    public static Verdict of(Path file) throws IOException {
        return of(file, Planner.LONGEST_CHECK);
    }

    public static Verdict of(Path file, Duration longest) throws IOException {
        ReportCheck check = new ReportCheck(new ReportFile(file));
        check.checksums(Checksums.of(file));
        String finding = check.proof(longest);
        return new Verdict(
                check.checks.stream().allMatch(ReportedCheck::passed),
                Titles.fitted(check.report.part("summary").path("name").asText(), 200),
                finding,
                List.copyOf(check.checks));
    }

    private void checksums(Map<String, String> actual) {
        String name = "Nothing has changed since the report was written";
        JsonNode stated = report.part("checksums");
        if (stated.isEmpty()) {
            fail("checksums", name, "The checksums are missing.");
            return;
        }
        if (!report.stranger().isEmpty()) {
            fail(report.stranger(), name, "This part was added.");
        }
        Set<String> fields = new LinkedHashSet<>(actual.keySet());
        stated.fieldNames().forEachRemaining(fields::add);
        fields.stream()
                .filter(field -> !stated.path(field).asText().equals(actual.get(field)))
                .limit(MOST_CHANGES_NAMED)
                .forEach(field -> fail(
                        field,
                        name,
                        "This field was %s."
                                .formatted(
                                        !stated.has(field)
                                                ? "added"
                                                : actual.containsKey(field) ? "changed" : "removed")));
        passIfNoneFailedSince(0, "checksums", name);
    }

    /** Returns the finding, if the answer is proved. */
    private @Nullable String proof(Duration longest) throws IOException {
        NetworkData network = read("network", report::network);
        Definition definition = read("scenario", () -> Definition.of(report.part("scenario")));
        if (network == null || definition == null) {
            return null;
        }
        TripSource tables = definition.family().table().isEmpty() ? TripSource.NONE : read("trips", report::trips);
        if (tables == null) {
            return null;
        }
        ScenarioProblem posed = read("scenario", () -> ScenarioProblem.checked(definition, network, tables));
        Answer answer = read("answer", () -> report.answer(network));
        if (posed == null || answer == null) {
            return null;
        }
        Certificate certificate = Planner.check(posed, answer, longest);
        certificate
                .checks()
                .forEach(check -> checks.add(
                        new ReportedCheck("answer", check.name(), check.passed(), check.residual(), check.detail())));
        if (!certificate.valid()) {
            return null;
        }
        ProvedAnswer result =
                new ProvedAnswer(definition, network, tables, new Solution(answer, certificate), posed.warnings(), 0);
        ObjectNode derived = Documents.MAPPER.valueToTree(AnswerSummary.of("", result));
        summary(derived);
        certificate(derived.path("certificate"));
        return result.answered().finding().text();
    }

    private <T> @Nullable T read(String part, Step<T> step) throws IOException {
        String name = "The %s is well formed".formatted(part.equals("trips") ? "trip table" : part);
        try {
            return step.run();
        } catch (JsonProcessingException malformed) {
            fail(part, name, Documents.explain(malformed));
        } catch (Refusal | FormatException | IllegalArgumentException malformed) {
            fail(part, name, String.valueOf(malformed.getMessage()));
        }
        return null;
    }

    private void summary(JsonNode derived) {
        String name = "The summary follows from the answer";
        int before = checks.size();
        DERIVED.forEach(field -> compare("summary", field, derived, name));
        ADDED.stream().filter(report.part("summary")::has).forEach(field -> compare("summary", field, derived, name));
        if (writtenAndSolvedByThisRelease()) {
            WORDED.forEach(field -> compare("summary", field, derived, name));
        }
        passIfNoneFailedSince(before, "summary", name);
    }

    private void certificate(JsonNode derived) {
        String name = "The certificate is the one that the answer earns";
        int before = checks.size();
        compare("certificate", "valid", derived, name);
        if (writtenAndSolvedByThisRelease()) {
            JsonNode stated = report.part("certificate").path("checks");
            JsonNode made = derived.path("checks");
            for (int at = 0; at < Math.max(stated.size(), made.size()) && checks.size() == before; at++) {
                compare("certificate.checks." + at, stated.path(at), made.path(at), name);
            }
        }
        passIfNoneFailedSince(before, "certificate", name);
    }

    private boolean writtenAndSolvedByThisRelease() {
        JsonNode summary = report.part("summary");
        return summary.path("writtenBy").asText().equals(Release.VERSION)
                && summary.path("solvedBy").asText().equals(Release.VERSION);
    }

    private void compare(String part, String field, JsonNode derived, String name) {
        compare(part + "." + field, report.part(part).path(field), derived.path(field), name);
    }

    private void compare(String place, JsonNode stated, JsonNode derived, String name) {
        if (!derived.equals((one, other) -> alike(one, other) ? 0 : 1, stated)) {
            fail(place, name, "The report says %s, but the answer gives %s.".formatted(shown(stated), shown(derived)));
        }
    }

    private static boolean alike(JsonNode one, JsonNode other) {
        return (one.isNumber() && other.isNumber())
                ? Math.abs(one.doubleValue() - other.doubleValue()) <= ROUNDING * (1 + Math.abs(one.doubleValue()))
                : one.equals(other);
    }

    private static String shown(JsonNode value) {
        return value.isMissingNode() ? "nothing" : Titles.fitted(value.toString(), 300);
    }

    private void fail(String part, String name, String detail) {
        checks.add(new ReportedCheck(Titles.fitted(part, 200), name, false, 1, detail));
    }

    private void passIfNoneFailedSince(int count, String part, String name) {
        if (checks.size() == count) {
            checks.add(new ReportedCheck(part, name, true, 0, ""));
        }
    }
}
