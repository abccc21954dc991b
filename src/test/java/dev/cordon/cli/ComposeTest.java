package dev.cordon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cordon.platform.Setting;
import dev.cordon.testing.Compose;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComposeTest {
    private static final List<String> SETTINGS =
            Stream.of(Setting.values()).map(Setting::variable).toList();

    @ParameterizedTest
    @ValueSource(strings = {"database", "web", "worker"})
    void noSecretHasADefault(String service) throws IOException {
        assertThatThrownBy(() -> Compose.environment(service, Map.of())).hasMessageContaining("Set CORDON_DB_PASSWORD");
        Compose.environment(service, Map.of("CORDON_DB_PASSWORD", "given")).forEach((name, value) -> {
            if (name.matches(".*(PASSWORD|TOKEN)")) {
                assertThat(value).as(name).isIn("", "given");
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"web", "worker"})
    void everyVariableIsASetting(String service) throws IOException {
        assertThat(Compose.environment(service, Map.of("CORDON_DB_PASSWORD", "given"))
                        .keySet())
                .isNotEmpty()
                .isSubsetOf(SETTINGS);
    }

    @Test
    void theImageDoesNotRunAsRoot() throws IOException {
        assertThat(Compose.instruction("USER")).matches("[1-9]\\d*");
    }

    @Test
    void theManualListsEverySetting() throws IOException {
        assertThat(Files.readString(Path.of("docs/operations.md"))).contains(SETTINGS);
    }
}
