package org.kroutes.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.function.IOSupplier;
import org.kroutes.batch.bridge.Application;
import org.kroutes.batch.bridge.Application.Worker;
import org.kroutes.batch.bridge.Cluster;
import org.kroutes.batch.cluster.Shipment;
import org.kroutes.cli.console.Logging;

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
        Worker worker = inOneLine(() -> Shipment.open(shipment, tasks));
        return (part, attempt, storage) -> inOneLine(() -> {
            worker.route(part, attempt, storage);
            return part;
        });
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
