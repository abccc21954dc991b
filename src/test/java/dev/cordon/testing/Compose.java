package dev.cordon.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.cordon.platform.text.JsonText;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The services of {@code docker/} as plain processes: the image's command, with the compose file's variables. */
public final class Compose {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):([-?])([^}]*)}");

    private Compose() {}

    /** The service's variables, given those of the shell that runs {@code docker compose}. */
    public static Map<String, String> environment(String service, Map<String, String> shell) throws IOException {
        JsonNode file = new YAMLMapper().readTree(Path.of("docker/compose.yaml").toFile());
        Map<String, String> variables = new HashMap<>();
        file.at("/services/" + service + "/environment")
                .properties()
                .forEach(entry ->
                        variables.put(entry.getKey(), fill(entry.getValue().asText(), shell)));
        return variables;
    }

    private static String fill(String text, Map<String, String> shell) {
        return VARIABLE.matcher(text).replaceAll(use -> {
            if (use.group(2).equals("?") && !shell.containsKey(use.group(1))) {
                throw new IllegalArgumentException(use.group(3));
            }
            return Matcher.quoteReplacement(shell.getOrDefault(use.group(1), use.group(3)));
        });
    }

    public static PackagedApp launch(
            String service, Map<String, String> shell, int databasePort, Path folder, String heap) throws IOException {
        Map<String, String> variables = environment(service, shell);
        variables.replaceAll((name, value) -> value.replace("//database:5432/", "//127.0.0.1:" + databasePort + "/"));
        List<String> entrypoint = JsonText.readTexts(instruction("ENTRYPOINT"));
        String[] options = Stream.concat(entrypoint.subList(1, entrypoint.indexOf("-jar")).stream(), Stream.of(heap))
                .toArray(String[]::new);
        return PackagedApp.launch(Programs.cordon(PackagedApp.JAR, options), folder, variables);
    }

    /** What follows the Dockerfile's last instruction of this kind. */
    public static String instruction(String kind) throws IOException {
        return Files.readAllLines(Path.of("docker/Dockerfile")).stream()
                .filter(line -> line.startsWith(kind + " "))
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .substring(kind.length() + 1);
    }

    /** The verdict of the image's health check. */
    public static boolean healthy(PackagedApp app) throws IOException {
        ProcessBuilder check = new ProcessBuilder("bash", "docker/ready");
        check.environment()
                .put(
                        "QUARKUS_HTTP_PORT",
                        String.valueOf(URI.create(app.address()).getPort()));
        return check.start().onExit().join().exitValue() == 0;
    }
}
