package dev.cordon.planning.definition;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.cordon.platform.text.JsonText;

/** Reads stored definitions. One with many exceptions takes seconds, so those in recent use are kept while there is room. */
final class StoredDefinitions {
    /** What a definition takes in memory for each character of its text. */
    private static final int BYTES_PER_CHARACTER = 8;

    private static final Cache<String, Definition> RECENT = Caffeine.newBuilder()
            .softValues()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 8 / BYTES_PER_CHARACTER)
            .<String, Definition>weigher((json, definition) -> 200 + json.length())
            .build();

    private StoredDefinitions() {}

    static Definition read(String json) {
        Definition definition = RECENT.getIfPresent(json);
        if (definition == null) {
            // Outside the cache's lock, which other definitions share.
            definition = Definition.of(JsonText.read(json, JsonNode.class));
            RECENT.put(definition.json(), definition);
        }
        return definition;
    }
}
