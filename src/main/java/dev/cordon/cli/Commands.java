package dev.cordon.cli;

import dev.cordon.platform.Release;
import dev.cordon.platform.boot.Server;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The commands, their arguments and their help. Each ends with the status 0, or with 1 if anything failed. */
@Command(
        name = "cordon",
        customSynopsis = "cordon [COMMAND]",
        description =
                "Plans where to inspect a network, and how often. Without a command it starts the web application.",
        footer = "%n\"cordon COMMAND --help\" explains a command. Java's own options go in JAVA_OPTS, or before -jar.")
final class Commands {
    private static final String USAGE =
            "Run it with no argument to start Cordon, or with one of: solve [FILE], check REPORT,"
                    + " backup FILE, restore FILE, recover EMAIL, --help. Java's own options go before -jar, or in JAVA_OPTS for the script.";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the release.")
    boolean version;

    private final Streams streams;

    private Commands(Streams streams) {
        this.streams = streams;
    }

    /** Returns the exit status. */
    static int run(Streams streams, String... args) {
        CommandLine line = new CommandLine(new Commands(streams))
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setUsageHelpWidth(100)
                .setOut(new PrintWriter(streams.out(), true, StandardCharsets.UTF_8))
                .setParameterExceptionHandler((misuse, given) -> fail(streams, misuse(misuse, given)))
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(streams, Server.oneLine(failure)));
        line.getCommandSpec().version("Cordon " + Release.VERSION);
        // A file's name or an address may start with a dash.
        boolean oneName =
                args.length == 2 && args[0].matches("backup|restore|recover") && !args[1].matches("-h|--help");
        return oneName ? line.execute(args[0], "--", args[1]) : line.execute(args);
    }

    private static String misuse(ParameterException misuse, String... args) {
        CommandLine command = misuse.getCommandLine();
        return command.getParent() == null
                ? "\"%s\" is not a command. %s".formatted(String.join(" ", args), USAGE)
                : "%s. Write %s, or add --help."
                        .formatted(
                                misuse.getMessage(),
                                command.getHelp().synopsis(0).strip());
    }

    private static int fail(Streams streams, String line) {
        streams.err().println(line);
        return 1;
    }

    @Command(
            name = "solve",
            header = "Solve cases from a file, with no database and no account.",
            description = {
                "%nThe cases are JSON Lines or one array. A case is {\"name\", \"network\", \"scenario\", \"trips\"},"
                        + " where the network and the trips are documents as in the API, or paths of files that import.",
                "%nEach case gets a line on standard output, in order: {\"name\", \"summary\", \"elements\", \"sets\","
                        + " \"routes\"}, or {\"name\", \"error\"}. The exit status is 1 if any case failed.%n"
            })
    int solve(
            @Parameters(
                            paramLabel = "FILE",
                            arity = "0..1",
                            description = "The cases. Without it, or with -, they come from standard input.")
                    @Nullable
                    Path file,
            @Option(
                            names = "--reports",
                            paramLabel = "FOLDER",
                            description = "Also write each case's JSON report into this folder.")
                    @Nullable
                    Path reports)
            throws IOException {
        return SolveCommand.run(streams, file == null || file.toString().equals("-") ? null : file, reports) ? 0 : 1;
    }

    @Command(
            name = "check",
            header = "Check JSON reports again, without solving.",
            description =
                    "%nEach report's verdict is a line of JSON on standard output, and a sentence on standard error."
                            + " The exit status is 1 unless every report is proved.%n")
    int check(
            @Parameters(
                            paramLabel = "REPORT",
                            arity = "1..*",
                            description = "A JSON report, from solve or from a result's page.")
                    List<Path> reports)
            throws IOException {
        boolean proved = true;
        for (Path report : reports) {
            proved &= CheckCommand.run(streams, report);
        }
        return proved ? 0 : 1;
    }

    @Command(name = "backup", header = "Write all data to one file, also while Cordon runs.")
    void backup(@Parameters(paramLabel = "FILE", description = "The zip file to write.") Path file)
            throws IOException, SQLException {
        streams.println(DatabaseCommands.backUp(file.toAbsolutePath()));
    }

    @Command(name = "restore", header = "Put a backup into an empty database.")
    void restore(@Parameters(paramLabel = "FILE", description = "A file that backup wrote.") Path file)
            throws IOException, SQLException {
        streams.println(DatabaseCommands.restore(file.toAbsolutePath()));
    }

    @Command(name = "recover", header = "Print a link at which an account's password can be set anew.")
    void recover(@Parameters(paramLabel = "EMAIL", description = "The account's address.") String email)
            throws IOException, SQLException {
        streams.println(DatabaseCommands.recover(email));
    }
}
