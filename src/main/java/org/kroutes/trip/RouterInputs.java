package org.kroutes.trip;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.demand.TravelTimesFile;
import org.kroutes.format.network.NetworkFile;
import org.kroutes.format.network.reader.ReadOptions;
import org.kroutes.hopper.RoadSpeeds;
import org.kroutes.hopper.load.LoadedMap;
import org.kroutes.hopper.load.config.ConfigFile;

/**
 * The files that a router reads besides a map, and how. It is plain data, so that Spark's executors open their routers
 * as the driver did.
 *
 * @param network null for a map
 * @param travelTimes null without a departure time
 */
public record RouterInputs(
        @Nullable Path network,
        ReadOptions reading,
        @Nullable Path travelTimes,
        @Nullable Charset timesEncoding) {
    /** Null if there are none. Comes first, since a fault in them should not wait for an import. */
    public @Nullable TravelTimesFile readTravelTimes() {
        return travelTimes == null ? null : TravelTimesFile.read(travelTimes, timesEncoding);
    }

    public static MapRouter onMap(
            LoadedMap map, ConfigFile config, @Nullable TravelTimesFile times, Consumer<String> warn) {
        RoadSpeeds speeds = times == null ? null : times.forMap(map.hopper(), warn);
        return new MapRouter(map.hopper(), config.graphHopper(), map.info().places(), speeds);
    }

    /** Reads the network, which must be given, and tells what was read. */
    public NetworkRouter onNetwork(@Nullable TravelTimesFile times, Consumer<String> warn) {
        NetworkFile file = NetworkFile.read(Objects.requireNonNull(network), reading);
        warn.accept(file.summary());
        file.warnings().forEach(warn);
        return new NetworkRouter(file, times == null ? null : times.forNetwork(file, warn));
    }
}
