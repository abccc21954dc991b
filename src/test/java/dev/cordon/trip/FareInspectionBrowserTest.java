package dev.cordon.trip;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.cordon.testing.Chromium.assertAccessible;
import static dev.cordon.testing.Chromium.button;
import static dev.cordon.testing.Chromium.link;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import dev.cordon.testing.Chromium;
import dev.cordon.testing.EditorOnPage;
import dev.cordon.testing.Folders;
import dev.cordon.testing.Users;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An operator's way from a timetable and a ridership workbook to a month's roster for eight crews. */
@QuarkusTest
class FareInspectionBrowserTest {
    private static final int STATIONS = 12;

    /** An operator's files, and what the preview must make of them. */
    private record Operator(Path feed, Path workbook, Path codes, String summary) {}

    @Inject
    Users users;

    @TempDir
    Path folder;

    @Test
    void onAnInventedLine() throws IOException {
        fromFilesToAMonthsRosterForEightCrews(
                new Operator(feed(), workbook(), codes(), "132 pairs with 85,800 travellers"));
    }

    @Test
    void onBart() {
        Path data = Folders.publicData();
        fromFilesToAMonthsRosterForEightCrews(new Operator(
                data.resolve("gtfs/bart-2018.zip"),
                data.resolve("trips/Ridership_201806.xlsx"),
                data.resolve("trips/bart_codes.csv"),
                "2,256 pairs with 418,416 travellers"));
    }

    private void fromFilesToAMonthsRosterForEightCrews(Operator files) {
        Users.User user = users.create();
        try (Chromium browser = Chromium.start()) {
            Page page = browser.signIn(user);
            page.navigate("/networks/import");
            page.locator("#files").setInputFiles(files.feed());
            button(page, "Preview").click();
            button(page, "Save the network").click();

            saveTrips(page, files);
            plan(page);

            page.navigate(page.url().replaceFirst("[?#].*", "") + "/rosters");

            page.getByLabel("First day").fill("2031-06-01");
            page.getByLabel("Last day").fill("2031-06-30");
            button(page, "Make the roster").click();
            assertThat(page.locator(".crew-grid thead th:has(a)")).hasCount(28);
            assertThat(page.locator(".crew-grid tbody tr:first-child a.duty:not(.quiet)"))
                    .hasCount(3 * 8);

            List<JsonNode> shifts = user.api().all(URI.create(page.url()).getPath() + "/shifts");
            assertThat(shifts.size()).isPositive().matches(count -> count % 30 == 0, "as many shifts on each day");
            assertThat(shifts)
                    .allSatisfy(shift -> assertThat(shift.get("elements"))
                            .hasSize(8 * shift.get("blocks").asInt()));
        }
    }

    private static void saveTrips(Page page, Operator files) {
        link(page, "Upload a trip table").click();
        page.locator("#files").setInputFiles(files.workbook());
        button(page, "Preview").click();
        assertThat(page.locator("#reading .alert")).containsText("match no node");
        assertThat(page.locator("#unmatched")).containsText("Perhaps");
        assertAccessible(page);

        Locator fields = page.locator("#unmatched input");
        fields.first().fill(page.locator("#unmatched datalist option").first().getAttribute("value"));
        fields.nth(1).pressSequentially("still typing");
        assertThat(page.locator("#unmatched .badge")).hasCount(1);
        assertThat(fields.nth(1)).hasValue("still typing");
        page.navigate(page.url().replaceFirst("\\?.*", ""));

        page.locator("#files").setInputFiles(new Path[] {files.codes(), files.feed()});
        assertThat(page.locator("#summary")).containsText(files.summary() + ", and a fare for every pair");
        assertThat(page.locator("#unmatched")).hasCount(0);
        page.getByLabel("Destinations: a row is where trips end").click();
        assertThat(page.locator("#option-rows")).hasValue("destinations");
        button(page, "Save the trip table").click();
        assertThat(page.locator("#pairs tbody tr")).hasCount(25);
        assertAccessible(page);
    }

    private static void plan(Page page) {
        button(page, "Plan fare checks").click();
        assertThat(page.locator("[name='family.table']")).not().hasValue("");
        page.locator("[name='question.crews']").fill("8");
        new EditorOnPage(page).unfold("Fare and fine");
        page.locator("[name='question.fine']").fill("75");
        new EditorOnPage(page).unfold("How much a crew catches");
        assertThat(page.locator("#vehicles")).containsText("vehicles a day");
        page.getByLabel("Vehicles checked in a shift").fill("3");
        button(page, "Find the plan").click();

        assertThat(page.locator(".finding"))
                .containsText("8 crews", new LocatorAssertions.ContainsTextOptions().setTimeout(120_000));
        link(page, "Evaders").click();
        Locator pair = page.locator("#evading tbody tr").first();
        assertThat(page.locator("cordon-map")).hasAttribute("data-state", "drawn");
        pair.click();
        assertThat(pair).hasAttribute("aria-current", "true");
        assertAccessible(page);
    }

    /** One line, with a train each way every ten minutes, and a fare that grows with the distance. */
    private Path feed() throws IOException {
        StringBuilder stops = new StringBuilder("stop_id,stop_name,stop_lat,stop_lon,zone_id\n");
        StringBuilder prices = new StringBuilder("fare_id,price,currency_type\n");
        StringBuilder rules = new StringBuilder("fare_id,origin_id,destination_id\n");
        for (int stop = 0; stop < STATIONS; stop++) {
            stops.append("S%d,%s,50.%d,4.%d,Z%d\n".formatted(stop, name(stop), 10 + stop % 3, 10 + 2 * stop, stop));
            prices.append("F%d,%d.50,EUR\n".formatted(stop, 2 + stop / 3));
            for (int other = 0; other < STATIONS; other++) {
                rules.append("F%d,Z%d,Z%d\n".formatted(Math.abs(stop - other), stop, other));
            }
        }
        StringBuilder trips = new StringBuilder("route_id,service_id,trip_id\n");
        StringBuilder times = new StringBuilder("trip_id,arrival_time,departure_time,stop_id,stop_sequence\n");
        for (int trip = 0; trip < 200; trip++) {
            trips.append("line,daily,T%d\n".formatted(trip));
            for (int call = 0; call < STATIONS; call++) {
                String time = LocalTime.of(5, 0).plusMinutes(10L * (trip / 2) + 3L * call) + ":00";
                times.append("T%d,%s,%s,S%d,%d\n"
                        .formatted(trip, time, time, trip % 2 == 0 ? call : STATIONS - 1 - call, call));
            }
        }
        Map<String, CharSequence> files = Map.of(
                "stops.txt", stops,
                "routes.txt", "route_id,route_short_name,route_type\nline,1,1\n",
                "trips.txt", trips,
                "stop_times.txt", times,
                "fare_attributes.txt", prices,
                "fare_rules.txt", rules);
        Path feed = folder.resolve("feed.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(feed))) {
            for (Map.Entry<String, CharSequence> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().toString().getBytes(UTF_8));
            }
        }
        return feed;
    }

    private static String name(int stop) {
        return (char) ('A' + stop) + "venue Halt";
    }

    private static String code(int stop) {
        return (char) ('A' + stop) + "H";
    }

    /** Rows are exits. Those who enter at the n-th station are 100 n for each exit. */
    private Path workbook() throws IOException {
        Path file = folder.resolve("ridership.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Weekday");
            sheet.value(0, 0, "Exit stations");
            sheet.value(0, 1, "Entry stations->");
            for (int exit = 0; exit < STATIONS; exit++) {
                sheet.value(1, exit + 1, code(exit));
                sheet.value(exit + 2, 0, code(exit));
                for (int entry = 0; entry < STATIONS; entry++) {
                    sheet.value(exit + 2, entry + 1, entry == exit ? 0 : 100 * (entry + 1));
                }
            }
        }
        return file;
    }

    private Path codes() throws IOException {
        return Files.writeString(
                folder.resolve("codes.csv"),
                IntStream.range(0, STATIONS)
                        .mapToObj(stop -> code(stop) + ",S" + stop + "\n")
                        .collect(Collectors.joining("", "code,stop_id\n", "")));
    }
}
