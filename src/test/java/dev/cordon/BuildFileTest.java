package dev.cordon;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.xml.XmlPath;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuildFileTest {
    /** Live reload copies each resource folder whole into the build's output, so one that holds the output never ends. */
    @Test
    void noResourceFolderHoldsTheOutput() {
        Path output = Path.of("target", "classes").toAbsolutePath();
        List<String> folders =
                XmlPath.from(new File("pom.xml")).getList("project.build.resources.resource.directory", String.class);

        assertThat(folders)
                .contains("src/main/resources")
                .noneMatch(folder ->
                        output.startsWith(Path.of(folder).toAbsolutePath().normalize()));
    }
}
