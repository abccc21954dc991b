package dev.cordon.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The schemas of an OpenAPI file, closed to the fields that they do not declare. The file itself leaves them open, so
 * that a later release may add fields. Each is compiled once, and none is fetched from anywhere.
 */
final class StrictSchemas {
    private static final String NAMED = "urn:cordon:schemas";

    private final SchemaRegistry registry;
    private final Map<JsonNode, Schema> compiled = new ConcurrentHashMap<>();

    StrictSchemas(JsonNode named) {
        ObjectNode document = Api.json("{}");
        ObjectNode definitions = document.putObject("$defs");
        named.properties().forEach(schema -> definitions.set(schema.getKey(), strict(schema.getValue())));
        registry = SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_2020_12,
                builder -> builder.schemas(Map.of(NAMED, document.toString()))
                        .schemaRegistryConfig(SchemaRegistryConfig.builder()
                                .formatAssertionsEnabled(true)
                                .build()));
    }

    List<String> misfits(JsonNode schema, JsonNode value) {
        return compiled.computeIfAbsent(schema, open -> registry.getSchema(strict(open))).validate(value).stream()
                .map(Object::toString)
                .toList();
    }

    private static JsonNode strict(JsonNode schema) {
        ObjectNode copy = Api.json(schema.toString().replace("#/components/schemas/", NAMED + "#/$defs/"));
        close(copy);
        return copy;
    }

    private static void close(JsonNode schema) {
        schema.path("properties").forEach(StrictSchemas::close);
        for (String keyword : List.of("allOf", "anyOf", "oneOf")) {
            schema.path(keyword).forEach(StrictSchemas::close);
        }
        for (String keyword : List.of("items", "additionalProperties")) {
            if (schema.has(keyword)) {
                close(schema.get(keyword));
            }
        }
        if (schema.has("properties") && !schema.has("additionalProperties")) {
            ((ObjectNode) schema).put("additionalProperties", false);
        }
    }
}
