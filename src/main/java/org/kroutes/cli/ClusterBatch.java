package org.kroutes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.kroutes.batch.Batch;
import org.kroutes.batch.OutputFile.IfExists;
import org.kroutes.batch.Totals;
import org.kroutes.batch.bridge.Cluster;
import org.kroutes.batch.cluster.FileNames;
import org.kroutes.batch.cluster.Job;
import org.kroutes.batch.cluster.PartFolder;
import org.kroutes.batch.cluster.PartRun;
import org.kroutes.batch.cluster.Shipment;
import org.kroutes.cli.GraphOptions.Graph;
import org.kroutes.cli.console.Terminal;
import org.kroutes.format.demand.PairsFile;
import org.kroutes.format.routes.BatchLayout;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.SearchOptions;
import org.kroutes.trip.NetworkRouter;
import org.kroutes.trip.RoadOptions;
import picocli.CommandLine.Model.CommandSpec;

/** {@code batch --spark} on the driver. All that can be refused is refused before the output is touched. */
final class ClusterBatch {
    private final BatchCommand command;
    private final SparkOptions spark;
    private final Cluster cluster;
    private final ClusterFiles files;
    private final Terminal terminal;

    private ClusterBatch(CommandSpec spec, SparkOptions spark, Cluster cluster, ClusterFiles files) {
        this.spark = spark;
        this.cluster = cluster;
        this.files = files;
        command = (BatchCommand) spec.userObject();
        terminal = naming(Terminal.of(spec), files.names());
    }

    static int run(CommandSpec spec, SparkOptions spark, Cluster cluster) throws IOException {
        try (ClusterFiles files = new ClusterFiles(spec, cluster.storage())) {
            try {
                return new ClusterBatch(spec, spark, cluster, files).run();
            } catch (IOException | RuntimeException e) {
                throw new IOException(files.names().restore(Failure.of(e).message()), e);
            }
        }
    }

    private static Terminal naming(Terminal terminal, FileNames names) {
        PrintStream err = new PrintStream(terminal.err(), true, UTF_8) {
            @Override
            public void println(@Nullable String line) {
                super.println(names.restore(String.valueOf(line)));
            }
        };
        return new Terminal(terminal.out(), err, terminal.interactive());
    }

    private int run() throws IOException {
        long partSize = spark.partSize();
        PartFolder folder = folder();
        IfExists ifExists = command.ifExists();
        files.fetchInputs(folder);
        files.placeLoads(folder, ifExists);
        SearchOptions options = command.readOptions();
        Path loads = command.loads().file();
        if (loads != null) {
            command.refuseInput("--loads", loads);
        }
        command.loads().check(ifExists, folder.wasStarted());
        PairsFile pairs = command.loads().withFlows(command.pairsFile(), terminal);
        // Before the graph, so that the executors start while it loads.
        cluster.connect(
                spark.master(),
                files.typed("--threads") == null ? OptionalInt.empty() : OptionalInt.of(command.threads()));
        try (Graph graph = command.open(options, terminal)) {
            files.refuseLoadsOver(graph.networkFiles());
            command.checkAgainst(graph, pairs, terminal);
            graph.prepareFor(pairs.count(), terminal);
            Batch batch =
                    new Batch(graph.router(), graph.request(), BatchLayout.of(command.format(), options, pairs), 1);
            RoadOptions road = command.graphOptions().roadOptions();
            Path shipment = ship(graph, Job.of(options, road, pairs.count(), batch.layout(), folder.work()));
            long start = System.nanoTime();
            Totals totals;
            try (PartRun run = new PartRun(cluster, folder, batch, pairs, partSize, command.settings(graph, pairs))) {
                command.loads().deleteIfOverwritten();
                if (ifExists == IfExists.OVERWRITE) {
                    files.deleteRemoteLoads();
                }
                totals = route(run, shipment, pairs.count());
            }
            int exitCode = command.report(totals, start, graph, terminal);
            files.uploadLoads();
            folder.finish();
            return exitCode;
        }
    }

    private PartFolder folder() throws IOException {
        String out = files.typed("--out");
        if (out == null || List.of("", "-", "/dev/stdout").contains(out)) {
            throw new IllegalArgumentException("--spark needs a folder as --out");
        }
        return new PartFolder(cluster.storage(), out, command.format(), command.ifExists());
    }

    private Path ship(Graph graph, Job job) throws IOException {
        Path file = files.scratch().resolve(files.scratch().getFileName() + ".zip");
        if (graph.router() instanceof NetworkRouter network) {
            Shipment.ofNetwork(file, job, graph.inputs(), network, files.names());
        } else {
            Shipment.ofMap(file, job, graph.inputs(), graph.loadedMap(), graph.config(), files.names());
        }
        return file;
    }

    private Totals route(PartRun run, Path shipment, long pairs) throws IOException {
        long earlier = run.earlier();
        if (earlier > 0) {
            terminal.note(String.format(Locale.ROOT, "Resuming with %,d of %,d pairs done", earlier, pairs));
        }
        Progress progress = terminal.interactive() ? terminal : Progress.SILENT;
        try (Progress.Task task = progress.start("Routing", pairs - earlier)) {
            return run.run(shipment, task::advance, warning -> terminal.note(Failure.oneLine(warning)));
        }
    }
}
