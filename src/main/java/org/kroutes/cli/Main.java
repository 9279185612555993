package org.kroutes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kroutes.batch.bridge.Cluster;
import org.kroutes.cli.console.Logging;
import org.kroutes.cli.console.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code kroutes} command. A subcommand reaches its streams through {@link Terminal#of}. */
@Command(
        name = "kroutes",
        description = "The K shortest loopless routes, and alternatives that differ, on OSM maps and network files.",
        subcommands = {
            ServerCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            RouteCommand.class,
            BatchCommand.class,
            DiffCommand.class,
            ExperimentCommand.class,
        },
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {"0:done", "1:no route, or some pairs failed", "2:bad call or input"})
public final class Main implements Terminal.Owner {
    static final int DONE = 0;
    static final int NO_ROUTE = 1;
    static final int BAD_INPUT = 2;

    /** picocli lists an enum's constants as Java spells them, not as the help does. */
    private static final Pattern CHOICES = Pattern.compile("(\\[[A-Z_, ]+]) \\(case-insensitive\\)");

    private final Terminal terminal;
    private final @Nullable Cluster cluster;

    @Option(
            names = "--verbose",
            scope = ScopeType.INHERIT,
            description = "Show GraphHopper's log, and the stack trace of an error.")
    private boolean verbose;

    private Main(Terminal terminal, @Nullable Cluster cluster) {
        this.cluster = cluster;
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        Logging.toStandardError();
        System.exit(start(args, null));
    }

    /** Runs a command on the process's streams. Only Spark's driver has a cluster. */
    static int start(String[] args, @Nullable Cluster cluster) {
        System.setProperty("java.awt.headless", "true");
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        return run(args, out, new FileOutputStream(FileDescriptor.err), Terminal.errorIsInteractive(), cluster);
    }

    /** Runs a command with UTF-8 output to the given streams, and returns its exit code. */
    public static int run(String[] args, OutputStream out, OutputStream err) {
        return run(args, out, err, false, null);
    }

    static int run(String[] args, OutputStream out, OutputStream err, boolean interactive, @Nullable Cluster cluster) {
        Terminal terminal =
                new Terminal(new PrintStream(out, false, UTF_8), new PrintStream(err, true, UTF_8), interactive);
        int exitCode = new Main(terminal, cluster).execute(args);
        if (terminal.out().checkError() && exitCode == DONE) {
            terminal.note("kroutes: cannot write to standard output");
            return BAD_INPUT;
        }
        return exitCode;
    }

    @Override
    public Terminal terminal() {
        return terminal;
    }

    @Nullable
    Cluster cluster() {
        return cluster;
    }

    private CommandLine commandLine() {
        return new CommandLine(this)
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((failure, arguments) -> reportBadCall(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure))
                .setExecutionStrategy(parsed -> {
                    if (verbose) {
                        Logging.verbose();
                    }
                    return new CommandLine.RunLast().execute(parsed);
                });
    }

    private int execute(String[] args) {
        CommandLine commandLine = commandLine();
        if (args.length == 0) {
            commandLine.usage(commandLine.getErr());
            return BAD_INPUT;
        }
        try {
            return commandLine.execute(args);
        } catch (OutOfMemoryError e) {
            return report(e);
        }
    }

    private int reportBadCall(ParameterException failure) {
        String suggestion = failure instanceof UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? "Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "? "
                : "";
        String problem = Failure.oneLine(String.valueOf(failure.getMessage())).replaceFirst("^Error: ", "");
        problem = CHOICES.matcher(problem)
                .replaceFirst(choices -> choices.group(1).toLowerCase(Locale.ROOT));
        String command = failure.getCommandLine().getCommandSpec().qualifiedName();
        terminal.note("kroutes: " + problem.replaceFirst("\\.?$", ". ") + suggestion + "See '" + command + " --help'");
        return BAD_INPUT;
    }

    private int report(Throwable thrown) {
        Failure failure = Failure.of(thrown);
        terminal.note("kroutes: " + failure.message());
        if (verbose) {
            thrown.printStackTrace(terminal.err());
        }
        return failure.exitCode();
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"kroutes " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
