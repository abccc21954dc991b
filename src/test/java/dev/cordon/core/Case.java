package dev.cordon.core;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import java.util.List;

/**
 * A small problem whose answer was found by listing every member and every inspection set.
 *
 * @param elements each element's name, {@code node:ID} or {@code link:ID}
 */
public record Case(String name, Problem problem, List<String> elements, JsonNode expect) {

    /** The same case, solved by a given method. */
    public Case by(Method method) {
        Problem same = new Problem(problem.family(), problem.quantities(), problem.question(), method, problem.names());
        return new Case(name + " by " + method, same, elements, expect);
    }

    @Override
    public String toString() {
        return name;
    }
}
