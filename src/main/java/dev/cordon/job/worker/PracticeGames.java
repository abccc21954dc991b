package dev.cordon.job.worker;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.core.question.Solver;
import dev.cordon.format.NetworkBuilder;
import dev.cordon.format.NetworkData;
import dev.cordon.planning.Planner;
import dev.cordon.planning.ProvedAnswer;
import dev.cordon.planning.definition.Definition;
import dev.cordon.planning.definition.TripSource;
import dev.cordon.platform.text.JsonText;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Scenarios on generated towns, for the {@link WarmUp}. Java compiles only the branches that it has seen taken, so they
 * hold a little of everything that real ones do: one-way and closed streets, dead ends, empty cells, ties and costs on
 * nodes. For the same reason they go the way of a job, under a worker's own monitor.
 */
final class PracticeGames {
    private static final int WIDTH = 48;

    /** The solver divides a large network in halves, and shortens the routes on a small one. */
    private static final int[] ROWS = {320, 320, 48};

    private static final String GAME = """
            {"question": {"type": "equilibrium", "routerValue": 2000, "interdictorValue": 2},
             "links": {"cost": {"column": "cost"}, "capacity": {"column": "capacity"},
                       "inspectionCost": {"column": "effort"}}}""";

    private static final List<String> SCENARIOS = List.of(GAME, """
            {"question": {"type": "deterrence", "gain": 1800, "penalty": 5000},
             "links": {"cost": {"column": "cost", "times": 0.9}, "inspectionCost": {"column": "effort"}}}""", GAME, """
            {"question": {"type": "equilibrium", "routerValue": 70, "interdictorValue": 1},
             "links": {"cost": 1, "capacity": {"column": "capacity"}, "inspectionCost": 300},
             "nodes": {"cost": {"column": "cost"}, "capacity": {"column": "capacity"}}}""", GAME, """
            {"question": {"type": "crews", "crews": 3}, "links": {"inspectionCost": 1}, "search": {"seconds": 0}}""", GAME, """
            {"question": {"type": "budget", "gain": 1800, "penalty": 5000, "budget": 50},
             "links": {"cost": {"column": "cost"}, "inspectionCost": {"column": "effort"}}}""");

    private final Random random = new Random(1);
    private final List<NetworkData> towns =
            Arrays.stream(ROWS).mapToObj(this::town).toList();

    /** The rounds go through the scenarios and the towns, each time between other nodes. */
    ProvedAnswer solve(int round, JobMonitor monitor) {
        ObjectNode document = JsonText.read(SCENARIOS.get(round % SCENARIOS.size()), ObjectNode.class);
        ObjectNode family = document.putObject("family").put("type", "paths");
        ArrayNode sources = family.putArray("sources");
        ArrayNode targets = family.putArray("targets");
        NetworkData town = towns.get(round % towns.size());
        int step = 1 + round % 7;
        for (int row = random.nextInt(step); row < town.nodeCount() / WIDTH; row += step) {
            sources.add(id(row, random.nextInt(step)));
            targets.add(id(row, WIDTH - 1 - random.nextInt(step)));
        }
        monitor.startClock();
        return Planner.solve(Definition.of(document), town, TripSource.NONE, Solver.series(), monitor);
    }

    private NetworkData town(int rows) {
        NetworkBuilder builder = NetworkData.builder();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < WIDTH; column++) {
                int node = builder.node(id(row, column));
                builder.through(node, !rarely());
                if (rarely()) {
                    builder.nodeCell(node, "cost", random.nextInt(2)).nodeCell(node, "capacity", amount());
                }
                if (row > 0) {
                    street(builder, id(row - 1, column), id(row, column));
                }
                if (column > 0) {
                    street(builder, id(row, column - 1), id(row, column));
                }
            }
        }
        return builder.build();
    }

    private void street(NetworkBuilder builder, String one, String other) {
        boolean twoWay = rarely();
        link(builder, builder.link(null, one, other, twoWay));
        if (!twoWay && !rarely()) {
            link(builder, builder.link(null, other, one, false));
        }
    }

    private void link(NetworkBuilder builder, int link) {
        builder.linkCell(link, "cost", rarely() ? 0 : random.nextInt(100, 10_000) / 100.0)
                .linkCell(link, "capacity", amount())
                .linkCell(link, "effort", amount());
    }

    private double amount() {
        if (rarely()) {
            return random.nextBoolean() ? Double.NaN : 0;
        }
        return random.nextInt(1, 1000);
    }

    private boolean rarely() {
        return random.nextInt(30) == 0;
    }

    private static String id(int row, int column) {
        return String.valueOf(row * WIDTH + column);
    }
}
