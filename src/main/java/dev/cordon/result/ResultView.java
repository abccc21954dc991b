package dev.cordon.result;

import dev.cordon.scenario.Facts;
import dev.cordon.scenario.QuestionType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;

/** Everything that the page of a result shows to any reader, signed in or not. */
public record ResultView(
        OpenResult result, Finding finding, List<KeyFigure> figures, List<Facts.Fact> facts, ResultTables tables) {

    public static ResultView of(OpenResult result, UriInfo uri) {
        return new ResultView(
                result,
                Finding.of(result),
                KeyFigure.of(result),
                Facts.of(result.definition(), result.network()),
                ResultTables.of(result, uri));
    }

    /** Whether the flow is the adversary's own, and not only a proof. */
    public boolean game() {
        return result.definition().question() == QuestionType.EQUILIBRIUM;
    }

    /** What one member of the family is called. */
    public String member() {
        return result.definition().family().type().member();
    }
}
