package dev.cordon.roster;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.cordon.testing.Chromium.assertAccessible;
import static dev.cordon.testing.Chromium.button;
import static dev.cordon.testing.Chromium.link;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import dev.cordon.roster.pattern.Days;
import dev.cordon.testing.Chromium;
import dev.cordon.testing.Downloads;
import dev.cordon.testing.Users;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.time.LocalDate;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** Six crews by day and three by night for three days, with one crew lost on the second. */
@QuarkusTest
class WeekBrowserTest {
    private static final LocalDate FIRST = LocalDate.of(Gates.YEAR, 6, 1);

    @Inject
    Users users;

    private static Locator field(Page page, int row, String label) {
        return page.locator(".week-row").nth(row).getByLabel(label, new Locator.GetByLabelOptions().setExact(true));
    }

    private static void fill(Page page, int row, String name, String start, String end, String crews) {
        field(page, row, "Shift").fill(name);
        field(page, row, "Starts").fill(start);
        field(page, row, "Ends").fill(end);
        field(page, row, "Crews on duty").fill(crews);
        field(page, row, "Blocks").fill("3");
    }

    @Test
    void endsInOneSetOfSheets() throws IOException {
        Users.User user = users.create();
        Gates gates = new Gates(user.api());
        String scenario = "/scenarios/" + gates.scenario(4);
        try (Chromium browser = Chromium.start()) {
            Page page = browser.signIn(user);
            page.navigate(scenario);
            button(page, "Plan the week").click();
            button(page, "Remove row 2").click();
            assertThat(page.locator(".week-row")).hasCount(2);
            fill(page, 0, "Day", "06:00", "18:00", "Alpha, Bravo, Charlie, Delta, Echo, \"Dogs, K9\"");
            fill(page, 1, "Night", "18:00", "06:00", "Alpha, Golf, Hotel");
            field(page, 0, "Base").fill("Gate 1");
            button(page, "Save and find the plans").click();
            assertThat(page.locator("p.alert")).containsText("The crew \"Alpha\" rests 0 of the 11 hours");
            assertAccessible(page);

            field(page, 1, "Crews on duty").fill("3");
            field(page, 1, "Crews on duty").press("Enter");
            assertThat(page.locator("#weakest")).containsText("The weakest shift is Night (every day)");
            assertThat(page.locator(".guarantees tbody tr"))
                    .containsText(new String[] {"caught at least 75%", "caught at least 37.5%"});
            assertThat(field(page, 0, "Crews on duty")).hasValue("Alpha, Bravo, Charlie, Delta, Echo, \"Dogs, K9\"");
            assertThat(field(page, 1, "Crews on duty")).hasValue("Crew 1, Crew 2, Crew 3");
            assertAccessible(page);
            field(page, 1, "Blocks").fill("2");
            assertThat(button(page, "Make the roster")).isDisabled();
            button(page, "Save and find the plans").click();
            assertThat(button(page, "Make the roster")).isEnabled();
            Assertions.assertThat(user.api().all("/jobs"))
                    .as("one job for each number of crews")
                    .hasSize(2);

            page.getByLabel("First day").fill(FIRST.toString());
            page.getByLabel("Last day").fill(FIRST.plusDays(2).toString());
            button(page, "Make the roster").click();
            assertThat(page.locator(".crew-grid a.duty")).hasCount(3 * 9);
            assertThat(page.locator("#guarantees")).containsText("Places are open while crews move");
            String roster = URI.create(page.url()).getPath();

            page.getByLabel("Crew", new Page.GetByLabelOptions().setExact(true)).selectOption("Bravo");
            page.getByLabel("Unavailable from").fill(FIRST.plusDays(1).toString());
            page.getByLabel("Reason").fill("Van broke down");
            button(page, "Record the absence").click();
            assertThat(page.locator("#guarantees")).containsText("caught at least 62.5%");
            assertThat(page.locator("#absences")).containsText("Van broke down");
            assertThat(page.locator(".crew-grid a.duty.changed")).hasCount(6);
            assertAccessible(page);

            button(page, "Notes").click();
            page.getByLabel("Whom to call").fill("Control room, 555 0100");
            assertAccessible(page);
            button(page, "Save the notes").click();

            page.setViewportSize(390, 760);
            link(page, Days.SHORT_DAY.format(FIRST.plusDays(1))).click();
            assertThat(page.locator(".shift").first().locator("> .duties h3"))
                    .hasText(new String[] {"Alpha", "Charlie", "Delta", "Echo", "Dogs, K9"});
            assertThat(page.locator(".replaced h3")).hasCount(6);
            Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .isEqualTo(390);
            assertAccessible(page);

            Assertions.assertThat(user.api().all("/rosters")).hasSize(1);
            Assertions.assertThat(
                            String.join(" ", Downloads.pdf(user.api().request().get(roster + "/roster.pdf?crew=2"))))
                    .contains("Leave your base, Gate 1", "Call: Control room, 555 0100")
                    .containsOnlyOnce("You are taken off this shift")
                    .doesNotContain("Van broke down", "Alpha");
        }
    }

    @Test
    void aMonthFitsADesktopsScreen() {
        Users.User user = users.create();
        Gates gates = new Gates(user.api());
        String roster = gates.draw(Gates.request(
                LocalDate.of(Gates.YEAR, 7, 1),
                31,
                gates.row("Day", "06:00", "15:00", 5, "A", "B", "C", "D", "E", "F")
                        .put("blocks", 3),
                gates.row("Night", "22:00", "06:00", 3, "G", "H", "I").put("blocks", 3)));
        try (Chromium browser = Chromium.start()) {
            Page page = browser.signIn(user);
            page.setViewportSize(1600, 950);
            page.navigate(roster);
            assertThat(page.locator(".crew-grid tbody tr")).hasCount(31);
            assertThat(page.locator(".crew-grid"))
                    .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(1));
        }
    }
}
