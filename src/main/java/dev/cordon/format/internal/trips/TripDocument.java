package dev.cordon.format.internal.trips;

import static dev.cordon.format.internal.text.Phrases.quote;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import dev.cordon.core.trips.Trips;
import dev.cordon.format.FormatException;
import dev.cordon.format.NetworkData;
import dev.cordon.format.Numbers;
import dev.cordon.format.TripData;
import dev.cordon.format.TripPreview;
import dev.cordon.format.internal.json.JsonCursor;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** A trip table as the API's JSON document, streamed both ways. Streams stay open. */
public final class TripDocument {
    static final String PLACE = "The trip table";

    private final JsonCursor json;
    private final ListedPairs pairs;
    private String name = "";
    private int number;
    private String from = "";
    private String to = "";
    private double count;
    private double fare;
    private double hour;

    private TripDocument(JsonCursor json, String file) {
        this.json = json;
        this.pairs = new ListedPairs(file, "pair");
    }

    /** Reads a document for a network, with the same matching, corrections and warnings as a file. */
    public static TripPreview read(InputStream in, NetworkData network, Map<String, String> parameters) {
        return TripFileReader.attempt(new TripReading(network, parameters), PLACE, reading -> {
            try (JsonParser parser = JsonCursor.FACTORY.createParser(in)) {
                return TripFileReader.finish(list(parser, PLACE, reading), Map.of(), null, reading);
            } catch (CharConversionException unreadable) {
                throw new FormatException("this is not readable text. Send it as UTF-8.");
            }
        });
    }

    static ListedPairs list(JsonParser parser, String file, TripReading reading) {
        TripDocument document = new TripDocument(new JsonCursor(parser), file);
        document.json.readFile(file, document::readTable);
        reading.name = document.name;
        return document.pairs;
    }

    /**
     * Reads what {@link #write} wrote, in its order and without a network. The parser stands on the opening brace, and
     * ends on the closing one.
     */
    public static TripData read(JsonParser parser) {
        TripDocument document = new TripDocument(new JsonCursor(parser), PLACE);
        document.json.read(PLACE, document::readTable);
        ListedPairs pairs = document.pairs;
        pairs.refuseRepeats("Keep one.");
        if (pairs.size == 0 || IntStream.range(0, pairs.size).anyMatch(pair -> pairs.from[pair] == pairs.to[pair])) {
            throw new FormatException("it has no pairs, or one from a place to itself. Use it as Cordon wrote it.")
                    .at(PLACE);
        }
        return new TripData(
                IntStream.range(0, pairs.names.size())
                        .mapToObj(pairs.names::get)
                        .toList(),
                new Trips(
                        Arrays.copyOf(pairs.from, pairs.size),
                        Arrays.copyOf(pairs.to, pairs.size),
                        Arrays.copyOf(pairs.count, pairs.size),
                        IntStream.range(0, pairs.size).mapToDouble(pairs::fare).toArray()),
                IntStream.range(0, pairs.hasHours() ? pairs.size : 0)
                        .map(pairs::hour)
                        .toArray());
    }

    private void readTable() throws IOException {
        json.fields("the trip table", field -> {
            switch (field) {
                case "name" -> name = json.text("\"name\"");
                case "pairs" -> json.items("\"pairs\"", this::readPair);
                default ->
                    throw new FormatException(
                            "there is no field %s. Use \"name\" and \"pairs\".".formatted(quote(field)));
            }
        });
    }

    private void readPair() throws IOException {
        number++;
        from = "";
        to = "";
        count = Double.NaN;
        fare = Double.NaN;
        hour = Double.NaN;
        try {
            json.fields("the pair", this::readField);
            if (from.isEmpty() || to.isEmpty() || Double.isNaN(count)) {
                throw new FormatException("\"%s\" is missing. Give every pair \"from\", \"to\" and \"count\"."
                        .formatted(from.isEmpty() ? "from" : to.isEmpty() ? "to" : "count"));
            }
            ListedPairs.checked(count, () -> describe("count", count));
            ListedPairs.checked(fare, () -> describe("fare", fare));
            if (!Double.isNaN(hour) && !(hour >= 0 && hour < TripData.HOURS && hour == Math.rint(hour))) {
                throw new FormatException(describe("hour", hour) + " is no hour. Give a whole number from 0 to 47.");
            }
            if (count > 0) {
                int pair = pairs.add(pairs.place(from), pairs.place(to), count, number);
                if (!Double.isNaN(fare)) {
                    pairs.fare(pair, fare + 0.0);
                }
                if (!Double.isNaN(hour)) {
                    pairs.hour(pair, (int) hour);
                }
            }
        } catch (FormatException fault) {
            throw fault.at(pairs.file + ", pair " + number);
        }
    }

    private String describe(String what, double amount) {
        return "the %s %s from %s to %s".formatted(what, Numbers.format(amount), quote(from), quote(to));
    }

    private void readField(String field) throws IOException {
        switch (field) {
            case "from" -> from = json.text("\"from\"");
            case "to" -> to = json.text("\"to\"");
            case "count" -> count = json.number("\"count\"");
            case "fare" -> fare = json.number("\"fare\"");
            case "hour" -> hour = json.number("\"hour\"");
            default ->
                throw new FormatException(
                        "a pair has no field %s. Use \"from\", \"to\", \"count\", \"fare\" and \"hour\"."
                                .formatted(quote(field)));
        }
    }

    public static void write(TripData table, String name, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonCursor.FACTORY.createGenerator(out)) {
            write(table, name, json);
        }
    }

    /** Writes the document as the generator's next value. */
    public static void write(TripData table, String name, JsonGenerator json) throws IOException {
        Trips pairs = table.rows();
        json.writeStartObject();
        json.writeStringField("name", name);
        json.writeArrayFieldStart("pairs");
        for (int pair = 0; pair < pairs.pairCount(); pair++) {
            json.writeStartObject();
            json.writeStringField("from", table.places().get(pairs.from()[pair]));
            json.writeStringField("to", table.places().get(pairs.to()[pair]));
            json.writeNumberField("count", pairs.count()[pair]);
            if (!Double.isNaN(pairs.fare()[pair])) {
                json.writeNumberField("fare", pairs.fare()[pair]);
            }
            if (table.hours().length > 0 && table.hours()[pair] != TripData.NO_HOUR) {
                json.writeNumberField("hour", table.hours()[pair]);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
