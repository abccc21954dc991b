package dev.cordon.trip;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cordon.format.NetworkData;
import dev.cordon.format.Preview;
import dev.cordon.format.TripData;
import dev.cordon.format.TripOption;
import dev.cordon.format.TripPreview;
import dev.cordon.network.importing.NetworkImportControl;
import dev.cordon.network.importing.NetworkImportView;
import dev.cordon.planning.place.ElementNames;
import dev.cordon.platform.paging.Slice;
import dev.cordon.platform.text.Wording;
import dev.cordon.platform.web.Form;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A preview of trips as its page shows it.
 *
 * @param usualName what the table is called unless the user types a name
 */
public record TripImportView(TripPreview preview, NetworkData network, Form form, String usualName) {
    private static final int FIRST_PAIRS = 5;

    /**
     * A place that only the user can match, with the field in which they do.
     *
     * @param node the name of the node that they chose, or empty
     */
    public record Place(
            TripPreview.Unmatched unmatched, String field, String value, String node, List<Node> suggestions) {
        /** The field keeps this id from one preview to the next, so that what is being typed in it survives. */
        public String id() {
            return "place-" + UUID.nameUUIDFromBytes(field.getBytes(UTF_8));
        }
    }

    public record Node(String id, String name) {}

    public boolean readable() {
        return preview.table() != null;
    }

    public String refusal() {
        return preview.refusal() == null ? "" : String.valueOf(preview.refusal().getMessage());
    }

    /** Without the question about the rows, which the page asks in its own right. */
    public List<String> warnings() {
        return preview.warnings().stream()
                .filter(warning -> preview.question().isEmpty() || !warning.startsWith(preview.question()))
                .toList();
    }

    /** Such as "Matrix: 2,256 pairs with 418,416 travellers, each with its fare". */
    public String summary() {
        TripData table = preview.tableOrThrow();
        int pairs = table.pairs().pairCount();
        int fares = table.fareCount();
        String format = TripControls.wording(preview.settings().getOrDefault(TripOption.FORMAT, ""));
        return "%s%s with %s%s%s"
                .formatted(
                        format.isEmpty() ? "" : format + ": ",
                        Wording.counted(pairs, "pair"),
                        Wording.counted(table.pairs().total(), "traveller"),
                        table.hours().length == 0 ? "" : " by hour",
                        fares == 0
                                ? ""
                                : fares == pairs
                                        ? ", and a fare for every pair"
                                        : ", and fares for " + Wording.counted(fares, "pair"));
    }

    public List<TripPairs.Line> busiestPairs() {
        TripData table = preview.table();
        return table == null
                ? List.of()
                : new TripPairs(table, network)
                        .find("", new Slice(0, FIRST_PAIRS))
                        .items();
    }

    public List<Place> places() {
        ElementNames names = new ElementNames(network);
        return preview.unmatched().stream()
                .map(place -> new Place(
                        place,
                        TripOption.PLACE + place.place(),
                        form.value(TripOption.PLACE + place.place()),
                        place.chosen().isEmpty() ? "" : names.title(network.nodeIndex(place.chosen())),
                        place.suggestions().stream()
                                .map(id -> new Node(id, names.title(network.nodeIndex(id))))
                                .toList()))
                .toList();
    }

    /** The corrections that most files need. */
    public List<NetworkImportControl> mainControls() {
        return controls().filter(NetworkImportControl::main).toList();
    }

    public List<NetworkImportControl> otherControls() {
        return controls().filter(control -> !control.main()).toList();
    }

    /** Whether the rarer corrections are in view from the start, because one is made or may be needed. */
    public boolean showsOthers() {
        return !readable()
                || otherControls().stream().anyMatch(control -> !control.value().isEmpty());
    }

    private Stream<NetworkImportControl> controls() {
        return Stream.of(TripOption.values())
                .filter(option ->
                        option != TripOption.ROWS || preview.question().isEmpty())
                .filter(option -> preview.settings().containsKey(option)
                        || !form.value(option.key()).isEmpty())
                .map(option -> TripControls.of(option, form.value(option.key()), preview));
    }

    public List<NetworkImportView.Sample> samples() {
        return preview.samples().stream().map(this::sample).toList();
    }

    private NetworkImportView.Sample sample(Preview.Sample sample) {
        List<TripOption> roles = sample.holds().equals("codes")
                ? List.of(TripOption.CODE, TripOption.NODE)
                : List.of(TripOption.FROM, TripOption.TO, TripOption.COUNT, TripOption.FARE, TripOption.HOUR);
        List<NetworkImportView.Heading> headings = sample.columns().stream()
                .map(name -> new NetworkImportView.Heading(
                        name,
                        roles.stream()
                                .filter(role -> !name.isEmpty()
                                        && name.equals(preview.settings().get(role)))
                                .map(TripOption::key)
                                .findFirst()
                                .orElse("")))
                .toList();
        return new NetworkImportView.Sample(
                "First %s in %s".formatted(sample.holds(), sample.file()), headings, sample.rows());
    }
}
