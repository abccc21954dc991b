package dev.cordon.scenario.editor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.problem.Quantity;
import dev.cordon.format.Column;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.planning.definition.Definition.Source;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.Money;
import dev.cordon.platform.web.Form;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where one quantity of the links or the nodes comes from, as the editor asks it: a choice of nothing, one number or a
 * column, and beside it that number or the column's factor.
 *
 * @param part "links" or "nodes"
 */
record QuantityField(Form form, NetworkData network, String part, Quantity quantity) {
    static final String CONSTANT = "number";
    private static final String COLUMN = "column:";

    /** Columns of these names hold money already. Any other needs a price to become money. */
    private static final String MONEY = ".*(cost|toll|price|fare|fee|charge|inspection).*";

    static Stream<QuantityField> all(Form form, NetworkData network) {
        return Stream.of("links", "nodes")
                .flatMap(part -> Stream.of(Quantity.values())
                        .filter(quantity -> quantity != Quantity.WORTH || part.equals("nodes"))
                        .map(quantity -> new QuantityField(form, network, part, quantity)));
    }

    public String name() {
        return part + "." + quantity.key();
    }

    public String numberName() {
        return name() + ".number";
    }

    boolean isPartOf(FamilyType family) {
        return part.equals("links") ? family.madeOfLinks() : family.madeOfNodes();
    }

    /** The families that have this part, for the style sheet. */
    public String families() {
        return Stream.of(FamilyType.values())
                .filter(this::isPartOf)
                .map(FamilyType::key)
                .collect(Collectors.joining(" "));
    }

    /** With a number of crews, an inspection cost says only whether a crew can stand there. */
    public boolean yesOrNo() {
        return quantity == Quantity.INSPECTION_COST && Purpose.of(form) != Purpose.PAPER;
    }

    public String label() {
        if (yesOrNo()) {
            return part.equals("links") ? "On links (roads, rides)" : "At nodes (junctions, stations)";
        }
        boolean travellers = quantity == Quantity.COST && Purpose.of(form) == Purpose.FARES;
        return "%s on %s".formatted(travellers ? "Traveller's cost" : quantity.label(), part);
    }

    /** Only columns of numbers are offered. */
    public List<String> columns() {
        return (part.equals("links") ? network.linkColumns() : network.nodeColumns())
                .stream().filter(Column::numeric).map(Column::name).toList();
    }

    /** The chosen column; empty where none is. */
    public String column() {
        return form.value(name()).startsWith(COLUMN) ? form.value(name()).substring(COLUMN.length()) : "";
    }

    /** Whether a column is chosen that would not be offered: it has gone, or not all of its cells are numbers. */
    public boolean unlisted() {
        return !column().isEmpty() && !columns().contains(column());
    }

    private boolean needsPrice() {
        return quantity.money()
                && !yesOrNo()
                && !column().isEmpty()
                && !plain(column()).matches(MONEY);
    }

    private static String plain(String column) {
        return column.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
    }

    /** What the number means now, for its placeholder. */
    public String placeholder() {
        if (column().isEmpty()) {
            return quantity == Quantity.INSPECTION_COST ? "1" : "";
        }
        return needsPrice() ? "price" : "× 1";
    }

    public String help() {
        if (needsPrice()) {
            return "Give the price of 1 in “%s”%s."
                    .formatted(column(), currency().isEmpty() ? "" : ", in " + currency());
        }
        return yesOrNo()
                ? ""
                : quantity.help() + (quantity.money() && !currency().isEmpty() ? " In " + currency() + "." : "");
    }

    private String currency() {
        return form.value("currency").strip();
    }

    /** What is chosen, in a few words; empty where nothing is. */
    String summary() {
        String number = form.value(numberName()).strip();
        String amount = quantity.money() && !number.isEmpty() ? Money.withCurrency(number, currency()) : number;
        if (form.value(name()).isEmpty()) {
            return "";
        } else if (yesOrNo()) {
            return (part.equals("links") ? "On any link" : "At any node")
                    + (column().isEmpty() ? "" : " with a number in “%s”".formatted(column()));
        }
        return label() + ": "
                + (column().isEmpty() ? amount : "“%s”%s".formatted(column(), number.isEmpty() ? "" : " × " + amount));
    }

    /** Chooses the column that has this quantity's usual name. */
    void guess() {
        quantity.usualColumns().stream()
                .flatMap(usual ->
                        columns().stream().filter(column -> plain(column).equals(usual)))
                .findFirst()
                .ifPresent(column -> form.with(name(), COLUMN + column));
    }

    void fill(Source source, boolean assumed) {
        form.with(name(), source.column() == null ? CONSTANT : COLUMN + source.column());
        boolean implied = source.number() == 1
                && (source.column() == null ? assumed && quantity == Quantity.INSPECTION_COST : !needsPrice());
        form.with(numberName(), implied ? "" : Numbers.format(source.number()));
    }

    /**
     * Puts the quantity in the document, if one is chosen.
     *
     * @param priced whether the question sets it against money, so that minutes or metres will not do
     */
    void addTo(ObjectNode document, boolean priced) {
        if (form.value(name()).isEmpty()) {
            return;
        }
        Double number = form.number(numberName(), label());
        if (!column().isEmpty()) {
            if (number == null && priced && needsPrice()) {
                throw Refusal.invalid(
                        name(),
                        "%s: “%s” is not known to be money. Type the price of 1 in it, or 1 if it is money already."
                                .formatted(label(), column()));
            }
            ObjectNode column =
                    document.withObjectProperty(part).putObject(quantity.key()).put("column", column());
            if (number != null && number != 1) {
                column.put("times", number);
            }
        } else if (number == null && quantity == Quantity.INSPECTION_COST) {
            document.withObjectProperty(part).put(quantity.key(), 1);
            if (!yesOrNo()) {
                document.withArrayProperty("assumed").add(name());
            }
        } else if (number == null) {
            throw Refusal.invalid(name(), label() + ": the number is missing. Type one, or choose a column.");
        } else if (!quantity.range().holds(number)) {
            throw Refusal.invalid(name(), "%s is %s. Give %s.".formatted(label(), Numbers.format(number), range()));
        } else if (number != quantity.absent()) {
            document.withObjectProperty(part).put(quantity.key(), number);
        }
    }

    private String range() {
        return switch (quantity.range()) {
            case AMOUNT -> "a finite number of at least 0";
            case LIMIT -> "a number of at least 0";
            case PROBABILITY -> "a probability from 0 to 1";
            case CHANCE -> "a chance above 0 and at most 1, such as 0.8";
        };
    }
}
