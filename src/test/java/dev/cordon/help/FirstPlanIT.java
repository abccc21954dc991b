package dev.cordon.help;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.cordon.testing.Chromium.assertAccessible;
import static dev.cordon.testing.Chromium.button;
import static dev.cordon.testing.Chromium.link;

import com.microsoft.playwright.Page;
import dev.cordon.testing.Chromium;
import dev.cordon.testing.EditorOnPage;
import dev.cordon.testing.PackagedApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's way through the packaged application, from the manual's start command to a drawn set and a backup. */
class FirstPlanIT {
    private static final String LINKS = """
            from,to,capacity,cost,inspection cost
            Harbour,Bridge,4,1,6
            Bridge,Town,2,2,10
            Bridge,Town,9,4,20
            Harbour,Town,5,7,2
            """;

    private static String commands(String page, String block) throws IOException {
        return ManualPage.read(page)
                .take(block)
                .replace("./cordon", "'" + PackagedApp.JAR.resolveSibling("cordon") + "'");
    }

    private static PackagedApp start(Path folder) throws IOException {
        // A file in place of the cache's folder spares the seconds that recording the classes takes.
        Path noCache = Files.createFile(folder.resolve("no cache"));
        // With env in front, the shell can become the command, and so the signal to stop reaches Cordon.
        String command = "exec env " + commands("docs/operations.md", "start");
        return PackagedApp.launch(
                        List.of("sh", "-c", command),
                        folder,
                        Map.of("JAVA_HOME", System.getProperty("java.home"), "CORDON_CACHE_DIR", noCache.toString()))
                .awaitReady();
    }

    private static void backUpAndRestore(Path folder) throws IOException {
        String commands = commands("docs/backups.md", "backup").replace("/srv/", folder + "/");
        String printed = new Terminal(folder)
                .with("JAVA_HOME", System.getProperty("java.home"))
                .with("CORDON_DATA_DIR", folder.resolve("data").toString())
                .run(commands);
        Assertions.assertThat(printed).contains("cordon.zip", "Restored");
    }

    @Test
    void fromFirstVisitToADrawnSet(@TempDir Path folder) throws IOException {
        try (Chromium browser = Chromium.start();
                PackagedApp app = start(folder)) {
            Page page = browser.open(app.address());
            page.navigate("/");
            assertAccessible(page);
            page.getByLabel("Email").fill(PackagedApp.EMAIL);
            page.getByLabel("Password").fill(PackagedApp.PASSWORD);
            button(page, "Create the account").click();

            button(page, "Import a network").click();
            page.locator("input[type=file]").setInputFiles(Files.writeString(folder.resolve("roads.csv"), LINKS));
            button(page, "Preview").click();
            button(page, "Save the network").click();
            assertThat(page.locator(".heading")).containsText("3 nodes, 4 links");
            assertAccessible(page);

            page.getByText("Ask the paper's questions").click();
            new EditorOnPage(page).type("sources", "Harbour");
            new EditorOnPage(page).type("targets", "Twon");
            page.getByLabel("Value of a delivery").fill("10");
            page.getByLabel("Value of a seizure").fill("2");
            button(page, "Find the plan").click();
            assertThat(page.locator("p.alert")).containsText("The target \"Twon\" is not a node");
            assertThat(page.getByLabel("Value of a delivery")).hasValue("10");
            assertAccessible(page);

            new EditorOnPage(page).type("targets", "Town");
            page.getByLabel("Value of a delivery").focus();
            assertThat(page.locator("#suggestion")).containsText("The cheapest route costs the adversary 3.");
            button(page, "Find the plan").click();
            assertThat(page.locator(".finding")).containsText("Harbour → Bridge comes up most, in 50% of shifts");
            link(page, "Figures and proof").click();
            assertThat(page.locator("#figures")).containsText("Value of the game22");
            assertThat(page.locator("#certificate")).containsText("Proved");

            link(page, "Shifts").click();
            page.getByLabel("How many").fill("60");
            button(page, "Draw").click();
            assertThat(page.locator("#drawn li")).hasCount(60);
            assertThat(page.locator("#drawn")).containsText("Inspect Harbour → Bridge");
            assertAccessible(page);

            backUpAndRestore(folder);
        }
    }
}
