package dev.cordon.help;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.platform.Release;
import dev.cordon.testing.PackagedApp;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's examples that need the packaged program: its commands, and its jar as a library. */
class ProgramExamplesIT {
    /** No such version is ever installed, so Maven can find only the jar under test. */
    private static final String UNDER_TEST = "0-under-test";

    @TempDir
    Path folder;

    private Terminal withOnPath(Path programs) {
        return new Terminal(folder)
                .with("PATH", programs + File.pathSeparator + System.getenv("PATH"))
                .with("JAVA_HOME", System.getProperty("java.home"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/command.md", "docs/worked-example.md"})
    void theCommandsPrintWhatThePageSaysAndStoreNothing(String path) throws IOException {
        ManualPage page = ManualPage.read(path);
        withOnPath(PackagedApp.JAR.getParent())
                .needing("bash", "jq")
                .with("CORDON_DATA_DIR", folder.resolve("data").toString())
                .run(page);
        assertThat(page.left()).isEmpty();
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void aMavenProjectSolvesWithTheCoreAlone() throws IOException {
        ManualPage page = ManualPage.read("docs/java.md");
        String release = "<version>" + Release.VERSION + "</version>";
        String renamed = "<version>" + UNDER_TEST + "</version>";
        Path installed = Files.createDirectories(folder.resolve("repository/dev/cordon/cordon/" + UNDER_TEST));
        Files.copy(
                Path.of("target/cordon-" + Release.VERSION + ".jar"),
                installed.resolve("cordon-" + UNDER_TEST + ".jar"));
        Files.writeString(
                installed.resolve("cordon-" + UNDER_TEST + ".pom"),
                Files.readString(Path.of("pom.xml")).replaceFirst(Pattern.quote(release), renamed));

        String project = page.take("pom.xml");
        assertThat(project).contains(release);
        Files.writeString(folder.resolve("pom.xml"), project.replace(release, renamed));
        page.save("Experiment.java", Files.createDirectories(folder.resolve("src/main/java")));
        String printed = withOnPath(Path.of(System.getProperty("maven.home"), "bin"))
                .needing("bash")
                .with("MAVEN_ARGS", "-B -Dmaven.repo.local.tail=" + folder.resolve("repository"))
                .run(page.take("run"));
        assertThat(printed).isEqualTo(page.take("text"));
    }
}
