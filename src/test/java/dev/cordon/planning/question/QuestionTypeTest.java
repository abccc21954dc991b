package dev.cordon.planning.question;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.core.internal.method.Solvers;
import dev.cordon.core.internal.proof.Checkers;
import dev.cordon.core.problem.Quantity;
import dev.cordon.core.problem.Question;
import dev.cordon.planning.definition.QuestionType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuestionTypeTest {
    @Test
    void everyQuestionHasOnePresenterASolverAndAChecker() {
        List<Class<? extends Question>> presented = Stream.of(QuestionType.values())
                .<Class<? extends Question>>map(type -> type.coreType())
                .toList();

        assertThat(presented.toArray()).containsExactlyInAnyOrder((Object[]) Question.class.getPermittedSubclasses());
        assertThat(presented).allSatisfy(type -> {
            assertThat(Solvers.of(type)).isNotNull();
            assertThat(Checkers.of(type)).isNotNull();
        });
    }

    @Test
    void theApiDescriptionKnowsEveryQuestionAndQuantity() throws IOException {
        Path served = Path.of("src/main/resources/META-INF");
        String openApi = Files.readString(served.resolve("openapi.yaml"));

        assertThat(openApi)
                .contains(
                        Stream.of(QuestionType.values()).map(QuestionType::key).toList());
        assertThat(openApi)
                .contains(Stream.of(Quantity.values())
                        .map(quantity -> quantity.key() + ":")
                        .toList());
        assertThat(openApi)
                .contains(Stream.of(QuestionType.values())
                        .flatMap(type -> type.parameters().stream())
                        .map(parameter -> parameter.key() + ":")
                        .toList());
    }
}
