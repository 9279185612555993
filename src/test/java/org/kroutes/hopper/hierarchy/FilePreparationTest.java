package org.kroutes.hopper.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kroutes.format.network.NetworkFile;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Route;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.SearchOptions;
import org.kroutes.trip.NetworkRouter;
import org.kroutes.trip.Point;
import org.kroutes.trip.Request;

class FilePreparationTest {
    private static final PrepareSetting AUTO = new PrepareSetting(true, List.of());
    private static final Request TEN = Request.of(SearchOptions.builder().k(10).build());

    @TempDir
    Path folder;

    @Test
    void aLongBatchOnALargeFileGetsAHierarchyThatOthersCanTakeOver() throws IOException {
        NetworkFile file = ladder();
        NetworkRouter plain = new NetworkRouter(file, null);
        plain.prepareFor(100, TEN, AUTO, Progress.SILENT);
        plain.prepareFor(5000, TEN, new PrepareSetting(false, List.of()), Progress.SILENT);
        plain.handOverHierarchy(folder.resolve("hierarchy"));
        assertThat(folder.resolve("hierarchy")).doesNotExist();

        NetworkRouter prepared = new NetworkRouter(file, null);
        prepared.prepareFor(5000, TEN, AUTO, Progress.SILENT);
        prepared.handOverHierarchy(folder.resolve("hierarchy"));
        NetworkRouter other = new NetworkRouter(file, null);
        other.takeOverHierarchy(folder.resolve("hierarchy"));
        other.handOverHierarchy(folder.resolve("again"));
        assertThat(folder.resolve("again")).hasSameBinaryContentAs(folder.resolve("hierarchy"));
        assertThat(costs(other)).hasSize(10).isEqualTo(costs(plain));
    }

    private static List<Double> costs(NetworkRouter router) {
        return router.route(TEN.through(List.of(Point.named("7"), Point.named("900")))).result().routes().stream()
                .map(Route::cost)
                .toList();
    }

    private NetworkFile ladder() throws IOException {
        Random random = new Random(1);
        StringBuilder links = new StringBuilder("from,to,cost\n");
        for (int node = 0; node < 21_000; node++) {
            links.append(node + "," + (node ^ 1) + "," + random.nextInt(9) + "\n");
            links.append(node + "," + (node + 2) + "," + random.nextInt(9) + "\n");
        }
        return NetworkFile.read(Files.writeString(folder.resolve("ladder.csv"), links), null, null);
    }

    @Test
    void aNetworkThatIsNotLikeRoadsIsGivenUpOn() {
        Random random = new Random(1);
        ArrayNetwork.Builder tangle = ArrayNetwork.builder();
        for (int link = 0; link < 200_000; link++) {
            tangle.addLink(random.nextInt(30_000), random.nextInt(30_000), 1 + random.nextInt(9));
        }
        assertThat(FilePreparation.forTrips(tangle.build(), 5000, AUTO, Progress.SILENT))
                .isEmpty();
    }
}
