package dev.cordon.format.internal.trips;

import dev.cordon.format.internal.table.Headings;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that people and programs use in the headings and titles of trip tables. */
final class TripWords {
    static final List<String> COUNT = List.of(
            "count",
            "trips",
            "volume",
            "demand",
            "travellers",
            "travelers",
            "passengers",
            "riders",
            "ridership",
            "journeys",
            "pax",
            "flow",
            "vehicles",
            "anzahl",
            "fahrten",
            "viajes",
            "voyageurs",
            "reizigers",
            "total",
            "n",
            "value");
    static final Pattern LIKE_COUNT = Pattern.compile(
            "(?!.*(id|time|date|length|purpose|type)$).*(count(?!r|y)|trips|volume|demand|passenger|rider|journeys|flow).*");
    static final List<String> FARE = List.of(
            "fare", "price", "ticket", "ticketprice", "tariff", "tarif", "tarifa", "preis", "fahrpreis", "prix");
    static final List<String> HOUR = List.of("hour", "hourofday", "stunde", "heure", "hora", "uur");

    static final Pattern LIKE_FARE = Pattern.compile("(?!.*(id|zone|type|class)$).*(fare|price).*");

    private static final String ORIGIN =
            "origins?|orig|from|entry|entries|board(?:ings?)?|start|sources?|productions?|on|o|von|origen|origine|van";
    private static final String DESTINATION =
            "destinations?|dest|to|exits?|alight(?:ings?)?|end|targets?|attractions?" + "|off|d|nach|destino|naar";
    private static final String NOUNS = "(?:station|stop|zone|taz|place|node|id|code|name|no|total)*s?";
    private static final Pattern ORIGINS = Pattern.compile(NOUNS + "(?:" + ORIGIN + ")" + NOUNS);
    private static final Pattern DESTINATIONS = Pattern.compile(NOUNS + "(?:" + DESTINATION + ")" + NOUNS);
    private static final Pattern TOTAL = Pattern.compile("(grand|row|col|column)?(totals?|sums?)(trips)?|all"
            + "|(total)?(entries|exits|boardings|alightings|productions|attractions|origins|destinations)"
            + "|summe|gesamt|totaal|totale");
    private static final int LONGEST = 60;

    /** An end of a trip. */
    enum End {
        ORIGIN,
        DESTINATION;

        End other() {
            return this == ORIGIN ? DESTINATION : ORIGIN;
        }
    }

    private TripWords() {}

    /** The end that the whole text names, as "Entry stations" and "d_zone_id" do; otherwise null. */
    static @Nullable End end(String text) {
        String normal = text.length() > LONGEST ? "" : Headings.normal(text);
        if (ORIGINS.matcher(normal).matches()) {
            return End.ORIGIN;
        }
        return DESTINATIONS.matcher(normal).matches() ? End.DESTINATION : null;
    }

    /** The columns of the origin and the destination, if the header names both; otherwise none. */
    static int[] ends(List<String> header) {
        List<Headings.Ends> usual = Headings.ends(header);
        if (!usual.isEmpty() && !usual.get(0).weak()) {
            return new int[] {usual.get(0).from(), usual.get(0).to()};
        }
        int[] ends = Stream.of(End.values())
                .flatMapToInt(end -> IntStream.range(0, header.size())
                        .filter(column -> end(header.get(column)) == end)
                        .limit(1))
                .toArray();
        return ends.length == 2 ? ends : new int[0];
    }

    static boolean namesZones(String heading) {
        return Headings.normal(heading).matches(".*(zone|taz).*");
    }

    /** Whether this heads a row or a column of sums. */
    static boolean namesTotal(String label) {
        return TOTAL.matcher(Headings.normal(label)).matches();
    }
}
