package dev.cordon.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.core.family.Paths;
import dev.cordon.core.problem.Problem;
import dev.cordon.testing.Api;
import dev.cordon.testing.Folders;
import dev.cordon.testing.PackagedApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times the packaged application as users meet it, in a 2 GB heap with its embedded database. Package it first. The first
 * argument is the side of the large game's grid; the default of 500 gives a million links. A second argument, "pages",
 * leaves out the large result's tables, the cancelling and the restart. It times the jar under the working folder, and so any release's.
 */
public final class ServerBenchmark {
    private static final int USERS = 50;
    private static final int LOAD_SECONDS = 15;

    private final PackagedApp app;
    private final Api api;
    private final Browser browser;

    private ServerBenchmark(PackagedApp app) {
        this.app = app;
        this.api = app.api();
        this.browser = new Browser(app.address(), api.token());
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
        int side = args.length > 0 ? Integer.parseInt(args[0]) : 500;
        boolean all = args.length < 2;
        Path folder = Files.createTempDirectory("cordon-benchmark");
        try {
            String large;
            try (PackagedApp app = PackagedApp.startAsUsersDo(folder)) {
                ServerBenchmark benchmark = new ServerBenchmark(app);
                String small = benchmark.smallJob();
                large = benchmark.upload(side);
                JsonNode result = benchmark.largeJob(large, "just uploaded");
                if (all) {
                    benchmark.pagesOf(result.get("id").asText());
                    benchmark.cancel(large, result.get("solveSeconds").asDouble());
                }
                benchmark.manyUsers(large, small, result.get("id").asText());
            }
            if (all) {
                try (PackagedApp app = PackagedApp.startAsUsersDo(folder)) {
                    new ServerBenchmark(app).largeJob(large, "first after a restart");
                }
            }
        } finally {
            Folders.delete(folder);
        }
    }

    /** Returns a small result's address. */
    private String smallJob() {
        String scenario = api.scenario(api.network(Api.NETWORK), Api.GAME);
        print("Small job, click to result page, median", "%.0f ms", median(20, 21, () -> browser.runJob(scenario)));
        return browser.runJob(scenario);
    }

    /** Returns the game's scenario. */
    private String upload(int side) {
        Problem game = Grids.FRONT.game(side, 1);
        byte[] file = Grids.csv(game);
        long start = System.nanoTime();
        JsonNode network = Api.body(api.upload("grid.csv", file), 201);
        print(
                "Upload of %,d links, %d MB"
                        .formatted(((Paths) game.family()).graph().linkCount(), file.length >> 20),
                "%.0f ms",
                since(start));
        start = System.nanoTime();
        String id = api.scenario(network.get("id").asText(), Grids.scenario(game));
        print("Saving its scenario", "%.0f ms", since(start));
        return id;
    }

    /** Returns the result's summary. */
    private JsonNode largeJob(String scenario, String when) {
        long start = System.nanoTime();
        JsonNode result = api.get(browser.runJob(scenario));
        double whole = since(start);
        JsonNode job = api.get("/jobs/" + result.get("job").asText());
        double solve = 1000 * result.get("solveSeconds").asDouble();
        long run = Duration.between(instant(job, "startedAt"), instant(job, "finishedAt"))
                .toMillis();
        print("Large job, " + when + ": click to result page", "%.0f ms", whole);
        print("  solving", "%.0f ms", solve);
        print("  loading and storing", "%.0f ms, %.2f of solving", run - solve, (run - solve) / solve);
        return result;
    }

    private void pagesOf(String result) {
        String page = "/results/" + result;
        for (String table : List.of("elements", "sets", "routes")) {
            long total = api.get(page + "/" + table + "?limit=1").get("total").asLong();
            List<Long> offsets = List.of(0L, total / 2, Math.max(0, total - 100));
            print(
                    "Slowest of first, middle and last of %,d %s".formatted(total, table),
                    "page %.0f ms, API %.0f ms",
                    slowest(offsets.stream().map(offset -> page + "?" + table + "-page=" + (offset / 10 + 1))),
                    slowest(offsets.stream().map(offset -> "/api/v1" + page + "/" + table + "?offset=" + offset)));
        }
        print(
                "Elements sorted or filtered, slowest",
                "%.0f ms",
                slowest(Stream.of("sort=place", "sort=-flow", "q=123").map(view -> page + "?elements-" + view)));
        print("One draw", "%.0f ms", median(5, 7, () -> browser.post(page + "/draws", "count=1")));
    }

    private double slowest(Stream<String> paths) {
        return paths.mapToDouble(path -> median(5, 7, () -> browser.get(path)))
                .max()
                .orElseThrow();
    }

    /** From the request until the worker says that it has let go, at five points of the solve. */
    private void cancel(String scenario, double solveSeconds) {
        List<String> times = new ArrayList<>();
        for (double share : new double[] {0.01, 0.1, 0.3, 0.55, 0.8}) {
            String job = api.submit(scenario);
            pause((long) (1000 * share * solveSeconds));
            long start = System.nanoTime();
            browser.post("/jobs/" + job + "/cancel", "");
            JsonNode ended = api.get("/jobs/" + job);
            if (ended.get("status").asText().equals("cancelled")
                    && !ended.get("startedAt").isNull()) {
                while (!app.output().contains("Job " + job + " stopped") && since(start) < 60_000) {
                    pause(10);
                }
                times.add("%.0f".formatted(since(start)));
            }
        }
        print("Cancelling the large job", "%s ms", String.join(", ", times));
    }

    private void manyUsers(String largeScenario, String smallResult, String largeResult) throws InterruptedException {
        List<String> paths =
                List.of("/", "/networks", "/scenarios", "/jobs", "/results", smallResult, "/results/" + largeResult);
        List<Browser> users = Stream.generate(() -> new Browser(app.address(), ""))
                .limit(USERS)
                .toList();
        users.forEach(user -> paths.forEach(user::get));
        for (int reading : new int[] {1000, 0}) {
            Queue<Double> times = new ConcurrentLinkedQueue<>();
            AtomicInteger errors = new AtomicInteger();
            String job = api.submit(largeScenario);
            List<Thread> threads = IntStream.range(0, USERS)
                    .mapToObj(user -> new Thread(() -> browse(users.get(user), user, paths, reading, times, errors)))
                    .toList();
            threads.forEach(Thread::start);
            for (Thread thread : threads) {
                for (thread.join(200); thread.isAlive(); thread.join(200)) {
                    job = api.get("/jobs/" + job).get("finishedAt").isNull() ? job : api.submit(largeScenario);
                }
            }
            api.post("/jobs/" + job + "/cancel", "", 200);
            List<Double> sorted = times.stream().sorted().toList();
            print(
                    "%d users beside a large job, %d ms between pages".formatted(USERS, reading),
                    "%d pages a second, %d errors, median %.0f ms, 95%% under %.0f ms",
                    sorted.size() / LOAD_SECONDS,
                    errors.get(),
                    sorted.get(sorted.size() / 2),
                    sorted.get(sorted.size() * 95 / 100));
        }
    }

    private static void browse(
            Browser user, int seed, List<String> paths, int reading, Queue<Double> times, AtomicInteger errors) {
        SplittableRandom random = new SplittableRandom(seed);
        try (PageLoader pages = user.loader()) {
            for (long begin = System.nanoTime(); since(begin) < 1000 * LOAD_SECONDS; ) {
                pause(random.nextInt(2 * reading + 1));
                long start = System.nanoTime();
                if (!pages.load(paths.get(random.nextInt(paths.size())))) {
                    errors.incrementAndGet();
                }
                times.add(since(start));
            }
        } catch (IOException failure) {
            errors.incrementAndGet();
        }
    }

    private static double median(int warmUps, int runs, Runnable action) {
        double[] times = new double[warmUps + runs];
        for (int run = 0; run < times.length; run++) {
            long start = System.nanoTime();
            action.run();
            times[run] = since(start);
        }
        Arrays.sort(times, warmUps, times.length);
        return times[warmUps + runs / 2];
    }

    private static Instant instant(JsonNode job, String field) {
        return Instant.parse(job.get(field).asText());
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static void pause(long millis) {
        LockSupport.parkNanos(millis * 1_000_000);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String what, String format, Object... figures) {
        System.out.printf("%-58s %s%n", what, String.format(Locale.ROOT, format, figures));
    }
}
