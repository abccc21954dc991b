package dev.cordon.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cordon.platform.text.JsonText;
import dev.cordon.testing.Exchange.Body;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * A program that uses the API with one token. Paths are given from {@code /api/v1} on. In a {@code @QuarkusTest},
 * {@link ContractCheck} holds every call against the OpenAPI file.
 */
public record Api(String address, String token) {

    /** Two ways from s to t. The game of {@link #GAME} on it has the value 22. */
    public static final String NETWORK = """
            {"name": "Two ways", "links": [
              {"id": "e1", "from": "s", "to": "a", "columns": {"capacity": 4, "cost": 1, "inspectionCost": 6}},
              {"id": "e2", "from": "a", "to": "t", "columns": {"capacity": 2, "cost": 2, "inspectionCost": 10}},
              {"id": "e3", "from": "a", "to": "t", "columns": {"capacity": 9, "cost": 4, "inspectionCost": 20}},
              {"id": "e4", "from": "s", "to": "t", "columns": {"capacity": 5, "cost": 7, "inspectionCost": 2}}]}""";

    public static final String GAME = """
            {"name": "Night shift", "family": {"type": "paths", "sources": ["s"], "targets": ["t"]},
             "question": {"type": "equilibrium", "routerValue": 10, "interdictorValue": 2},
             "links": {"capacity": {"column": "capacity"}, "cost": {"column": "cost"},
                       "inspectionCost": {"column": "inspectionCost"}}}""";

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static Api signIn(String address, String email, String password) {
        Response issued = new Api(address, "")
                .anonymous()
                .auth()
                .preemptive()
                .basic(email, password)
                .contentType("application/json")
                .body("{\"name\": \"test\"}")
                .post("/tokens");
        return new Api(address, body(issued, 200).get("token").asText());
    }

    public RequestSpecification anonymous() {
        RequestSpecification request = RestAssured.given()
                .baseUri(address)
                .port(URI.create(address).getPort())
                .basePath("/api/v1");
        return ContractCheck.covers(address) ? request.filter(new ContractCheck()) : request;
    }

    public RequestSpecification request() {
        return anonymous().header("Authorization", "Bearer " + token);
    }

    /** Sends a JSON body, given as text or as a tree. */
    public Response send(String method, String path, Object json) {
        return request().contentType("application/json").body(json.toString()).request(method, path);
    }

    public JsonNode get(String path) {
        return exchange("GET", path, "", 200);
    }

    public JsonNode post(String path, Object json, int status) {
        return exchange("POST", path, json.toString(), status);
    }

    /** Most calls of the suite go this way, since REST Assured takes several times as long as the server for each. */
    private JsonNode exchange(String method, String path, String json, int status) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + "/api/v1" + path.replace(" ", "%20")))
                .timeout(Duration.ofMinutes(3))
                .header("Authorization", "Bearer " + token)
                .method(method, HttpRequest.BodyPublishers.ofString(json));
        if (method.equals("POST")) {
            request.header("Content-Type", "application/json");
        }
        try {
            HttpResponse<String> reply = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
            assertThat(reply.statusCode()).as("%s", reply.body()).isEqualTo(status);
            if (ContractCheck.covers(address)) {
                ContractCheck.hold(new Exchange(
                        method,
                        reply.uri().getRawPath(),
                        Body.of("application/json", json),
                        status,
                        Body.of(reply.headers().firstValue("Content-Type").orElse(""), reply.body())));
            }
            return JsonText.read(reply.body(), JsonNode.class);
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(method + " " + path, failure);
        }
    }

    /** Every item of a list, page by page. */
    public List<JsonNode> all(String path) {
        List<JsonNode> items = new ArrayList<>();
        while (true) {
            JsonNode page = get(path + (path.contains("?") ? "&" : "?") + "limit=1000&offset=" + items.size());
            page.get("items").forEach(items::add);
            if (items.size() >= page.get("total").asLong()) {
                return items;
            }
            assertThat(page.get("items")).isNotEmpty();
        }
    }

    /** Saves a network, and returns its id. */
    public String network(Object document) {
        return post("/networks", document, 201).get("id").asText();
    }

    public Response upload(String filename, byte[] bytes) {
        return request()
                .queryParam("filename", filename)
                .contentType("application/octet-stream")
                .body(bytes)
                .post("/networks/import");
    }

    /** Saves a scenario on the network, and returns its id. */
    public String scenario(String network, Object document) {
        return post("/scenarios", json(document).put("network", network), 201)
                .get("id")
                .asText();
    }

    /** Queues a job, and returns its id. */
    public String submit(String scenario) {
        return post("/scenarios/" + scenario + "/jobs", "", 202).get("id").asText();
    }

    /** The job, once it has ended in any way. */
    public JsonNode finished(String job) {
        return await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofMinutes(3))
                .until(
                        () -> get("/jobs/" + job),
                        state -> !state.get("finishedAt").isNull());
    }

    /** Runs a scenario that must succeed, and returns its result's id. */
    public String run(String scenario) {
        JsonNode job = finished(submit(scenario));
        assertThat(job.get("status").asText()).as("%s", job).isEqualTo("succeeded");
        return job.get("result").asText();
    }

    /** Saves both documents, runs them, and returns the result's id. */
    public String solve(Object network, Object scenario) {
        return run(scenario(network(network), scenario));
    }

    public static ObjectNode json(Object document) {
        return JsonText.read(document.toString(), ObjectNode.class);
    }

    public static JsonNode body(Response response, int status) {
        assertThat(response.statusCode()).as("%s", response.asString()).isEqualTo(status);
        return JsonText.read(response.asString(), JsonNode.class);
    }

    /** The detail of a problem document with this status. */
    public static String problem(Response response, int status) {
        JsonNode problem = body(response, status);
        assertThat(response.contentType()).startsWith("application/problem+json");
        assertThat(problem.get("status").asInt()).isEqualTo(status);
        return problem.get("detail").asText();
    }
}
