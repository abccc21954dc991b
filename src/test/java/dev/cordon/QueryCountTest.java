package dev.cordon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** How many queries each much-used page takes, after the one in plain SQL that finds the caller. */
@QuarkusTest
class QueryCountTest {
    /** More than the home page lists. */
    private static final int ROWS = 7;

    @Inject
    Users users;

    @Inject
    SessionFactory sessions;

    @AfterEach
    void stopCounting() {
        sessions.getStatistics().setStatisticsEnabled(false);
    }

    @Test
    void noPageTakesAQueryForEachRow() {
        Users.User user = users.create();
        Api api = user.api();
        String scenario = "";
        String result = "";
        for (int row = 0; row < ROWS; row++) {
            scenario = api.scenario(api.network(Api.NETWORK), Api.GAME);
            result = api.run(scenario);
        }
        Visitor visitor = Visitor.signIn(user);
        Map<String, Long> counts = new LinkedHashMap<>();
        for (String page : new String[] {
            "/", "/networks", "/scenarios", "/jobs", "/results", "/rosters", "/scenarios/ID", "/results/ID"
        }) {
            String path = page.replace("ID", page.startsWith("/results") ? result : scenario);
            counts.put(
                    page,
                    queries(() -> assertThat(visitor.get(path).statusCode()).isEqualTo(200)));
        }
        counts.put("API /networks", queries(() -> api.get("/networks")));
        counts.put("API /networks, a full slice", queries(() -> api.get("/networks?limit=2")));

        assertThat(counts)
                .containsOnly(
                        entry("/", 4L),
                        entry("/networks", 1L),
                        entry("/scenarios", 1L),
                        entry("/jobs", 1L),
                        entry("/results", 1L),
                        entry("/rosters", 1L),
                        entry("/scenarios/ID", 8L),
                        entry("/results/ID", 4L),
                        entry("API /networks", 2L),
                        entry("API /networks, a full slice", 3L));
    }

    @Test
    void everySliceTellsTheTotalThoughOnlySomeCountIt() {
        Api api = users.create().api();
        for (int row = 0; row < ROWS; row++) {
            api.network(Api.NETWORK);
        }
        for (int offset = 0; offset <= ROWS + 1; offset++) {
            JsonNode slice = api.get("/networks?limit=3&offset=" + offset);
            assertThat(slice.get("total").asInt()).as("from %d", offset).isEqualTo(ROWS);
            assertThat(slice.get("items")).hasSize(Math.max(0, Math.min(3, ROWS - offset)));
        }
    }

    /** The least of several tries, since the first may fill a cache and another test's job may still be running. */
    private long queries(Runnable request) {
        Statistics statistics = sessions.getStatistics();
        statistics.setStatisticsEnabled(true);
        return LongStream.range(0, 6)
                .map(attempt -> {
                    long before = statistics.getPrepareStatementCount();
                    request.run();
                    return statistics.getPrepareStatementCount() - before;
                })
                .min()
                .orElseThrow();
    }
}
