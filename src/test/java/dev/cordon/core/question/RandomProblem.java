package dev.cordon.core.question;

import dev.cordon.core.Names;
import dev.cordon.core.family.Family;
import dev.cordon.core.family.Members;
import dev.cordon.core.family.SmallFamily;
import dev.cordon.core.problem.Method;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.problem.Quantities;
import dev.cordon.core.problem.Question;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** Random numbers on a small family, with ties, zeros, and closed, unlimited and uninspectable elements. */
public record RandomProblem(Family family, List<int[]> members, Quantities quantities, List<Question> questions) {

    /** Numbers are a few tenths where {@code decades} is 0, and otherwise spread over that many orders of magnitude. */
    public static RandomProblem of(SmallFamily small, int decades, Random random) {
        int size = small.family().size();
        double unit = decades == 0 ? 1 : Math.pow(10, random.nextInt(-9, 10));
        DoubleSupplier number = () -> decades == 0
                ? random.nextInt(1, 7) / 10.0
                : unit
                        * Math.pow(10, random.nextInt(decades + 1))
                        * (random.nextBoolean() ? 1 : 1 + random.nextDouble());
        Quantities quantities = Quantities.defaults(size);
        double free = random.nextDouble();
        for (int element = 0; element < size; element++) {
            quantities.capacity()[element] = special(number.getAsDouble(), 0.04, 0.3, random);
            quantities.inspectionCost()[element] = special(number.getAsDouble(), 0.04, 0.12, random);
            quantities.cost()[element] = special(number.getAsDouble(), free, 0, random);
            quantities.marginal()[element] = special(number.getAsDouble(), 0.1, 0, random);
            quantities.discount()[element] = special(number.getAsDouble(), Math.sqrt(free), 0, random);
        }
        fitMarginals(small.members(), quantities, random);
        int[] some = small.members().get(random.nextInt(small.members().size()));
        double paid = Members.weight(some, quantities.cost());
        double gain = paid + (paid > 0 && random.nextInt(4) == 0 ? 0 : number.getAsDouble());
        double penalty = gain * (random.nextBoolean() ? 1 : 1 + number.getAsDouble() / unit);
        return new RandomProblem(
                small.family(),
                small.members(),
                quantities,
                List.of(
                        new Question.Equilibrium(gain, random.nextBoolean() ? 1 : number.getAsDouble() / unit),
                        new Question.Deterrence(gain, penalty),
                        new Question.Budget(
                                gain, penalty, special(number.getAsDouble() * gain / penalty, 0.1, 0, random)),
                        new Question.Decomposition(List.of()),
                        new Question.Cheapest()));
    }

    private static double special(double value, double zeroShare, double infiniteShare, Random random) {
        double draw = random.nextDouble();
        return draw < zeroShare ? 0 : draw > 1 - infiniteShare ? Double.POSITIVE_INFINITY : value;
    }

    /** Mostly so that (⋆) holds with nothing to spare. */
    private static void fitMarginals(List<int[]> members, Quantities quantities, Random random) {
        double[] marginals = quantities.marginal();
        double[] discounts = quantities.discount();
        double least = members.stream()
                .mapToDouble(member -> Members.weight(member, marginals) + Members.weight(member, discounts))
                .min()
                .orElseThrow();
        double divisor = least == 0 ? 1 : least * new double[] {1, 1, 1, 0.8, 1.1}[random.nextInt(5)];
        Arrays.setAll(marginals, element -> Math.min(1, marginals[element] / divisor));
        Arrays.setAll(discounts, element -> Math.min(1, discounts[element] / divisor));
    }

    public Problem posed(Question question, Method method) {
        return new Problem(family, quantities, question, method, Names.NUMBERS);
    }

    /** The same with a family that offers nothing but its cheapest member, as a caller's own would. */
    RandomProblem opaque() {
        Family opaque = new Family() {
            @Override
            public int size() {
                return family.size();
            }

            @Override
            public int[] cheapest(double[] weights) {
                assert Arrays.stream(weights).allMatch(weight -> weight >= 0 && Double.isFinite(weight));
                return family.cheapest(weights);
            }
        };
        return new RandomProblem(opaque, members, quantities, questions);
    }

    List<int[]> openMembers() {
        return members.stream()
                .filter(member ->
                        IntStream.of(member).allMatch(element -> quantities.capacity()[element] > 0))
                .toList();
    }
}
