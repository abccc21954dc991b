package dev.cordon.format.internal.trips;

import static dev.cordon.format.internal.text.Phrases.grouped;
import static dev.cordon.format.internal.text.Phrases.quote;

import dev.cordon.core.trips.Trips;
import dev.cordon.format.FormatException;
import dev.cordon.format.ImportOptions;
import dev.cordon.format.SourceFile;
import dev.cordon.format.internal.Reading;
import dev.cordon.format.internal.gtfs.Feed;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The fares of a GTFS feed, from {@code fare_attributes.txt} and the zones in {@code fare_rules.txt}. Of several fares
 * for a pair, the cheapest counts. A rule that depends on the route taken cannot give a pair one fare, and is reported.
 */
final class GtfsFares {
    private static final String ANY = "";
    private static final Pattern FEED_FILE = Pattern.compile("(?i)(.*/)?(agency|stops|routes|trips|stop_times|calendar"
            + "|calendar_dates|fare_\\w+|shapes|frequencies|transfers|pathways|levels|feed_info|translations"
            + "|attributions|areas|stop_areas|networks|route_networks|timeframes|rider_categories)\\.txt");

    private final Map<String, SourceFile> files = new HashMap<>();
    private final Feed feed = new Feed("", files, new Reading(ImportOptions.NONE));
    private final TripReading reading;
    private final Map<String, String> stopZones = new HashMap<>();

    /** By the zone of the origin, and then that of the destination. */
    private final Map<String, Map<String, Double>> prices = new HashMap<>();

    private GtfsFares(TripReading reading) {
        this.reading = reading;
    }

    /** Takes the files of a feed out of the list. Null if there is no feed among them. */
    static @Nullable GtfsFares take(List<SourceFile> upload, TripReading reading) {
        GtfsFares fares = new GtfsFares(reading);
        for (SourceFile file : upload) {
            Matcher name = FEED_FILE.matcher(file.name());
            if (name.matches()) {
                fares.files.put(name.group(2).toLowerCase(Locale.ROOT), file);
            }
        }
        boolean whole = fares.files.containsKey("stop_times");
        if (!whole && !fares.files.containsKey("fare_attributes")) {
            return null;
        } else if (!whole) {
            // Beside the fare files alone, trips.txt is the user's own table.
            fares.files.remove("trips");
        }
        upload.removeAll(fares.files.values());
        return fares;
    }

    /** Gives each pair without a fare the feed's, and reports the pairs for which it has none. */
    void fill(Trips trips) throws IOException {
        if (!files.containsKey("fare_attributes")) {
            reading.warnings.add("The GTFS feed has no fare_attributes.txt, so it gave no fares."
                    + (files.containsKey("fare_products") ? " Cordon does not read fare_products.txt." : ""));
            return;
        }
        readZones();
        readRules(readPrices());
        int lacking = 0;
        double travellers = 0;
        String example = "";
        for (int pair = 0; pair < trips.pairCount(); pair++) {
            if (Double.isNaN(trips.fare()[pair])) {
                trips.fare()[pair] = price(zone(trips.from()[pair]), zone(trips.to()[pair]));
            }
            if (Double.isNaN(trips.fare()[pair])) {
                travellers += trips.count()[pair];
                if (lacking++ == 0) {
                    example = reading.nodes.title(trips.from()[pair]) + " to " + reading.nodes.title(trips.to()[pair]);
                }
            }
        }
        if (lacking > 0) {
            reading.warnings.add(
                    "The GTFS feed has no fare for %s of the pairs, such as %s, with %s. They pay the scenario's fare."
                            .formatted(grouped(lacking), example, Travellers.withShare(travellers, trips.total())));
        }
    }

    private String zone(int node) {
        String zone = stopZones.get(reading.network.nodeId(node));
        return zone == null ? reading.nodes.zone(node) : zone;
    }

    private double price(String origin, String destination) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (String from : List.of(origin, ANY)) {
            for (String to : List.of(destination, ANY)) {
                cheapest =
                        Math.min(cheapest, prices.getOrDefault(from, Map.of()).getOrDefault(to, cheapest));
            }
        }
        return Double.isFinite(cheapest) ? cheapest : Double.NaN;
    }

    /** A station has no zone of its own in GTFS, so it takes that of its platforms. */
    private void readZones() throws IOException {
        feed.scan("stops", List.of("stop_id"), row -> {
            if (!row.get("zone_id").isEmpty()) {
                stopZones.put(row.get("stop_id"), row.get("zone_id"));
                stopZones.putIfAbsent(row.get("parent_station"), row.get("zone_id"));
            }
        });
    }

    private Map<String, Double> readPrices() throws IOException {
        Map<String, Double> byFare = new HashMap<>();
        Set<String> currencies = new HashSet<>();
        feed.scan("fare_attributes", List.of("fare_id", "price"), row -> {
            double price = row.number("price");
            if (Double.isNaN(price)) {
                throw new FormatException("the price is empty. Write it as in 2.50, or 0 for a free ride.");
            }
            byFare.put(row.get("fare_id"), ListedPairs.checked(price, () -> "the price " + row.get("price")));
            currencies.add(row.get("currency_type"));
        });
        if (currencies.size() > 1) {
            reading.warnings.add("The GTFS feed's fares are in several currencies, and were not converted.");
        }
        return byFare;
    }

    private void readRules(Map<String, Double> byFare) throws IOException {
        Set<String> everywhere = new HashSet<>(byFare.keySet());
        boolean flat = Set.copyOf(byFare.values()).size() == 1;
        feed.scan("fare_rules", List.of("fare_id"), row -> {
            String fare = row.get("fare_id");
            Double price = byFare.get(fare);
            if (price == null) {
                throw new FormatException("the fare %s is not in fare_attributes.txt. Add it there, or remove the rule."
                        .formatted(quote(fare)));
            }
            everywhere.remove(fare);
            String origin = row.get("origin_id");
            String destination = row.get("destination_id");
            boolean byRoute = !row.get("contains_id").isEmpty() || (origin + destination).isEmpty();
            if (byRoute && !flat) {
                reading.warnings.add(
                        "The GTFS feed has fares that depend on the line or on the zones passed. Those rules were not used.");
            } else {
                offer(origin, destination, price);
            }
        });
        // A fare without rules holds everywhere, but beside zone fares it is mostly a pass or a concession.
        boolean ruled = everywhere.size() < byFare.size();
        if (!ruled) {
            byFare.values().forEach(price -> offer(ANY, ANY, price));
        }
        if (ruled ? !everywhere.isEmpty() : !flat) {
            reading.warnings.add("The GTFS feed has fares without rules. "
                    + (ruled ? "They were not used." : "The cheapest was taken for every pair."));
        }
    }

    private void offer(String origin, String destination, double price) {
        prices.computeIfAbsent(origin, zone -> new HashMap<>()).merge(destination, price, Math::min);
    }
}
