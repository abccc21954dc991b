package dev.cordon.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.cordon.help.ManualPage.Block;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A reader's shell, in a folder of its own. */
final class Terminal {
    private static final String END_OF_BLOCK = "--- end of block ---";

    private final Path folder;
    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, String> replacements = new LinkedHashMap<>();

    Terminal(Path folder) {
        this.folder = folder;
    }

    Terminal with(String variable, String value) {
        variables.put(variable, value);
        return this;
    }

    /** For what a reader would put in of their own, such as an address. */
    Terminal replacing(String written, String meant) {
        replacements.put(written, meant);
        return this;
    }

    /** Skips the test where a program is missing, unless {@code cordon.test.requireShell} is set. */
    Terminal needing(String... programs) {
        for (String program : programs) {
            if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .noneMatch(place -> Files.isExecutable(Path.of(place, program)))) {
                String line = "No %s is on PATH. Install it to run the manual's commands.".formatted(program);
                assertThat(Boolean.getBoolean("cordon.test.requireShell"))
                        .as(line)
                        .isFalse();
                System.err.println("Skipping a page's examples. " + line);
                abort(line);
            }
        }
        return this;
    }

    /**
     * Runs all of a page's {@code sh} blocks in one shell, after saving the blocks that they mention as files. A {@code
     * text} block that follows one is what it must print.
     *
     * @return what each block printed
     */
    List<String> run(ManualPage page) throws IOException {
        List<Block> blocks = page.blocks();
        List<Block> commands =
                blocks.stream().filter(block -> block.language().equals("sh")).toList();
        assertThat(commands).isNotEmpty();
        StringBuilder script = new StringBuilder();
        commands.forEach(block -> script.append("%secho '%s'\n".formatted(page.take(block), END_OF_BLOCK)));
        saveMentioned(page, script.toString());

        List<String> printed = List.of(run(script.toString()).split(END_OF_BLOCK + "\n", -1));
        assertThat(printed).as("the output of each block").hasSize(commands.size() + 1);
        for (int at = 0; at < commands.size(); at++) {
            int next = commands.get(at).position() + 1;
            if (next < blocks.size() && blocks.get(next).language().equals("text")) {
                assertThat(printed.get(at)).as(commands.get(at).text()).isEqualTo(page.take(blocks.get(next)));
            }
        }
        return printed.subList(0, commands.size());
    }

    /** Saves the files that a text names, and those that they name in turn. */
    private void saveMentioned(ManualPage page, String text) throws IOException {
        for (Block block : page.blocks()) {
            if (block.name().contains(".") && text.contains(block.name()) && !text.equals(block.text())) {
                page.save(block.name(), folder);
                saveMentioned(page, block.text());
            }
        }
    }

    /** Runs commands that must all succeed, and returns their standard output. */
    String run(String commands) throws IOException {
        String script = commands;
        for (Map.Entry<String, String> replacement : replacements.entrySet()) {
            script = script.replace(replacement.getKey(), replacement.getValue());
        }
        assertThat(script).as("commands that stay on this machine").doesNotContainPattern("://(?!127\\.0\\.0\\.1:)");
        Path output = Files.createTempFile(folder, "output", ".txt");
        Path errors = Files.createTempFile(folder, "errors", ".txt");
        ProcessBuilder builder = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(?i)CORDON_.*|QUARKUS_.*|.*_PROXY"));
        builder.environment().putAll(variables);
        Process shell = builder.start();
        try {
            shell.getOutputStream().close();
            int status = shell.onExit().orTimeout(3, TimeUnit.MINUTES).join().exitValue();
            assertThat(status)
                    .as("%s%n%s%s", commands, Files.readString(output), Files.readString(errors))
                    .isZero();
        } finally {
            shell.descendants().forEach(ProcessHandle::destroy);
            shell.destroy();
        }
        return Files.readString(output);
    }
}
