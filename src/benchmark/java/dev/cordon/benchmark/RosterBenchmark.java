package dev.cordon.benchmark;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Folders;
import dev.cordon.testing.PackagedApp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Times a year's roster for 100 crews in three blocks in the packaged application, on a grid of streets. */
public final class RosterBenchmark {
    private static final int CREWS = 100;
    private static final int RUNS = 5;
    private static final int ROWS = 300;

    private RosterBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("cordon-benchmark");
        try (PackagedApp app = PackagedApp.startAsUsersDo(folder)) {
            Api api = app.api();
            String network = Api.body(api.upload("grid.csv", grid().getBytes(StandardCharsets.UTF_8)), 201)
                    .get("id")
                    .asText();
            String result = api.run(api.scenario(network, scenario()));
            ObjectNode request =
                    Api.json("{\"from\": \"2040-01-01\", \"to\": \"2040-12-31\", \"timeZone\": \"Europe/Helsinki\"}");
            ObjectNode row = request.putArray("rows")
                    .addObject()
                    .put("start", "06:00")
                    .put("end", "15:00")
                    .put("blocks", 3)
                    .put("result", result);
            IntStream.rangeClosed(1, CREWS).mapToObj(crew -> "Crew " + crew).forEach(row.putArray("crews")::add);
            for (int run = 1; run <= RUNS; run++) {
                long start = System.nanoTime();
                String roster = "/rosters/"
                        + api.post("/rosters", request, 201).get("id").asText();
                double seconds = (System.nanoTime() - start) / 1e9;
                System.out.printf(
                        Locale.ROOT,
                        "run %d: %.2f s for %,d steps at %d places%n",
                        run,
                        seconds,
                        api.get(roster + "/steps?limit=1").get("total").asLong(),
                        api.get(roster + "/frequencies?limit=1").get("total").asLong());
            }
        } finally {
            Folders.delete(folder);
        }
    }

    /** Two-way streets, from west to east in 30 columns. */
    private static String grid() {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder csv = new StringBuilder("from,to,twoWay,minutes\n");
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < 30; column++) {
                csv.append(
                        "n%d-%d,n%d-%d,true,%s\n".formatted(row, column, row, column + 1, random.nextInt(1, 9) / 10.0));
                csv.append(
                        "n%d-%d,n%d-%d,true,%s\n".formatted(row, column, row + 1, column, random.nextInt(1, 9) / 10.0));
            }
        }
        return csv.toString();
    }

    private static ObjectNode scenario() {
        ObjectNode scenario =
                Api.json("{\"question\": {\"type\": \"crews\", \"crews\": %d}, \"links\": {\"inspectionCost\": 1}}"
                        .formatted(CREWS));
        ObjectNode family = scenario.putObject("family").put("type", "paths");
        for (int row = 0; row < ROWS; row++) {
            family.withArray("sources").add("n" + row + "-0");
            family.withArray("targets").add("n" + row + "-30");
        }
        return scenario;
    }
}
