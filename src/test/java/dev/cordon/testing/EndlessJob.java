package dev.cordon.testing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Random;

/** A small question whose exact answer takes hours: the best guarantee on many random triples. */
public final class EndlessJob {
    public static final String SCENARIO = """
            {"name": "Endless", "family": {"type": "sets"}, "question": {"type": "decomposition"},
             "nodes": {"marginal": 0.34}, "method": "exact"}""";

    private EndlessJob() {}

    public static ObjectNode network() {
        Random random = new Random(1);
        ObjectNode network = Api.json("{\"name\": \"Triples\"}");
        ArrayNode sets = network.putArray("sets");
        for (int set = 0; set < 1200; set++) {
            ArrayNode members = sets.addObject().put("id", "s" + set).putArray("members");
            random.ints(0, 120).distinct().limit(3).forEach(node -> members.add("n" + node));
        }
        return network;
    }

    /** Saves and queues it, and returns the job's id. */
    public static String submit(Api api) {
        return api.submit(api.scenario(api.network(network()), SCENARIO));
    }
}
