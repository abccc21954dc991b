package dev.cordon.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps {@code docs/contributing/paper.md} true: its examples print what it says, and the classes that it names exist. */
class PaperPageTest {
    private static final Path PAGE = Path.of("docs", "contributing", "paper.md");

    @Test
    void theExamplesCompileAndPrintWhatThePageSays(@TempDir Path folder) throws Exception {
        List<String> code = matches("(?s)```java\\R(.*?)```");
        List<String> printed = matches("(?s)```text\\R(.*?)```");
        assertThat(printed).isNotEmpty().hasSize(code.size() - 1);
        for (int example = 0; example < printed.size(); example++) {
            Path source = Files.writeString(
                    folder.resolve("Example.java"),
                    "%s public class Example { public static void run(java.io.PrintStream out) { %s } }"
                            .formatted(code.get(0), code.get(example + 1).replace("System.out", "out")));
            compile(source);
            assertThat(run(folder)).isEqualToNormalizingNewlines(printed.get(example));
        }
    }

    @Test
    void theClassesNamedExist() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            List<String> classes = files.map(
                            file -> file.getFileName().toString().replace(".java", ""))
                    .toList();
            assertThat(matches("`([A-Z][A-Za-z]+)[.`]")).isNotEmpty().isSubsetOf(classes);
        }
    }

    private static List<String> matches(String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(PAGE))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static void compile(Path source) throws Exception {
        Path core = Path.of(Monitor.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-cp", core.toString(), source.toString());
        assertThat(status).as(errors.toString(UTF_8)).isZero();
    }

    private static String run(Path folder) throws Exception {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Monitor.class.getClassLoader())) {
            loader.loadClass("Example")
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(printed, true, UTF_8));
        }
        return printed.toString(UTF_8);
    }
}
