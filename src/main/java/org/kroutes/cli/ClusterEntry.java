package org.kroutes.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.function.IOSupplier;
import org.kroutes.batch.Batch;
import org.kroutes.batch.bridge.Application;
import org.kroutes.batch.bridge.Application.Worker;
import org.kroutes.batch.bridge.Cluster;
import org.kroutes.batch.cluster.PartRouter;
import org.kroutes.batch.cluster.Shipment;
import org.kroutes.cli.GraphOptions.Graph;
import org.kroutes.cli.console.Logging;
import org.kroutes.cli.console.Terminal;
import org.kroutes.search.SearchOptions;
import org.kroutes.trip.NetworkRouter;
import picocli.CommandLine.Model.CommandSpec;

/** Where Spark enters kroutes, on the driver and on each executor. */
public final class ClusterEntry implements Application {
    public ClusterEntry() {
        Logging.toStandardError();
    }

    @Override
    public int drive(String[] args, Cluster cluster) {
        return Main.start(args, cluster);
    }

    /** The graph stays loaded until the executor ends. */
    @Override
    public Worker load(Path shipment, int tasks) throws IOException {
        return worker(shipment, tasks);
    }

    static Worker worker(Path shipment, int tasks) throws IOException {
        Worker worker = inOneLine(() -> open(Shipment.unpack(shipment), tasks));
        return (part, attempt, storage) -> inOneLine(() -> {
            worker.route(part, attempt, storage);
            return part;
        });
    }

    /** Takes the driver's command line, with the copies in place of its files. */
    private static Worker open(Shipment.Unpacked shipment, int tasks) throws IOException {
        Shipment.Job job = shipment.job();
        CommandSpec spec = Main.parseSilently(job.args());
        shipment.inputs().forEach((option, copy) -> spec.findOption(option).setValue(copy));
        BatchCommand command = (BatchCommand) spec.userObject();
        command.graphOptions().mapOptions().use(shipment.map());
        SearchOptions options = command.readOptions();
        Graph graph = command.open(options, Terminal.of(spec));
        if (graph.router() instanceof NetworkRouter file) {
            file.takeOverHierarchy(shipment.hierarchy());
        } else {
            graph.prepareFor(job.pairs(), Terminal.of(spec));
        }
        return new PartRouter(
                new Batch(graph.router(), graph.request(), job.layout(), tasks), job.work(), shipment.names());
    }

    /** The driver cannot rebuild an exception of this class loader, so a failure travels as text. */
    private static <T> T inOneLine(IOSupplier<T> work) throws IOException {
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            throw new IOException("an executor ran out of memory in a Java heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. Allow more with spark.executor.memory, or with -Xmx for a local master");
        } catch (IOException | RuntimeException e) {
            IOException plain = new IOException(Failure.of(e).message());
            plain.setStackTrace(e.getStackTrace());
            throw plain;
        }
    }
}
