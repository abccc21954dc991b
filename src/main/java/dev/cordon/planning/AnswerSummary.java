package dev.cordon.planning;

import dev.cordon.core.certificate.Check;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.platform.text.Wording;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An answer as the API, the JSON report and the command sum it up. */
public record AnswerSummary(
        String name,
        String question,
        String method,

        @Schema(enumeration = {"solved", "approximate", "infeasible"})
        String outcome,

        @Schema(description = "What to do and what it achieves, in plain words.")
        String finding,

        @Nullable Double value,
        @Nullable Double guarantee,

        @Schema(description = "The best that value or guarantee could be. A question that searches always gives it.")
        @Nullable
        Double bound,

        @Schema(description = "The value with no inspection.") @Nullable
        Double unguarded,

        @Schema(description = "How far value may be from the best, as a share; 0 where it meets the bound.") @Nullable
        Double gap,

        @Schema(description = "The most places inspected in one shift.") @Nullable
        Integer crewsNeeded,

        @Schema(description = "The figures that only this question has, by name.")
        Map<String, Double> figures,

        @Nullable List<String> witness,
        @Nullable Double routerPayoff,
        @Nullable Double interdictorPayoff,
        @Nullable Double expectedInspectionCost,

        @Schema(description = "The probability of inspecting nothing.") @Nullable
        Double emptyProbability,

        List<String> notes,
        List<String> warnings,
        CertificateSummary certificate,
        double solveSeconds) {
    public record CertificateSummary(boolean valid, List<Check> checks) {}

    public static AnswerSummary of(String name, ProvedAnswer result) {
        Answer answer = result.answer();
        Figures figures = answer.figures();
        return new AnswerSummary(
                name,
                result.definition().question().key(),
                Wording.word(answer.method()),
                Wording.word(answer.outcome()),
                result.answered().finding().text(),
                figures.value(),
                figures.guarantee(),
                figures.bound(),
                figures.named(Figures.UNGUARDED),
                figures.named(Figures.GAP),
                result.hasPlan() ? result.answered().crewsNeeded() : null,
                figures.named(),
                answer.witness().length == 0 ? null : result.names().ids(answer.witness()),
                figures.routerPayoff(),
                figures.interdictorPayoff(),
                figures.expectedInspectionCost(),
                result.hasPlan() ? result.plan().emptyProbability() : null,
                answer.notes(),
                result.warnings(),
                new CertificateSummary(
                        result.certificate().valid(), result.certificate().checks()),
                result.solveSeconds());
    }
}
