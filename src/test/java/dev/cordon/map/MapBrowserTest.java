package dev.cordon.map;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.cordon.testing.Chromium.assertAccessible;
import static dev.cordon.testing.Chromium.button;
import static dev.cordon.testing.Chromium.link;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import dev.cordon.testing.Api;
import dev.cordon.testing.Chromium;
import dev.cordon.testing.MapOnPage;
import dev.cordon.testing.MapOnPage.Spot;
import dev.cordon.testing.Users;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MapBrowserTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    /** A road to the bridge, two on from there and one back, and a dear way round. */
    private static final String ROADS = """
            {"name": "Roads", "nodes": [
              {"id": "s", "label": "Harbour", "x": 0, "y": 0}, {"id": "a", "label": "%s", "x": 400, "y": 200},
              {"id": "t", "label": "Town", "x": 800, "y": 0}, {"id": " odd > id", "x": 800, "y": -150}],
             "links": [
              {"id": "e1", "from": "s", "to": "a", "columns": {"capacity": 4, "cost": 1, "inspectionCost": 6}},
              {"id": "e2", "from": "a", "to": "t", "columns": {"capacity": 2, "cost": 2, "inspectionCost": 10}},
              {"id": "e3", "from": "a", "to": "t", "columns": {"capacity": 9, "cost": 4, "inspectionCost": 20}},
              {"id": "back", "from": "t", "to": "a", "columns": {"capacity": 77, "cost": 4, "inspectionCost": 20}},
              {"id": "e4", "from": "s", "to": "t", "columns": {"capacity": 5, "cost": 7, "inspectionCost": 2}},
              {"id": "e5", "from": "t", "to": " odd > id", "columns": {"capacity": 5, "cost": 1, "inspectionCost": 9}}],
             "sets": [{"id": "<b>north</b>", "members": ["s", "a"]}, {"id": "south", "members": ["s", "t"]}]}""".formatted(MARKUP);

    @Inject
    Users users;

    private Chromium browser;
    private Api api;
    private Page page;
    private String network;

    @BeforeEach
    void signIn() {
        browser = Chromium.start();
        Users.User user = users.create();
        api = user.api();
        network = api.network(ROADS);
        page = browser.signIn(user);
    }

    @AfterEach
    void findNoErrors() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void aNetworkIsExploredByClickSearchAndKeyboard() {
        MapOnPage map = MapOnPage.at(page, "/networks/" + network);
        for (String link : new String[] {"e2", "e3", "back"}) {
            map.click("link:" + link);
            assertThat(map.part("title")).containsText("link " + link);
        }
        assertThat(map.part("card")).containsText("capacity77");

        map.search("ONERROR");
        assertThat(map.part("title")).hasText(MARKUP + " node a");
        assertThat(map.element().locator("img")).hasCount(0);
        assertAccessible(page);

        page.locator("#links tbody tr").first().press("Enter");
        assertThat(map.lit()).containsExactly("link:e1");
        page.keyboard().press("Enter");
        assertThat(map.lit()).isEmpty();

        map.part("view").press("Enter");
        assertThat(map.part("title")).containsText("link e4");
        double before = map.spot("node:t").x();
        page.keyboard().press("ArrowRight");
        page.waitForCondition(() -> map.spot("node:t").x() < before - 70);

        page.getByLabel("Draw as").selectOption("sets");
        assertThat(map.part("grid").locator(".map-dot")).hasCount(4);
        button(page, "<b>north</b>").click();
        assertThat(map.lit()).containsExactly("node:s", "node:a");
        assertAccessible(page);
    }

    @Test
    void theEditorsMapFillsInTheForm() {
        MapOnPage map = MapOnPage.at(page, "/scenarios/new?for=paper&network=" + network);
        map.click("node:s");
        map.search("onerror");
        assertThat(page.locator("[name='family.sources']")).hasValue("Harbour\na");
        map.click("node:a");
        assertThat(page.locator("[name='family.sources']")).hasValue("Harbour");

        button(page, "Pick targets").click();
        page.getByLabel("Drag around an area").check();
        Spot top = map.spot("node:t");
        Spot bottom = map.spot("node: odd > id");
        page.mouse().move(top.x() - 25, top.y() - 20);
        page.mouse().down();
        page.mouse().move(bottom.x() + 15, bottom.y() + 15);
        page.mouse().up();
        assertThat(page.locator("#suggestion")).containsText("The cheapest route costs the adversary 3.");

        button(page, "Change a place").click();
        map.search("link:e2");
        button(page, "Close it").click();
        assertThat(map.part("legend")).containsText("Closed");
        assertThat(page.locator("#suggestion")).containsText("The cheapest route costs the adversary 5.");
        map.search("link:e4");
        button(page, "Close it").click();
        button(page, "Close it").click();
        button(page, "Never inspect it").click();
        page.getByLabel("What to change").selectOption("cost");
        page.getByLabel("New value").fill("8.5");
        page.keyboard().press("Enter");
        assertAccessible(page);

        button(page, "Save only").click();
        page.waitForURL(url -> !url.contains("/new"));
        assertThat(map.drawn().part("legend")).hasText("SourceTargetCannot be inspectedClosed");
        JsonNode saved = api.get(page.url().substring(api.address().length()));
        assertThat(saved.get("family")).isEqualTo(Api.json("""
                        {"type": "paths", "sources": ["s"], "targets": ["t", " odd > id"]}"""));
        assertThat(saved.at("/overrides/link:e2/capacity").asDouble(-1)).isZero();
        assertThat(saved.at("/overrides/link:e4")).isEqualTo(Api.json("{\"inspectionCost\": null, \"cost\": 8.5}"));
    }

    @Test
    void aResultShowsItsPlanAndLightsWhatIsPicked() {
        MapOnPage map = MapOnPage.at(page, "/results/" + api.run(api.scenario(network, Api.GAME)));
        assertThat(map.part("legend")).containsText("Chance of inspection0 to 50%");
        assertThat(map.colourOf("link:e1")).as("the top of the scale").isEqualTo("#43104fff");
        assertThat(map.colourOf("link:e2")).as("flow alone").isEqualTo("#9cc0d6ff");
        assertThat(map.colourOf("link:e5")).as("nothing").isEqualTo("#00000000");
        map.click("link:e1");
        assertThat(map.part("card")).containsText("Inspected50%Adversary's flow3");
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        page.waitForCondition(() -> map.colourOf("link:e1").equals("#fdf4b0ff"));

        page.setViewportSize(390, 700);
        map.part("view").hover();
        Object scrolled = page.evaluate("scrollY");
        page.mouse().wheel(0, 80);
        page.waitForFunction("(before) => scrollY > before", scrolled);
        assertThat(map.part("view")).hasCSS("touch-action", "pan-x pan-y");

        link(page, "Figures and proof").click();
        page.locator("#point").fill("0.3");
        page.waitForCondition(() -> map.lit().contains("link:e1"));

        link(page, "The adversary").click();
        page.locator("#routes").waitFor();
        page.evaluate(
                "async () => { scrollTo(0, 1e6); await new Promise((done) => requestAnimationFrame(() => setTimeout(done))); }");
        page.locator("#routes tbody tr").first().click();
        assertThat(map.lit()).containsExactly("node:s", "link:e1", "node:a", "link:e2", "node:t");
        assertThat(map.part("view")).isInViewport();
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);
        assertAccessible(page);

        link(page, "Shifts").click();
        // No key press or click can come between a swap and the end of its task.
        page.evaluate("""
                document.addEventListener('htmx:afterSwap', () => queueMicrotask(() => {
                  window.unready = document.querySelectorAll('#drawn [data-light]:not([tabindex])').length;
                }))""");
        page.getByLabel("How many").fill("20");
        page.getByLabel("Seed").fill("1");
        button(page, "Draw").click();
        page.locator("#drawn li:has-text('Harbour → <img')").first().press("Enter");
        assertThat(page.evaluate("window.unready"))
                .as("sets that a key could not pick at once")
                .isEqualTo(0);
        assertThat(map.lit()).contains("link:e1").doesNotContain("node:s");

        page.evaluate("document.dispatchEvent(new CustomEvent('cordon:light', {detail: [0, 2]}))");
        assertThat(map.lit()).containsExactly("node:s", "node:t");
        assertThat(page.locator("[data-light][aria-current]")).hasCount(0);
    }
}
