package dev.cordon.testing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cordon.testing.Exchange.Body;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says where a call or its reply departs from an OpenAPI file. */
public final class ApiContract {
    /** A longer body repeats the shapes of the shorter ones, and only its status and media type are checked. */
    private static final int LONGEST_BODY = 200_000;

    private static final ObjectMapper JSON = new ObjectMapper();

    private record Route(String template, Pattern path, JsonNode operations) {
        long variables() {
            return template.chars().filter(letter -> letter == '{').count();
        }
    }

    private final JsonNode file;
    private final List<Route> routes;
    private final StrictSchemas schemas;

    public ApiContract(JsonNode file) {
        this.file = file;
        this.schemas = new StrictSchemas(file.at("/components/schemas"));
        // As in the server, /networks/import comes before /networks/{id}.
        this.routes = file.get("paths").properties().stream()
                .map(path -> new Route(path.getKey(), pattern(path.getKey()), path.getValue()))
                .sorted(Comparator.comparingLong(Route::variables))
                .toList();
    }

    private static Pattern pattern(String template) {
        return Pattern.compile(template.replace(".", "\\.").replaceAll("\\{[^}]+}", "[^/]+") + "/?");
    }

    /** Empty if the exchange is as the file says. A request that was refused may be anything. */
    public List<String> misfits(Exchange exchange) {
        String verb = exchange.method().toLowerCase(Locale.ROOT);
        Optional<JsonNode> found = routes.stream()
                .filter(route -> route.operations().has(verb)
                        && route.path().matcher(exchange.path()).matches())
                .map(route -> route.operations().get(verb))
                .findFirst();
        if (found.isEmpty()) {
            return exchange.status() == 404 || exchange.status() == 405
                    ? bodyMisfits("reply", file.at("/components/responses/Problem404"), exchange.reply())
                    : List.of("the operation is not declared");
        }
        JsonNode operation = found.get();
        JsonNode reply = operation.get("responses").get(String.valueOf(exchange.status()));
        if (reply == null) {
            return List.of("the status is not declared");
        }
        List<String> misfits = new ArrayList<>(bodyMisfits("reply", resolved(reply), exchange.reply()));
        if (exchange.status() < 300 && operation.has("requestBody")) {
            misfits.addAll(requestMisfits(operation.get("requestBody"), exchange.request()));
        }
        return misfits;
    }

    private List<String> requestMisfits(JsonNode declared, Body body) {
        if ("".equals(body.text().get())) {
            return declared.path("required").asBoolean() ? List.of("request: the body is required") : List.of();
        }
        return bodyMisfits("request", declared, body);
    }

    private List<String> bodyMisfits(String side, JsonNode declared, Body body) {
        String type = body.mediaType();
        if (type.isEmpty() && !declared.has("content")) {
            return List.of();
        }
        return declared.path("content").properties().stream()
                .filter(media -> Exchange.withoutParameters(media.getKey()).equals(type))
                .map(Map.Entry::getValue)
                .findAny()
                .map(media -> type.endsWith("json")
                        ? jsonMisfits(media.get("schema"), body.text().get())
                        : List.<String>of())
                .orElse(List.of("the media type \"%s\" is not declared".formatted(type)))
                .stream()
                .map(misfit -> side + ": " + misfit)
                .toList();
    }

    private List<String> jsonMisfits(JsonNode schema, String text) {
        if (schema == null) {
            return List.of("the body has no schema");
        } else if (text == null || text.length() > LONGEST_BODY) {
            return List.of();
        }
        try {
            return schemas.misfits(schema, JSON.readTree(text));
        } catch (JsonProcessingException malformed) {
            return List.of("the body is not JSON: " + malformed.getOriginalMessage());
        }
    }

    private JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? file.at(node.get("$ref").asText().substring(1)) : node;
    }
}
