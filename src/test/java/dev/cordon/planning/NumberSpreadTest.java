package dev.cordon.planning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class NumberSpreadTest {
    @Inject
    Users users;

    private static JsonNode extremeCase() throws IOException {
        try (InputStream in = NumberSpreadTest.class.getResourceAsStream("/extreme-costs.json")) {
            return Api.json(new String(in.readAllBytes(), UTF_8));
        }
    }

    @Test
    void numbersTooFarApartForAProofAreNamedOnSavingOrByTheJob() throws IOException {
        Api api = users.create().api();
        JsonNode extreme = extremeCase().get("network");
        ObjectNode scenario = Api.json(extremeCase().get("scenario"));

        String refusal =
                Api.problem(api.send("POST", "/scenarios", scenario.put("network", api.network(extreme))), 422);

        assertThat(refusal)
                .contains("too far apart", "(0.000000002)", "(200000000000000)")
                .containsPattern("inspectionCost of .* and the inspectionCost of");
        // Following the advice helps, though the numbers still span fourteen orders of magnitude.
        String network = api.network(extreme.toString().replace("2.0E-9", "0"));
        String saved = api.scenario(network, scenario);
        api.run(saved);
        Api.body(api.send("PUT", "/networks/" + network + "/document", extreme), 200);
        assertThat(api.finished(api.submit(saved)).get("error").asText()).isEqualTo(refusal);
    }
}
