package dev.cordon.help;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cordon.testing.Users;
import dev.cordon.testing.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class HelpPagesTest {
    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static List<Path> files(String folder, String endings) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(file -> file.toString().matches(".*\\.(" + endings + ")"))
                    .toList();
        }
    }

    @Test
    void theContentsListEveryPageAndEveryLinkIntoTheManualLeadsSomewhere() throws IOException {
        Visitor stranger = new Visitor(Users.address());
        List<String> pages =
                all("href=\"(/help/[^\"]+)\"", stranger.get("/help").asString());
        assertThat(pages)
                .containsExactlyInAnyOrderElementsOf(files("docs", "md").stream()
                        .filter(file -> !file.startsWith("docs/contributing"))
                        .map(file -> "/help/" + file.getFileName().toString().replace(".md", ""))
                        .toList());

        Set<String> links = new TreeSet<>();
        for (String page : pages) {
            String manual = stranger.get(page).asString().split("class=\"manual\"", 2)[1];
            all("(?:href|src)=\"(?!https?:)([^\"]+)\"", manual)
                    .forEach(link -> links.add(link.startsWith("#") ? page + link : link));
        }
        for (Path source : files("src/main", "html|java|js")) {
            links.addAll(all("\"(/help/[\\w#-]+)\"", Files.readString(source)));
        }
        List<String> broken = new ArrayList<>();
        for (String link : links) {
            String[] parts = link.split("#", 2);
            Response page = link.startsWith("/") ? stranger.get(parts[0]) : null;
            if (page == null
                    || page.statusCode() != 200
                    || (parts.length > 1 && !page.asString().contains("id=\"" + parts[1] + "\""))) {
                broken.add(link);
            }
        }
        assertThat(links).hasSizeGreaterThan(pages.size());
        assertThat(broken).isEmpty();
    }

    @Test
    void theContentsShowTheGroupsInOrder() {
        assertThat(all(
                        "<h2[^>]*>([^<]+)</h2>",
                        new Visitor(Users.address()).get("/help").asString()))
                .containsExactly("Tutorials", "Guides", "Concepts", "Reference", "Operations");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README",
                "api",
                "architecture",
                "crews",
                "families",
                "fares",
                "first-plan",
                "formats",
                "map",
                "operations",
                "paper",
                "performance",
                "places",
                "questions",
                "reports",
                "rosters",
                "scenarios",
                "teams",
                "trips"
            })
    void aReleasedAddressStillLeadsToAPage(String name) {
        Visitor stranger = new Visitor(Users.address());
        Response answer = stranger.get("/help/" + name);
        String[] target = (answer.statusCode() == 303 ? answer.header("Location") : "/help/" + name).split("#", 2);
        Response page = stranger.get(target[0]);
        assertThat(page.statusCode()).isEqualTo(200);
        assertThat(page.asString()).contains(target.length > 1 ? "id=\"" + target[1] + "\"" : "class=\"manual\"");
    }

    @Test
    void theContributorsPagesAreNotInTheJar() {
        assertThat(getClass().getResource("/manual/first-plan.md")).isNotNull();
        assertThat(getClass().getResource("/manual/contributing/architecture.md"))
                .isNull();
    }

    @Test
    void otherFilesOfTheJarAreNotPagesOfTheManual() {
        Visitor stranger = new Visitor(Users.address());
        for (String name : List.of("nothing", "nothing.png", "..%2Fapplication.properties", "api.md")) {
            assertThat(stranger.request()
                            .urlEncodingEnabled(false)
                            .get("/help/" + name)
                            .statusCode())
                    .as(name)
                    .isEqualTo(404);
        }
    }
}
