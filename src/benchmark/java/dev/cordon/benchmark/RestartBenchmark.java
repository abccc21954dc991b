package dev.cordon.benchmark;

import dev.cordon.testing.Folders;
import dev.cordon.testing.PackagedApp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/**
 * Times a start on existing data, as its release's README says, until it has served the sign-in page. The arguments are
 * the jars to time, which take turns; without any it is the one that was packaged here.
 */
public final class RestartBenchmark {
    private static final int RUNS = 5;

    /** With the warm-up, which tests do without. */
    private static final Map<String, String> AS_USERS_START_IT = Map.of("CORDON_WARM_UP_SECONDS", "");

    private RestartBenchmark() {}

    public static void main(String[] args) throws IOException {
        List<Path> jars = args.length == 0
                ? List.of(PackagedApp.JAR)
                : Arrays.stream(args).map(jar -> Path.of(jar).toAbsolutePath()).toList();
        double[][] seconds = new double[jars.size()][RUNS];
        Path root = Files.createTempDirectory("cordon-benchmark");
        try {
            for (int at = 0; at < jars.size(); at++) {
                double first = start(
                        jars.get(at), Files.createDirectory(root.resolve("jar" + at)), PackagedApp.administrator());
                System.out.printf(Locale.ROOT, "%s: first start %.2f s%n", jars.get(at), first);
            }
            for (int run = 0; run < RUNS; run++) {
                for (int at = 0; at < jars.size(); at++) {
                    seconds[at][run] = start(jars.get(at), root.resolve("jar" + at), AS_USERS_START_IT);
                }
            }
        } finally {
            Folders.delete(root);
        }
        for (int at = 0; at < jars.size(); at++) {
            double[] sorted = Arrays.stream(seconds[at]).sorted().toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%s: median %.2f s, from %.2f to %.2f%n",
                    jars.get(at),
                    sorted[RUNS / 2],
                    sorted[0],
                    sorted[RUNS - 1]);
        }
    }

    private static double start(Path jar, Path folder, Map<String, String> variables) throws IOException {
        long start = System.nanoTime();
        try (PackagedApp app = PackagedApp.launchByScript(jar, folder, variables)) {
            while (app.process().isAlive()) {
                try (PageLoader pages = new PageLoader(app.address(), "cordon-session=expired")) {
                    if (!pages.load("/login")) {
                        break;
                    }
                    return (System.nanoTime() - start) / 1e9;
                } catch (IOException starting) {
                    LockSupport.parkNanos(20_000_000);
                }
            }
            throw new IllegalStateException("Cordon did not serve the page:\n" + app.output());
        }
    }
}
