package dev.cordon.roster.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cordon.format.NetworkData;
import dev.cordon.format.NetworkDocument;
import dev.cordon.testing.Api;
import dev.cordon.testing.Town;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TravelTimesTest {
    private static NetworkData network(String document) {
        return NetworkDocument.read(new ByteArrayInputStream(document.getBytes(StandardCharsets.UTF_8)))
                .network();
    }

    private static TravelTimes among(NetworkData network) {
        return new TravelTimes(network, IntStream.range(0, network.graph().elementCount()));
    }

    /** The town's steps are 223 m long, and Hill Road has three of them. */
    @Test
    void withoutMinutesACrewDrivesTheLawfulWayAtThirty() {
        NetworkData town = network(Town.NETWORK);
        TravelTimes times = among(town);
        assertThat(times.effort(town.elementIndex("node:5"), town.elementIndex("node:3")))
                .isCloseTo(223 / 500.0, within(0.01));
        assertThat(times.effort(town.elementIndex("node:3"), town.elementIndex("node:5")))
                .as("round the one-way street")
                .isCloseTo(5 * 223 / 500.0, within(0.02));
        assertThat(times.effort(town.elementIndex("link:hill"), town.elementIndex("link:out")))
                .as("from middle to middle")
                .isCloseTo(3 * 223 / 500.0, within(0.02));
        assertThat(times.effort(town.elementIndex("node:7"), town.elementIndex("node:6")))
                .as("from the map's edge")
                .isCloseTo(223 / 500.0, within(0.01));
        assertThat(times.minutes(town.elementIndex("node:3"), town.elementIndex("node:5")))
                .isEqualTo(3);
        assertThat(TravelTimes.assumption(town)).contains("30 km/h");
    }

    @Test
    void whatIsAssumedIsSaid() {
        NetworkData timed = network("{\"links\": [{\"from\": \"a\", \"to\": \"b\", \"columns\": {\"time\": 12}}]}");
        assertThat(among(timed).minutes(0, 1)).isEqualTo(12);
        assertThat(TravelTimes.assumption(timed)).contains("“time”, which is taken to be in minutes");
        NetworkData bare = network(Api.NETWORK);
        assertThat(among(bare).minutes(0, 1)).isEqualTo(15);
        assertThat(TravelTimes.assumption(bare)).contains("taken to last 15 minutes");
    }

    @Test
    void aBaseIsANameOrAPosition() {
        NetworkData town = network(Town.NETWORK);
        assertThat(Bases.node(town, "60.0021, 10.0041", "base")).isEqualTo(town.nodeIndex("4"));
        assertThat(Bases.node(town, "node:5", "base")).isEqualTo(town.nodeIndex("5"));
        assertThatThrownBy(() -> Bases.node(town, "10.004, 60.002", "base")).hasMessageContaining("latitude first");
    }
}
