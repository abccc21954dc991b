package dev.cordon.roster;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.cordon.testing.Chromium.assertAccessible;
import static dev.cordon.testing.Chromium.button;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.cordon.testing.Api;
import dev.cordon.testing.Chromium;
import dev.cordon.testing.MapOnPage;
import dev.cordon.testing.Users;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Five crews guard the middle of an underground: London's where the public files are at hand, or else a made-up one. */
@QuarkusTest
class RosterBrowserTest {
    private static final String FIVE_CREWS = """
            {"name": "Five crews", "family": {"type": "paths"}, "question": {"type": "crews", "crews": 5},
             "links": {"inspectionCost": 1}}""";

    @Inject
    Users users;

    /** From the far ends of eight lines to King's Cross, Bank and Oxford Circus. */
    private static String london(Api api, Path data) throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream files = new ZipOutputStream(zip)) {
            for (String name : List.of("london.connections.csv", "london.stations.csv")) {
                files.putNextEntry(new ZipEntry(name));
                Files.copy(data.resolve("csv").resolve(name), files);
            }
        }
        String network = Api.body(
                        api.request()
                                .queryParams("filename", "london.zip", "direction", "two-way")
                                .contentType("application/octet-stream")
                                .body(zip.toByteArray())
                                .post("/networks/import"),
                        201)
                .get("id")
                .asText();
        return api.run(api.scenario(
                network,
                between(List.of("6", "35", "57", "88", "117", "169", "267", "282"), List.of("145", "13", "192"))));
    }

    /** Eight lines of three stops each, which meet in the middle. */
    private static String madeUp(Api api) {
        ObjectNode network = Api.json("{\"name\": \"Underground\"}");
        network.withArray("nodes")
                .addObject()
                .put("id", "hub")
                .put("label", "Central")
                .put("x", 0.5)
                .put("y", 50.5);
        for (int line = 1; line <= 8; line++) {
            for (int stop = 1; stop <= 3; stop++) {
                network.withArray("nodes")
                        .addObject()
                        .put("id", line + "-" + stop)
                        .put("label", "Line %d stop %d".formatted(line, stop))
                        .put("x", 0.5 + 0.015 * stop * Math.cos(line * Math.PI / 4))
                        .put("y", 50.5 + 0.01 * stop * Math.sin(line * Math.PI / 4));
                network.withArray("links")
                        .addObject()
                        .put("from", line + "-" + stop)
                        .put("to", stop == 1 ? "hub" : line + "-" + (stop - 1))
                        .put("twoWay", true);
            }
        }
        return api.solve(
                network,
                between(
                        IntStream.rangeClosed(1, 8)
                                .mapToObj(line -> line + "-3")
                                .toList(),
                        List.of("hub")));
    }

    private static ObjectNode between(List<String> sources, List<String> targets) {
        ObjectNode scenario = Api.json(FIVE_CREWS);
        sources.forEach(scenario.withObject("/family").putArray("sources")::add);
        targets.forEach(scenario.withObject("/family").putArray("targets")::add);
        return scenario;
    }

    @Test
    void oneClickMakesAWeeksRosterWithFivePlacesInEveryShift() throws IOException {
        Users.User user = users.create();
        String data = System.getProperty("cordon.test.data", "");
        String result = data.isBlank() ? madeUp(user.api()) : london(user.api(), Path.of(data));
        try (Chromium browser = Chromium.start()) {
            Page page = browser.signIn(user);
            JsonObject zone = new JsonObject();
            zone.addProperty("timezoneId", "Europe/London");
            page.context().newCDPSession(page).send("Emulation.setTimezoneOverride", zone);
            page.navigate("/results/" + result);
            button(page, "Make a roster").first().click();

            assertThat(page.locator(".crew-grid").first().locator("tbody tr")).hasCount(7);
            assertThat(page.locator("main")).containsText("in the time zone Europe/London");
            assertThat(page.locator(".crew-grid thead th:has(a)")).hasCount(20);
            assertThat(page.locator(".crew-grid a.duty")).hasCount(7 * 15);
            assertAccessible(page);
            assertThat(page.waitForDownload(() ->
                                    Chromium.link(page, "Calendar for Crew 5").click())
                            .suggestedFilename())
                    .endsWith("crew-5.ics");

            page.locator(".crew-grid a.duty").first().click();
            assertThat(page.locator(".shift")).hasCount(3);
            for (Locator shift : page.locator(".shift").all()) {
                assertThat(shift.locator("li.post:first-child > span:last-child")
                                .allInnerTexts())
                        .hasSize(5)
                        .doesNotHaveDuplicates()
                        .allMatch(place -> place.matches("(?s)Inspect \\p{L}.+ [↔→] \\p{L}.+"));
            }
            MapOnPage map = new MapOnPage(page).drawn();
            Locator first = page.locator("li.post").first();
            String place = first.locator("> span:last-child")
                    .innerText()
                    .lines()
                    .findFirst()
                    .orElseThrow();
            first.click();
            assertThat(map.part("status")).hasText(place.replace("Inspect ", "Lit: "));
            assertAccessible(page);

            page.navigate("/teams/" + user.team() + "/shifts");
            assertThat(page.getByLabel("Time zone")).hasValue("Europe/London");
            page.navigate("/results/" + result + "/rosters");
            page.getByLabel("First day").fill("2020-03-25");
            page.getByLabel("Last day").fill("2020-03-31");
            assertThat(page.locator("#proposal")).containsText("Wed 25 Mar 2020 to Tue 31 Mar 2020");
            assertThat(page.locator("#proposal")).containsText("in the past");
            page.getByLabel("Crews", new Page.GetByLabelOptions().setExact(true))
                    .fill("3");
            assertThat(page.locator("#crews-needed"))
                    .containsText("needs 5 crews in its busiest shift, and there are only 3");
            assertAccessible(page);
        }
    }
}
