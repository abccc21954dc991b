package dev.cordon;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.cordon.testing.Chromium.assertAccessible;
import static dev.cordon.testing.Chromium.button;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.cordon.testing.Chromium;
import dev.cordon.testing.EditorOnPage;
import dev.cordon.testing.MapOnPage;
import dev.cordon.testing.Town;
import dev.cordon.testing.Users;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Three jobs from the empty workspace to a roster, on the public files where they are at hand and otherwise on made-up
 * ones. Picking places is not counted; choosing files and going to a field are a click each.
 */
@QuarkusTest
class FileToRosterBrowserTest {
    private static final String DATA = System.getProperty("cordon.test.data", "");
    private static final boolean PUBLIC = !DATA.isEmpty();

    @Inject
    Users users;

    private Chromium browser;
    private Page page;
    private EditorOnPage editor;
    private int clicks;
    private int typed;

    @BeforeEach
    void signIn() {
        browser = Chromium.start();
        page = browser.signIn(users.create());
        editor = new EditorOnPage(page);
    }

    @AfterEach
    void close() {
        if (browser != null) {
            browser.close();
        }
    }

    private static Path[] published(String... names) {
        return Stream.of(names).map(name -> Path.of(DATA, name)).toArray(Path[]::new);
    }

    private void click(Locator target) {
        clicks++;
        target.click();
    }

    private void preview(Path... files) {
        click(button(page, "Import a network"));
        clicks++;
        page.locator("input[type=file]").setInputFiles(files);
        click(button(page, "Preview"));
    }

    private MapOnPage saveAndGuard() {
        click(button(page, "Save the network"));
        Locator guard = page.getByText("Guard targets with my crews");
        guard.waitFor();
        assertAccessible(page);
        click(guard);
        page.waitForURL("**/scenarios/new?*");
        return new MapOnPage(page).drawn();
    }

    /** Ends on a week's roster in which each of the three shifts has crews of its own, and each of those a place. */
    private void rosterFor(int crews, String finding) {
        Locator field = page.getByLabel("How many crews in a shift?");
        click(field);
        typed++;
        field.fill(String.valueOf(crews));
        assertAccessible(page);
        click(button(page, "Find the plan"));

        assertThat(page.locator(".finding")).containsText(finding);
        assertThat(page.locator(".finding")).isInViewport();
        assertThat(new MapOnPage(page).drawn().part("view")).isInViewport();
        assertAccessible(page);
        click(button(page, "Make a roster"));

        assertThat(page.locator(".crew-grid").first().locator("tbody tr")).hasCount(7);
        for (int day = 1; day <= 7; day++) {
            assertThat(page.locator(".crew-grid tbody tr:nth-child(%d) a.duty:not(.quiet)".formatted(day)))
                    .hasCount(3 * crews);
        }
        assertAccessible(page);
        Assertions.assertThat(clicks).isLessThanOrEqualTo(10);
        Assertions.assertThat(typed).isLessThanOrEqualTo(5);
    }

    @Test
    void anUndergroundWithFiveCrews(@TempDir Path folder) throws IOException {
        String lines = IntStream.rangeClosed(1, 6)
                .mapToObj(line -> "hub,near%d%nnear%d,far%d%n".formatted(line, line, line))
                .collect(Collectors.joining("", "from,to\n", ""));
        String stations = IntStream.rangeClosed(1, 6)
                .mapToObj(line -> "near%d,Inner %d,2%nfar%d,Outer %d,6%n".formatted(line, line, line, line))
                .collect(Collectors.joining("", "id,name,zone\nhub,King's Cross,1\n", ""));
        preview(
                PUBLIC
                        ? published("csv/london.connections.csv", "csv/london.stations.csv")
                        : new Path[] {
                            Files.writeString(folder.resolve("links.csv"), lines),
                            Files.writeString(folder.resolve("nodes.csv"), stations)
                        });
        click(button(page, "Make them two-way"));
        page.getByText("two-way links").first().waitFor();
        saveAndGuard();
        editor.pick("targets", "Kings Cross");
        editor.pick("sources", "zone 6");
        // Six lines lead in from zone 6, in London too.
        rosterFor(5, "With 5 crews, whoever tries is caught at least 83.3% of the time");
    }

    @Test
    void aCordonAroundATown(@TempDir Path folder) throws IOException {
        preview(
                PUBLIC
                        ? published("osm/andorra.osm.pbf")
                        : new Path[] {Files.writeString(folder.resolve("town.json"), Town.NETWORK)});
        MapOnPage map = saveAndGuard();
        click(button(page, "Cordon off an area"));
        BoundingBox view = map.part("view").boundingBox();
        MapOnPage.Spot middle = PUBLIC
                ? new MapOnPage.Spot(view.x + view.width * 0.33, view.y + view.height * 0.6)
                : map.spot("node:3");
        page.mouse().move(middle.x() - 40, middle.y() - 40);
        page.mouse().down();
        page.mouse().move(middle.x() + 40, middle.y() + 40);
        page.mouse().up();
        assertThat(map.part("status")).containsText("roads lead into this area");
        int roads = Integer.parseInt(map.part("status").innerText().replaceAll(" .*", ""));
        Assertions.assertThat(roads).isGreaterThanOrEqualTo(3);
        editor.chips("sources").first().waitFor();
        rosterFor(3, "With 3 crews, whoever tries is caught");
        assertThat(page.locator(".crew-grid td").first()).containsText(Pattern.compile("[a-z]{4}"));
    }

    @Test
    void aBackboneWithTwoMonitors(@TempDir Path folder) throws IOException {
        String graph = Stream.of("RU-DK", "DK-UK", "RU-DE", "DE-UK", "RU-FR", "FR-UK")
                .map(link -> "<edge source=\"%s\" target=\"%s\"/>".formatted((Object[]) link.split("-", 2)))
                .collect(Collectors.joining("", "<graphml><graph edgedefault=\"undirected\">", "</graph></graphml>"));
        preview(
                PUBLIC
                        ? published("graphml/Geant2012.graphml")
                        : new Path[] {Files.writeString(folder.resolve("ring.graphml"), graph)});
        saveAndGuard();
        editor.pick("targets", "UK");
        editor.pick("sources", "All places");
        // Every link into Britain needs a monitor: six of them in GÉANT, three in the made-up network.
        rosterFor(2, "With 2 crews, whoever tries is caught at least " + (PUBLIC ? "33.3%" : "66.7%"));
    }
}
