package dev.cordon.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.problem.Problem;
import dev.cordon.core.trips.Trips;
import dev.cordon.format.ImportOptions;
import dev.cordon.format.NetworkData;
import dev.cordon.format.NetworkFiles;
import dev.cordon.format.SourceFile;
import dev.cordon.format.TripData;
import dev.cordon.format.internal.trips.TripFileReader;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.planning.question.ScenarioProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The problems of {@link ComplianceBenchmark}, from a folder of public files. */
final class ComplianceInstances {
    private static final int REGIONAL_ZONES = 1790;

    private ComplianceInstances() {}

    /** Those that the folder's {@code compliance.json} lists as {@code {"file", "trips", "scenario"}}, by name. */
    static Map<String, Problem> cities(Path folder) throws IOException {
        Map<String, Problem> cities = new LinkedHashMap<>();
        for (JsonNode city :
                new ObjectMapper().readTree(folder.resolve("compliance.json").toFile())) {
            List<SourceFile> links = files(folder, city.get("file").asText());
            NetworkData network = NetworkFiles.read(links, ImportOptions.NONE).network();
            TripData trips = TripFileReader.preview(
                            files(folder, city.get("trips").asText()), network, Map.of())
                    .tableOrThrow();
            cities.put(links.get(0).name().replace("_net.tntp", ""), problem(city.get("scenario"), network, trips));
        }
        return cities;
    }

    /**
     * Chicago regional with a seeded choice of pairs of its zones. A pair's count is the product of its zones' random sizes,
     * and falls with the square of the distance between them.
     */
    static Problem regional(Path folder, int pairs) throws IOException {
        NetworkData network = NetworkFiles.read(
                        files(folder, "tntp/ChicagoRegional_net.tntp", "tntp/ChicagoRegional_node.tntp"),
                        ImportOptions.NONE)
                .network();
        List<String> zones = IntStream.rangeClosed(1, REGIONAL_ZONES)
                .mapToObj(String::valueOf)
                .filter(zone -> network.nodeIndex(zone) >= 0)
                .toList();
        int[] nodes = zones.stream().mapToInt(network::nodeIndex).toArray();
        Random random = new Random(1);
        double[] sizes = random.doubles(nodes.length, 0.2, 2).toArray();
        Trips trips = new Trips(new int[pairs], new int[pairs], new double[pairs], new double[pairs]);
        Arrays.fill(trips.fare(), Double.NaN);
        int left = nodes.length * (nodes.length - 1);
        int pair = 0;
        for (int from = 0; from < nodes.length; from++) {
            for (int to = 0; to < nodes.length; to++) {
                if (from != to && random.nextInt(left--) < pairs - pair) {
                    double feet = Math.hypot(
                            network.x(nodes[from]) - network.x(nodes[to]),
                            network.y(nodes[from]) - network.y(nodes[to]));
                    trips.from()[pair] = from;
                    trips.to()[pair] = to;
                    trips.count()[pair++] = 400 * sizes[from] * sizes[to] / Math.pow(3 + feet / 5280, 2);
                }
            }
        }
        return problem(new ObjectMapper().readTree("""
                {"question": {"type": "compliance", "crews": 60, "fare": 2.5, "fine": 60},
                 "links": {"cost": {"column": "free_flow_time", "times": 0.2}, "inspectionCost": 1, "detection": 0.25},
                 "search": {"gap": 0.05, "seconds": 600}}"""), network, new TripData(zones, trips));
    }

    private static List<SourceFile> files(Path folder, String... names) {
        return Stream.of(names)
                .map(folder::resolve)
                .map(file -> new SourceFile(file.getFileName().toString(), file))
                .toList();
    }

    private static Problem problem(JsonNode scenario, NetworkData network, TripData trips) {
        ObjectNode document = scenario.deepCopy();
        document.putObject("family").put("type", "trips").put("table", "given");
        return ScenarioProblem.of(Definition.of(document), network, id -> new TripSource.Table(id, trips))
                .problem();
    }
}
