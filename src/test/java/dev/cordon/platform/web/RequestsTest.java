package dev.cordon.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.platform.paging.Items;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import dev.cordon.testing.Users.User;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RequestsTest {
    @Inject
    Users users;

    private static Response post(Visitor visitor, String form) {
        return visitor.request()
                .header("X-CSRF-Token", visitor.csrfToken())
                .contentType("application/x-www-form-urlencoded")
                .body(form)
                .post("/teams");
    }

    @Test
    void aFormMayHaveTwentyThousandFieldsAndIsToldWhenItHasMore() {
        User user = users.create();
        Visitor visitor = Visitor.signIn(user);

        assertThat(post(visitor, "x=1&".repeat(19_999) + "name=%E6%B8%AF+a%3Db").statusCode())
                .isEqualTo(303);
        assertThat(user.api().get("/teams").findValuesAsText("name")).contains("港 a=b");
        Response tooMany = post(visitor, "x=1&".repeat(20_000) + "name=b");
        assertThat(tooMany.statusCode()).isEqualTo(413);
        assertThat(tooMany.asString()).contains("more than 20,000 fields");
        assertThat(post(visitor, "name=100%").statusCode()).isEqualTo(400);
    }

    @Test
    void aPageOfAListEndsEarlyWhereItsItemsAreLarge() {
        Api api = users.create().api();
        ObjectNode network = Api.json("{}");
        for (int link = 0; link < 5; link++) {
            network.withArray("links")
                    .addObject()
                    .put("id", link + "x".repeat(1_500_000))
                    .put("from", "s")
                    .put("to", "t");
        }
        ObjectNode scenario = Api.json(Api.GAME);
        scenario.putObject("links").put("capacity", 1);
        String elements = "/results/" + api.solve(network, scenario) + "/elements";

        assertThat(api.request().get(elements).asByteArray().length).isLessThan(Items.PAGE_BYTES + 100);
        assertThat(api.all(elements))
                .filteredOn(item -> item.get("element").asText().startsWith("link:"))
                .hasSize(5);
    }

    private static boolean isValidating() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(frame -> frame.getClassName().endsWith("CrossingAxiom"));
    }

    /** These routes are valid, but it takes minutes to find that out. */
    @Test
    void workStopsWhenItsClientHasGone() throws IOException {
        Api api = users.create().api();
        ObjectNode network = Api.json("{}");
        for (int set = 0; set < 4000; set++) {
            network.withArray("sets")
                    .addObject()
                    .put("id", "p" + set)
                    .putArray("members")
                    .add("a" + set)
                    .add("hub")
                    .add("b" + set);
        }
        network.withArray("sets")
                .addObject()
                .put("id", "hub")
                .putArray("members")
                .add("hub");
        String scenario = """
                {"network": "%s", "family": {"type": "sets", "ordered": true}, "question": {"type": "cheapest"}}""".formatted(api.network(network));

        try (Socket client = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            client.getOutputStream()
                    .write(("POST /api/v1/scenarios HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer %s\r\n"
                                    + "Content-Type: application/json\r\nContent-Length: %d\r\n\r\n%s")
                            .formatted(api.token(), scenario.length(), scenario)
                            .getBytes(UTF_8));
            await().atMost(Duration.ofMinutes(2)).until(RequestsTest::isValidating);
        }

        await().atMost(Duration.ofMinutes(1)).until(() -> !isValidating());
        assertThat(api.all("/scenarios")).isEmpty();
    }
}
