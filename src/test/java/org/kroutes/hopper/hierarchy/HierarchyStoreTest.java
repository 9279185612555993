package org.kroutes.hopper.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.hopper.hierarchy.PrepareSetting.Target;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.Cost;
import org.kroutes.search.potential.Hierarchy;
import org.kroutes.testing.RandomNetworks;

class HierarchyStoreTest implements Progress {
    private static final Target CAR = new Target("car", Cost.WEIGHT);

    private final List<String> notes = new ArrayList<>();
    private HierarchyStore store;
    private Path folder;
    private Path file;

    @BeforeEach
    void openStore(@TempDir Path graph) {
        store = new HierarchyStore(graph, List.of("car"), this);
        folder = graph.resolve(HierarchyStore.FOLDER);
        file = folder.resolve("car.weight.hierarchy");
    }

    @Override
    public void note(String line) {
        notes.add(line);
    }

    /** A road from 0 over 1 to 2, with more as the change says. */
    private static Network road(double secondCost, UnaryOperator<ArrayNetwork.Builder> change) {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        builder.addLink(0, 1, 1);
        builder.addLink(1, 2, secondCost);
        return change.apply(builder).build();
    }

    private static Network road(double secondCost) {
        return road(secondCost, builder -> builder);
    }

    private Hierarchy add(Network network) throws IOException {
        return store.add(CAR, network, () -> Optional.of(Contraction.of(network)))
                .orElseThrow();
    }

    private static byte[] bytes(Hierarchy hierarchy) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        hierarchy.writeTo(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    @Test
    void givesBackWhatWasBuiltAndBuildsItOnce() throws IOException {
        Network grid = RandomNetworks.grid(1, 70, 0.1, 50);
        byte[] built = bytes(add(grid));

        assertThat(bytes(store.find(CAR, grid).orElseThrow())).isEqualTo(built);
        assertThat(store.add(CAR, grid, Optional::empty)).isPresent();
        assertThat(notes).isEmpty();
    }

    @Test
    void neverServesOtherCostsOrLinks() throws IOException {
        add(road(2));
        ArrayNetwork.Builder reversed = ArrayNetwork.builder();
        reversed.addLink(0, 1, 1);
        reversed.addLink(2, 1, 2);

        assertThat(store.find(CAR, road(2))).isPresent();
        assertThat(store.find(CAR, road(Math.nextDown(2.0)))).isEmpty();
        assertThat(store.find(CAR, road(2, builder -> builder.addNode(3)))).isEmpty();
        assertThat(store.find(CAR, reversed.build())).isEmpty();
        assertThat(notes).hasSize(3).allMatch(note -> note.contains("made for other roads or costs"));
    }

    @Test
    void neverServesANetworkThatPassesWhereItsOwnCouldNot() throws IOException {
        Network blocked = road(2, builder -> builder.banTurn(0, 1));
        add(blocked);

        assertThat(store.find(CAR, blocked)).isPresent();
        assertThat(store.find(CAR, road(2))).isEmpty();
    }

    @Test
    void noticesAnyChangedByteAndAnyCut() throws IOException {
        Network network = road(2);
        add(network);
        byte[] whole = Files.readAllBytes(file);

        for (int i = 0; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] ^= (byte) (1 << i % 8);
            for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, i), Arrays.copyOf(whole, whole.length + 1))) {
                Files.write(file, damaged);
                assertThat(store.find(CAR, network)).as("byte %d", i).isEmpty();
            }
        }
        add(network);
        assertThat(file).hasBinaryContent(whole);
    }

    @Test
    void removesWhatIsStale() throws IOException {
        add(road(2));
        for (String name : List.of("unfinished", "truck.weight.hierarchy", "car.time.hierarchy")) {
            Files.writeString(folder.resolve(name), "left over");
        }
        add(road(3));

        assertThat(Folders.list(folder))
                .map(Folders::name)
                .containsExactly("car.time.hierarchy", "car.weight.hierarchy", "kroutes.lock");
        assertThat(store.find(CAR, road(3))).isPresent();
    }

    @Test
    void keepsWhatWasBuiltIfItCannotBeWritten() throws IOException {
        Optional<Hierarchy> built = store.add(CAR, road(2), () -> {
            assertThat(folder.resolve("unfinished").toFile().mkdir()).isTrue();
            return Optional.of(Contraction.of(road(2)));
        });

        assertThat(built).isPresent();
        assertThat(file).doesNotExist();
        assertThat(notes).singleElement().asString().contains("Cannot write", "not kept");
    }

    @Test
    void aContractionReportsEachNodeOnce() {
        AtomicLong done = new AtomicLong();
        Contraction.of(RandomNetworks.grid(1, 40, 0.1, 50), done::addAndGet);

        assertThat(done).hasValue(1600);
    }
}
