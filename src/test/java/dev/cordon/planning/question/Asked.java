package dev.cordon.planning.question;

import dev.cordon.core.Monitor;
import dev.cordon.core.problem.Answer;
import dev.cordon.core.problem.Figures;
import dev.cordon.core.problem.Outcome;
import dev.cordon.core.question.Solution;
import dev.cordon.core.question.Solver;
import dev.cordon.format.NetworkData;
import dev.cordon.format.NetworkDocument;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.TripSource;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Solves a scenario from s to t without the server. Documents may use single quotes. */
final class Asked {
    private Asked() {}

    /** Each link is written as its ends and then its columns, such as {@code s t 'cost': 2}. */
    static Answered on(String scenario, String... links) {
        String rows = Stream.of(links)
                .map(link -> link.split(" ", 3))
                .map(link -> "{'from': '%s', 'to': '%s', 'columns': {%s}}"
                        .formatted(link[0], link[1], link.length > 2 ? link[2] : ""))
                .collect(Collectors.joining(", "));
        return of(
                "{'links': [%s]}".formatted(rows),
                "{'family': {'type': 'paths', 'sources': ['s'], 'targets': ['t']}, %s}".formatted(scenario));
    }

    static Answered of(String networkDocument, String scenario) {
        NetworkData network = network(networkDocument.replace('\'', '"'));
        Definition definition = Definition.stored(scenario.replace('\'', '"'));
        Solution solution = Solver.solve(
                ScenarioProblem.checked(definition, network, TripSource.NONE).problem(), Monitor.NONE);
        return new Answered(definition, network, TripSource.NONE, solution.answer());
    }

    private static NetworkData network(String json) {
        return NetworkDocument.read(new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)))
                .network();
    }

    /** The same as a search would have left it that stopped with this bound. */
    static Answered stoppedAt(double bound, Answered solved) {
        Answer answer = solved.answer();
        Figures figures = answer.figures();
        Figures stopped = new Figures(
                figures.value(),
                figures.guarantee() == null ? null : 0.8,
                bound,
                figures.routerPayoff(),
                figures.interdictorPayoff(),
                figures.expectedInspectionCost(),
                figures.named());
        return new Answered(
                solved.definition(),
                solved.network(),
                TripSource.NONE,
                new Answer(
                        Outcome.APPROXIMATE,
                        answer.method(),
                        stopped,
                        answer.plan(),
                        answer.marginals(),
                        answer.capacityPrices(),
                        answer.routes(),
                        null,
                        answer.witness(),
                        answer.proof(),
                        List.of()));
    }
}
