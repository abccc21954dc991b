package dev.cordon.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.cordon.platform.text.JsonText;
import io.restassured.response.Response;
import java.util.Set;

/**
 * A request, and the answer that a release gave to it.
 *
 * @param answer the JSON document, or the media type of anything else
 * @param repeatable whether the same values come again; otherwise only the same fields do, as when something is created
 */
public record Call(String method, String path, String body, boolean repeatable, int status, JsonNode answer) {
    /** Sentences for people, which a later release may word better. */
    private static final Set<String> PROSE = Set.of("finding", "detail", "title", "phase");

    public static Call record(Api api, String method, String path, String body, boolean repeatable) {
        Response response = api.request()
                .basePath("")
                .contentType("application/json")
                .body(body)
                .request(method, path);
        String type = response.contentType().replaceAll(";.*", "");
        JsonNode answer =
                type.endsWith("json") ? JsonText.read(response.asString(), JsonNode.class) : new TextNode(type);
        return new Call(method, path, body, repeatable, response.statusCode(), answer);
    }

    public void replay(Api api) {
        Call now = record(api, method, path, body, repeatable);
        assertThat(now.status).as("%s %s: %s", method, path, now.answer).isEqualTo(status);
        assertKept(answer, now.answer, repeatable, method + " " + path + " ");
    }

    /** A later answer may have more fields, and nothing else may differ. */
    public static void assertKept(JsonNode then, JsonNode now, boolean values, String place) {
        if (then.isNull() && !values) {
            assertThat(now.isMissingNode()).as("%s is missing", place).isFalse();
            return;
        }
        assertThat(now.getNodeType()).as(place).isEqualTo(then.getNodeType());
        if (then.isObject()) {
            then.properties()
                    .forEach(field -> assertKept(
                            field.getValue(),
                            now.path(field.getKey()),
                            values && !PROSE.contains(field.getKey()),
                            place + "/" + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as("the length of %s", place).isEqualTo(then.size());
            for (int at = 0; at < then.size(); at++) {
                assertKept(then.get(at), now.get(at), values, place + "/" + at);
            }
        } else if (values && then.isNumber()) {
            assertThat(now.asDouble())
                    .as(place)
                    .isCloseTo(then.asDouble(), within(1e-9 * Math.max(1, Math.abs(then.asDouble()))));
        } else if (values) {
            assertThat(now).as(place).isEqualTo(then);
        }
    }
}
