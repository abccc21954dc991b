package dev.cordon.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/**
 * One test's windows in the Chromium on PATH. Closing them fails the test if any page logged an error or asked another host for anything.
 * Where there is none the test is skipped, unless {@code cordon.test.requireBrowser} is set.
 */
public final class Chromium implements AutoCloseable {
    /** A start takes seconds, so all tests share one browser. Its driver ends it when the tests' process ends. */
    private static Browser browser;

    private final List<BrowserContext> windows = new ArrayList<>();
    private final List<String> faults = new CopyOnWriteArrayList<>();

    private Chromium() {}

    private static Browser launch(Path executable) {
        return Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(executable)
                        .setArgs(List.of(
                                "--disable-quic",
                                "--disable-gpu",
                                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")));
    }

    public static synchronized Chromium start() {
        Optional<Path> executable = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (executable.isEmpty()) {
            String line = "No chromium is on PATH. Install it to run the browser tests.";
            assertThat(Boolean.getBoolean("cordon.test.requireBrowser"))
                    .as(line)
                    .isFalse();
            System.err.println("Skipping a browser test. " + line);
            abort(line);
        }
        if (browser == null || !browser.isConnected()) {
            browser = launch(executable.orElseThrow());
        }
        return new Chromium();
    }

    /** A window with its own cookies, in which relative addresses lead to the application. */
    public Page open(String address) {
        Page page = browser.newContext(
                        new Browser.NewContextOptions().setBaseURL(address).setViewportSize(1280, 900))
                .newPage();
        windows.add(page.context());
        page.setDefaultTimeout(60_000);
        PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            // The browser and htmx report every refused form in this way.
            boolean refusal = message.text().matches("(?s).*(status of|Status Error Code) 4(0[1349]|1[03]|2[29]).*")
                    && !message.location().matches(".*/(assets|webjars)/.*(?<!htmx\\.min\\.js):\\d+:\\d+");
            if (message.type().equals("error") && !refusal) {
                faults.add(message.text() + " at " + message.location());
            }
        });
        page.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith(address)) {
                faults.add("Asked another host for " + request.url());
            }
        });
        return page;
    }

    /** Forgets the errors that the test itself has caused, which must be there. */
    public void expectErrors(String text) {
        assertThat(faults.removeIf(fault -> fault.contains(text)))
                .as("errors with \"%s\"", text)
                .isTrue();
    }

    /** A window in which the user has signed in. */
    public Page signIn(Users.User user) {
        Page page = open(user.api().address());
        page.navigate("/login");
        page.getByLabel("Email").fill(user.email());
        page.getByLabel("Password").fill(Users.PASSWORD);
        button(page, "Sign in").click();
        page.waitForURL("/");
        return page;
    }

    /** A button, or a link that looks like one. */
    public static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    public static Locator link(Page page, String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** Fails on any serious or critical finding of axe. */
    public static void assertAccessible(Page page) {
        assertThat(new AxeBuilder(page)
                        .analyze().getViolations().stream()
                                .filter(rule -> List.of("serious", "critical").contains(rule.getImpact()))
                                .map(rule -> rule.getId() + ": "
                                        + rule.getNodes().get(0).getHtml()))
                .as("axe on %s", page.url())
                .isEmpty();
    }

    @Override
    public void close() {
        windows.forEach(BrowserContext::close);
        assertThat(faults).as("errors in the browser").isEmpty();
    }
}
