package dev.cordon.core.requirement;

import dev.cordon.core.InvalidProblemException;
import dev.cordon.core.Names;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.ListedSets;
import dev.cordon.core.problem.Question.Requirement;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Says which members need a requirement. For chains, and for paths in a graph without cycles, a few members' do: the
 * conservation law gives the rest (Matuschke, Theorem 13 and Lemma 15).
 *
 * <p>A requirement names nodes only, in any order. Paths that differ only in which of some parallel links they take
 * share it, and each of them is covered.
 */
public final class Requirements {
    private Requirements() {}

    /**
     * The rows of a table to fill in: as few members as determine all, each as its nodes in order. Listed sets obey no
     * law, so all of them are rows.
     *
     * @throws InvalidProblemException if the family can take no requirements
     */
    public static List<int[]> basis(Family family, Names names) {
        if (family instanceof ListedSets sets) {
            return sets.members().stream().map(int[]::clone).toList();
        }
        MemberDiagram diagram = MemberDiagram.of(family, names);
        return diagram.basis().stream().map(diagram::nodes).toList();
    }

    /**
     * Fills in the table from a value oracle, asking it once for each row of the {@link #basis}.
     *
     * @param oracle the requirement of the member with these nodes. It must obey the conservation law, which cannot be
     *     checked without asking for every member.
     */
    public static List<Requirement> from(Family family, ToDoubleFunction<int[]> oracle) {
        return basis(family, Names.NUMBERS).stream()
                .map(nodes -> new Requirement(nodes, oracle.applyAsDouble(nodes.clone())))
                .toList();
    }
}
