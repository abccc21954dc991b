package dev.cordon.testing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.List;

/** The map of a page. Places are named as in a scenario: {@code node:ID} and {@code link:ID}. */
public record MapOnPage(Page page) {
    private static final String PLACE = "const place = [...map.scene.places.values()].find((p) => p.key === key);";

    /** A point of the window. */
    public record Spot(double x, double y) {}

    /** Goes to a page and waits for its map. */
    public static MapOnPage at(Page page, String path) {
        page.navigate(path);
        return new MapOnPage(page).drawn();
    }

    public MapOnPage drawn() {
        assertThat(element()).hasAttribute("data-state", "drawn");
        return this;
    }

    public Locator element() {
        return page.locator("cordon-map");
    }

    /** Such as "card", "legend" or "status". */
    public Locator part(String name) {
        return element().locator(".map-" + name);
    }

    public Spot spot(String place) {
        part("view").scrollIntoViewIfNeeded();
        List<?> spot = (List<?>) element().evaluate("(map, key) => {" + PLACE + """
                const [at, view] = [map.viewport.locate(place), map.querySelector(".map-view").getBoundingClientRect()];
                return [view.x + at.x, view.y + at.y]; }""", place);
        return new Spot(((Number) spot.get(0)).doubleValue(), ((Number) spot.get(1)).doubleValue());
    }

    public void click(String place) {
        Spot spot = spot(place);
        page.mouse().click(spot.x(), spot.y());
    }

    /** Takes the first match of a search. */
    public void search(String text) {
        page.getByLabel("Find on the map").fill(text);
        page.keyboard().press("Enter");
    }

    /** The colour painted over the plain network a quarter of the way along a link, as #rrggbbaa. */
    public String colourOf(String link) {
        return (String) element().evaluate("(map, key) => {" + PLACE + """
                const canvas = map.querySelector(".map-picture canvas:last-child");
                const { data } = canvas.getContext("2d").getImageData(...map.viewport.frame.point(place, 0.25), 1, 1);
                return "#" + [...data].map((channel) => channel.toString(16).padStart(2, "0")).join(""); }""", link);
    }

    /** The places that are lit. */
    public List<String> lit() {
        return ((List<?>) element().evaluate("(map) => [...map.lit].map((place) => place.key)"))
                .stream().map(String::valueOf).toList();
    }
}
