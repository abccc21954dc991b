package dev.cordon.home;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.format.NetworkDocument;
import dev.cordon.job.Job;
import dev.cordon.job.Jobs;
import dev.cordon.network.Draft;
import dev.cordon.network.Network;
import dev.cordon.network.Networks;
import dev.cordon.planning.definition.Definition;
import dev.cordon.platform.Refusal;
import dev.cordon.platform.text.JsonText;
import dev.cordon.scenario.Scenario;
import dev.cordon.scenario.Scenarios;
import dev.cordon.trip.TripImports;
import dev.cordon.trip.TripTable;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Invented networks with a scenario each, at least one for every family. They are the files in {@code examples/}. */
@ApplicationScoped
class Examples {

    /** {@code trips} are the lines of a file of trips, where the scenario needs one. */
    record Example(
            String key,
            String title,
            String story,
            JsonNode network,
            @Nullable List<String> trips,
            JsonNode scenario) {
        public String family() {
            return Definition.of(scenario).family().type().label();
        }
    }

    private final List<Example> all = Stream.of(
                    "festival",
                    "fares",
                    "border",
                    "laundering",
                    "worm",
                    "couriers",
                    "supply",
                    "tenders",
                    "transit",
                    "paper-game",
                    "paper-triangle")
            .map(Examples::load)
            .toList();
    private final Networks networks;
    private final TripImports trips;
    private final Scenarios scenarios;
    private final Jobs jobs;

    Examples(Networks networks, TripImports trips, Scenarios scenarios, Jobs jobs) {
        this.networks = networks;
        this.trips = trips;
        this.scenarios = scenarios;
        this.jobs = jobs;
    }

    /** The first is the one to start with. */
    List<Example> all() {
        return all;
    }

    /** Saves the example's network and scenario in the caller's team, and runs it. */
    @Transactional(rollbackOn = IOException.class)
    Job run(String key) throws IOException {
        Example example = all.stream()
                .filter(candidate -> candidate.key().equals(key))
                .findAny()
                .orElseThrow(() -> Refusal.notFound("example"));
        InputStream document =
                new ByteArrayInputStream(example.network().toString().getBytes(StandardCharsets.UTF_8));
        Network network = networks.create(null, null, new Draft(NetworkDocument.read(document), "An invented example"));
        JsonNode definition = example.scenario().deepCopy();
        if (example.trips() != null) {
            TripTable table =
                    trips.saveText(network, "A weekday", String.join("\n", example.trips()), "An invented example");
            definition.withObjectProperty("family").put("table", table.tableId);
        }
        Scenario scenario = scenarios
                .create(network.id, example.title(), Definition.of(definition))
                .scenario();
        return jobs.submit(scenario.id);
    }

    private static Example load(String key) {
        try (InputStream file =
                Objects.requireNonNull(Examples.class.getResourceAsStream("/examples/" + key + ".json"))) {
            return JsonText.read(new String(file.readAllBytes(), StandardCharsets.UTF_8), Example.class);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
