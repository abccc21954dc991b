package dev.cordon.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OuterNamesTest {
    private static String render(EngineBuilder engine, String template) {
        return engine.addDefaults()
                .build()
                .parse(template)
                .data("name", "outer")
                .data("rows", List.of(1, 2))
                .data("object", Map.of("name", "property"))
                .data("nothing", null)
                .render();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{#for row in rows}{#for other in rows}{name}{row}{other}{row_count}{/for}{/for}",
                "{#let name='inner'}{#for row in rows}{name}{/for}{/let}{name}",
                "{#with object}{#for row in rows}{name}{/for}{/with}",
                "{#for row in rows}{object.name}{object.rows ?: 'none'}{missing ?: 'none'}{nothing ?: 'null'}{/for}"
            })
    void itFindsWhatQuteAloneFinds(String template) {
        assertThat(render(Engine.builder().addValueResolver(new OuterNames()), template))
                .isNotEmpty()
                .isEqualTo(render(Engine.builder(), template));
    }
}
