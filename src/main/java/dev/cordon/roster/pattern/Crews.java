package dev.cordon.roster.pattern;

import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of crews, and the draw of which crew takes which place. */
public final class Crews {
    public static final int MOST = 1000;

    private static final String EXTRA = "Extra crew ";
    private static final int MOST_NAMED = 12;
    private static final String FIELD = "crews";
    private static final int LONGEST_NAME = 60;
    private static final String NUMBER = "[-+]?[\\d.,]+";

    private Crews() {}

    /** "Crew 1", "Crew 2" and so on. */
    public static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(crew -> "Crew " + crew).toList();
    }

    /** So many crews that are not taken: the known ones first, and then numbered ones that count on from those. */
    public static List<String> next(int count, List<String> known, Collection<String> taken) {
        Stream<String> numbered =
                IntStream.iterate(known.size() + 1, crew -> crew + 1).mapToObj(crew -> "Crew " + crew);
        return Stream.concat(known.stream(), numbered)
                .distinct()
                .filter(crew -> !taken.contains(crew))
                .limit(count)
                .toList();
    }

    /** Some crews in few words. */
    public static String brief(List<String> names) {
        if (names.size() > 2 && names.equals(numbered(names.size()))) {
            return "Crew 1 to Crew " + names.size();
        }
        return names.size() <= MOST_NAMED
                ? Wording.joined(names)
                : "%s and %d more"
                        .formatted(String.join(", ", names.subList(0, MOST_NAMED - 1)), names.size() - MOST_NAMED + 1);
    }

    /** What a form's field says: a number of crews, which are the {@link #next}, or their names, one on each line. It may say nothing. */
    public static List<String> typed(String text, List<String> known) {
        String number = text.strip();
        if (!number.matches(NUMBER)) {
            return checked(text.lines().filter(line -> !line.isBlank()).toList());
        } else if (!number.matches("[1-9]\\d{0,3}") || Integer.parseInt(number) > MOST) {
            throw Refusal.invalid(
                    FIELD,
                    "Crews: \"%s\" is not a whole number from 1 to %d. Type one, or a name on each line."
                            .formatted(number, MOST));
        }
        return next(Integer.parseInt(number), known, List.of());
    }

    /** As {@link #typed} reads it. A lone name such as "101" would be read as that many crews, so it is counted. */
    public static String text(List<String> names) {
        return (!names.isEmpty() && names.equals(numbered(names.size())))
                        || String.join("\n", names).matches(NUMBER)
                ? String.valueOf(names.size())
                : String.join("\n", names);
    }

    /** Refuses too many crews, and one without a name of its own. */
    public static List<String> checked(List<String> names) {
        if (names.size() > MOST) {
            throw Refusal.invalid(FIELD, "There are %d crews. Name up to %d.".formatted(names.size(), MOST));
        }
        List<String> checked = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String given : names) {
            String name = given == null ? "" : given.strip();
            if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
                throw Refusal.invalid(
                        FIELD,
                        "Crew %d needs a name. Give one of up to %d characters, on one line."
                                .formatted(checked.size() + 1, LONGEST_NAME));
            } else if (!seen.add(name)) {
                throw Refusal.invalid(FIELD, "Two crews are called \"%s\". Rename one.".formatted(name));
            }
            checked.add(name);
        }
        return List.copyOf(checked);
    }

    /** The names, with as many extra crews as make {@code count}; none at all if that is more than a roster can name. */
    public static List<String> extended(List<String> names, int count) {
        if (names.isEmpty() || count > MOST) {
            return List.of();
        }
        Stream<String> extra = IntStream.iterate(1, crew -> crew + 1)
                .mapToObj(crew -> EXTRA + crew)
                .filter(name -> !names.contains(name))
                .limit(Math.max(0, count - names.size()));
        return Stream.concat(names.stream(), extra).toList();
    }

    /**
     * A crew for each of a shift's places, numbered from 0, with every assignment equally likely. So nobody learns a
     * shift's other places, or who is free, from a crew's habits. Extra crews are called on only when the team's own are
     * all out.
     */
    public static int[] assign(int places, int ownCrews, RandomGenerator random) {
        int[] crews = IntStream.range(0, Math.max(places, ownCrews)).toArray();
        for (int place = 0; place < places; place++) {
            int other = random.nextInt(place, crews.length);
            int chosen = crews[other];
            crews[other] = crews[place];
            crews[place] = chosen;
        }
        return Arrays.copyOf(crews, places);
    }

    /** Whether {@link #extended} added it. */
    public static boolean isExtra(String name) {
        return name.startsWith(EXTRA);
    }
}
