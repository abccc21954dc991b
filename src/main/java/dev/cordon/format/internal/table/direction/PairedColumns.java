package dev.cordon.format.internal.table.direction;

import dev.cordon.format.Numbers;
import dev.cordon.format.internal.store.Cells;
import dev.cordon.format.internal.store.NetworkDraft;
import dev.cordon.format.internal.table.Headings;
import dev.cordon.format.internal.table.Row;
import dev.cordon.format.internal.table.TableLayout;
import dev.cordon.format.internal.text.NumberWithUnit;
import dev.cordon.format.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Two columns that hold one quantity for each direction, such as {@code capacity_ab} and {@code capacity_ba}. */
record PairedColumns(int forward, int backward, String forwardName, String backwardName) {
    private static final String BOTH = "a value each way";
    private static final String FORWARD = "a value forward only";
    private static final String BACKWARD = "a value backward only";

    /** Under pgRouting's rule, such a row is no link at all. */
    static final String NEGATIVE = "negative both ways";

    /** The mark of the forward column, then that of the backward one, before or after the quantity's name. */
    private static final List<String> MARKS = List.of(
            " reverse",
            " rev",
            " backward",
            " back",
            " return",
            " r",
            "ab ba",
            "ft tf",
            "fwd bwd",
            "fwd rev",
            "forward backward",
            "forward reverse");

    private static final Pattern QUANTITY = Pattern.compile("cost|cap|time|length|speed");

    /** What osm2po writes as the cost of going against a one-way street. */
    private static final double FORBIDDEN_COST = 1_000_000;

    static List<PairedColumns> in(TableLayout layout) {
        List<String> names = layout.names();
        List<String> normal = layout.headings().stream().map(Headings::normal).toList();
        // OpenStreetMap's lanes:forward and the like are tags of a few streets, and no quantity of every link.
        boolean tags = normal.contains("highway");
        List<PairedColumns> pairs = new ArrayList<>();
        for (String marks : MARKS) {
            String[] mark = marks.split(" ", -1);
            for (int back = 0;
                    back < Math.min(normal.size(), names.size()) && !(tags && mark[1].equals("backward"));
                    back++) {
                String name = normal.get(back);
                int rest = name.length() - mark[1].length();
                int forth = rest <= 0
                        ? -1
                        : name.startsWith(mark[1])
                                ? normal.indexOf(mark[0] + name.substring(mark[1].length()))
                                : name.endsWith(mark[1]) ? normal.indexOf(name.substring(0, rest) + mark[0]) : -1;
                if (forth >= 0
                        && (!mark[1].equals("r") || QUANTITY.matcher(name).find())
                        && holdsNumbers(layout, forth)
                        && holdsNumbers(layout, back)) {
                    pairs.add(new PairedColumns(forth, back, names.get(forth), names.get(back)));
                }
            }
        }
        return pairs;
    }

    private static boolean holdsNumbers(TableLayout layout, int column) {
        return 2
                        * layout.sample().stream()
                                .filter(row -> Spelling.of(row.cell(column)).form() == Spelling.Form.TEXT
                                        && row.cell(column).chars().noneMatch(Character::isDigit))
                                .count()
                <= layout.sample().size();
    }

    boolean isReverseCost() {
        return Headings.normal(backwardName).matches("r(ev(erse)?)?cost.*");
    }

    /** The value of the row in a {@link DirectionColumn}. */
    String sides(Row row) {
        double forth = number(row.cell(forward));
        double back = number(row.cell(backward));
        if (forth < 0 && back < 0) {
            return NEGATIVE;
        }
        boolean along = isOpen(row.cell(forward), forth);
        boolean against =
                isOpen(row.cell(backward), back) && !(back == FORBIDDEN_COST && forth < back / 100 && isReverseCost());
        return along ? against ? BOTH : FORWARD : against ? BACKWARD : "";
    }

    private static double number(String cell) {
        Spelling spelling = Spelling.of(cell);
        NumberWithUnit measure = spelling.isNumber() ? null : NumberWithUnit.of(cell);
        return (measure == null ? spelling : measure.number()).value();
    }

    /** A cell that failed, such as #N/A, closes nothing: it stays for the user to mend. */
    private static boolean isOpen(String cell, double number) {
        return Double.isNaN(number) ? !Numbers.isBlank(cell) : number >= 0;
    }

    static @Nullable Way meaning(String sides) {
        return switch (sides) {
            case BOTH -> Way.BOTH;
            case FORWARD -> Way.FORWARD;
            case BACKWARD -> Way.BACKWARD;
            case NEGATIVE -> Way.CLOSED;
            default -> null;
        };
    }

    boolean differs(NetworkDraft network, int link) {
        Cells forth = network.linkColumn(forwardName);
        Cells back = network.linkColumn(backwardName);
        return Double.compare(forth.number(link), back.number(link)) != 0
                || !forth.text(link).equals(back.text(link));
    }

    /** Exchanges the two values of a link that has been turned round. */
    void swap(NetworkDraft network, int link) {
        Cells forth = network.linkColumn(forwardName);
        Cells back = network.linkColumn(backwardName);
        double number = forth.number(link);
        String text = forth.text(link);
        forth.set(link, back.number(link), back.text(link));
        back.set(link, number, text);
    }
}
