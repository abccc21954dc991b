package dev.cordon.core.requirement;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Question;
import dev.cordon.core.problem.Question.Requirement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The requirements of a decomposition on paths or chains, each row matched to its path in the diagram. */
public final class RequirementTable {
    /** Requirements closer than this are the same. */
    static final double ROUNDING = 1e-9;

    /** Parallel links multiply the members, and no more than these are listed. */
    private static final int MOST_LISTED = 100_000;

    /**
     * One member's requirement.
     *
     * @param number its position among the requirements given, from 1
     * @param path its arcs in the diagram
     */
    public record Row(int number, int[] path, double value) {}

    private final Problem problem;
    private final MemberDiagram diagram;
    private final List<Row> rows;

    private RequirementTable(Problem problem, List<Requirement> requirements) {
        this.problem = problem;
        diagram = MemberDiagram.of(problem.family(), problem.names());
        Map<List<Integer>, Row> byPath = new LinkedHashMap<>();
        for (int at = 0; at < requirements.size(); at++) {
            Row row = row(at + 1, requirements.get(at));
            Row earlier = byPath.putIfAbsent(Arrays.stream(row.path()).boxed().toList(), row);
            if (earlier != null && Math.abs(earlier.value() - row.value()) > ROUNDING) {
                throw new InvalidProblemException(
                        "Requirements %d and %d are both for %s, but one is %s and the other %s. Keep one of them."
                                .formatted(
                                        earlier.number(),
                                        row.number(),
                                        describe(row.path()),
                                        text(earlier.value()),
                                        text(row.value())));
            }
        }
        rows = List.copyOf(byPath.values());
    }

    /** Whether a problem has requirements that need a table: those of listed sets are read as they stand. */
    public static boolean isNeededFor(Problem problem) {
        return problem.question() instanceof Question.Decomposition question
                && !question.requirements().isEmpty()
                && !(problem.family() instanceof ListedSets);
    }

    /** Refuses a family without a diagram, a row that is no member, a value that is no probability, and two for one. */
    public static RequirementTable of(Problem problem) {
        return new RequirementTable(problem, ((Question.Decomposition) problem.question()).requirements());
    }

    private Row row(int number, Requirement requirement) {
        int[] path = diagram.path(requirement.nodes())
                .orElseThrow(() -> new InvalidProblemException(
                        "Requirement %d is for (%s), but these nodes are not a member. List the nodes of one %s."
                                .formatted(number, list(requirement.nodes(), ", "), diagram.memberKind())));
        if (!(requirement.value() >= 0 && requirement.value() <= 1)) {
            throw new InvalidProblemException("Requirement %d, for %s, is %s. Give a probability from 0 to 1."
                    .formatted(number, describe(path), text(requirement.value())));
        }
        return new Row(number, path, requirement.value());
    }

    Problem problem() {
        return problem;
    }

    public MemberDiagram diagram() {
        return diagram;
    }

    /** The rows in the order given, without repeats. */
    public List<Row> rows() {
        return rows;
    }

    /** Whether every member has a row, and they are few enough for {@link #asListedSets}. */
    public boolean listsAllMembers() {
        double members = rows.stream()
                .mapToDouble(row -> diagram.memberCount(row.path()))
                .sum();
        return rows.size() == diagram.pathCount() && members <= Math.max(MOST_LISTED, rows.size());
    }

    /** The same problem on the listed members, which need obey no law. Only if the table {@link #listsAllMembers}. */
    public Problem asListedSets(Method method) {
        List<Requirement> listed = new ArrayList<>();
        for (Row row : rows) {
            diagram.members(row.path()).forEach(member -> listed.add(new Requirement(member, row.value())));
        }
        Names names = new Names() {
            @Override
            public String element(int element) {
                return problem.names().element(element);
            }

            @Override
            public String set(int set) {
                return "(%s)".formatted(list(listed.get(set).nodes(), " → "));
            }
        };
        int[][] members = listed.stream().map(Requirement::nodes).toArray(int[][]::new);
        ListedSets sets = ListedSets.of(problem.family().size(), members, false, names);
        return new Problem(sets, problem.quantities(), new Question.Decomposition(listed), method, names);
    }

    /** A path as a sentence would name it. */
    public String describe(int[] path) {
        return "(%s)".formatted(list(diagram.nodes(path), " → "));
    }

    private String list(int[] elements, String separator) {
        int size = problem.family().size();
        return Arrays.stream(elements)
                .mapToObj(
                        element -> (element >= 0 && element < size ? problem.names() : Names.NUMBERS).element(element))
                .collect(Collectors.joining(separator));
    }

    /** A requirement as a sentence would give it, without the digits that arithmetic added. */
    static String text(double value) {
        if (!Double.isFinite(value)) {
            return "not a number";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
    }
}
