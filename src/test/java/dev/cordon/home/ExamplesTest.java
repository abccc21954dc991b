package dev.cordon.home;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.planning.definition.FamilyType;
import dev.cordon.testing.Users;
import dev.cordon.testing.Users.User;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExamplesTest {
    @Inject
    Users users;

    @Inject
    Examples examples;

    @Test
    void everyFamilyHasAnExampleThatRunsInAClickAndInspectsSomething() {
        User user = users.create();
        Visitor visitor = Visitor.signIn(user);
        assertThat(visitor.get("/").asString()).contains("Run the example");
        assertThat(visitor.get("/examples").asString().replace("&#39;", "'"))
                .contains(Stream.of(FamilyType.values()).map(FamilyType::label).toList());

        for (Examples.Example example : examples.all()) {
            String page = visitor.post("/examples/" + example.key(), Map.of()).header("Location");
            JsonNode job = user.api().finished(page.substring("/jobs/".length()));
            assertThat(job.get("status").asText()).as("%s", job).isEqualTo("succeeded");
            assertThat(visitor.get(visitor.get(page).header("Location")).asString())
                    .contains(example.title(), "draw at random", "Proved");
        }
        assertThat(visitor.get("/").asString()).contains("Recent work");
    }
}
