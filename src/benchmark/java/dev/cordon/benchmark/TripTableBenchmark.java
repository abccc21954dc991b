package dev.cordon.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.core.trips.Trips;
import dev.cordon.format.TripData;
import dev.cordon.format.internal.trips.TripCodec;
import dev.cordon.testing.Api;
import dev.cordon.testing.Folders;
import dev.cordon.testing.PackagedApp;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Times the saving of a large trip table from a CSV file, from the first byte sent to the answer, and says how large it
 * is when stored. It runs the packaged jar, so package first. The arguments are the pairs and the server's heap.
 */
public final class TripTableBenchmark {
    private TripTableBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int pairs = args.length > 0 ? Integer.parseInt(args[0]) : 5_000_000;
        int places = (int) Math.sqrt(pairs) + 2;
        Path folder = Files.createTempDirectory("cordon-benchmark");
        try (PackagedApp app =
                PackagedApp.start(folder, PackagedApp.administrator(), args.length > 1 ? args[1] : "-Xmx2g")) {
            Api api = app.api();
            String ring = IntStream.range(0, places)
                    .mapToObj(place -> "{\"from\": \"z%d\", \"to\": \"z%d\"}".formatted(place, (place + 1) % places))
                    .collect(Collectors.joining(",", "{\"links\": [", "]}"));
            String trips = "/networks/" + api.network(ring) + "/trips";
            Path file = folder.resolve("trips.csv");
            Trips written = write(file, pairs, places);
            HttpRequest request = HttpRequest.newBuilder(URI.create(api.address() + "/api/v1" + trips + "/import"))
                    .version(HttpClient.Version.HTTP_1_1)
                    .header("Authorization", "Bearer " + api.token())
                    .header("Content-Type", "application/octet-stream")
                    .POST(HttpRequest.BodyPublishers.ofFile(file))
                    .build();
            long start = System.nanoTime();
            String answer = HttpClient.newHttpClient()
                    .send(request, HttpResponse.BodyHandlers.ofString())
                    .body();
            double seconds = (System.nanoTime() - start) / 1e9;
            JsonNode saved = Api.json(answer);
            if (saved.path("pairCount").asInt() != pairs
                    || Math.abs(saved.path("total").asDouble() / written.total() - 1) > 1e-9) {
                throw new IllegalStateException("The file was not saved whole: " + answer);
            }
            List<String> ids =
                    IntStream.range(0, places).mapToObj(place -> "z" + place).toList();
            byte[] stored = TripCodec.encode(new TripData(ids, written));
            start = System.nanoTime();
            TripCodec.decode(stored);
            System.out.printf(
                    Locale.ROOT,
                    "%,d pairs, %.0f MB of CSV: saved in %.1f s, stored in %.0f MB, decoded in %.1f s%n",
                    pairs,
                    Files.size(file) / 1e6,
                    seconds,
                    stored.length / 1e6,
                    (System.nanoTime() - start) / 1e9);
        } finally {
            Folders.delete(folder);
        }
    }

    /** Random counts to two decimals, and one of twenty fares by distance. */
    private static Trips write(Path file, int pairs, int places) throws IOException {
        Random random = new Random(pairs);
        Trips trips = new Trips(new int[pairs], new int[pairs], new double[pairs], new double[pairs]);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("from,to,count,fare\n");
            for (int pair = 0; pair < pairs; pair++) {
                int from = pair / (places - 1);
                int to = pair % (places - 1) + (pair % (places - 1) >= from ? 1 : 0);
                int band = 20 * Math.abs(from - to) / places;
                trips.from()[pair] = from;
                trips.to()[pair] = to;
                trips.count()[pair] = (1 + random.nextInt(9999)) / 100.0;
                trips.fare()[pair] = 2 + band / 4.0;
                out.write("z" + from + ",z" + to + "," + trips.count()[pair] + "," + trips.fare()[pair] + "\n");
            }
        }
        return trips;
    }
}
