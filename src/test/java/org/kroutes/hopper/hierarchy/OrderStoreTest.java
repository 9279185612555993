package org.kroutes.hopper.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.load.io.WholeFile;
import org.kroutes.search.hierarchy.Hierarchy;
import org.kroutes.search.hierarchy.Shape;
import org.kroutes.testing.Hierarchies;
import org.kroutes.testing.RandomNetworks;

class OrderStoreTest implements Progress {
    private static final Network ROAD = road(1, 2, 2);

    private final List<String> notes = new ArrayList<>();
    private Path graph;
    private Path folder;
    private Path file;

    @BeforeEach
    void findFolder(@TempDir Path temporary) {
        graph = temporary;
        folder = graph.resolve(OrderStore.FOLDER);
        file = folder.resolve(OrderStore.FILE);
    }

    @Override
    public void note(String line) {
        notes.add(line);
    }

    /** A link from 0 to 1, and the one given. */
    private static Network road(int tail, int head, double cost) {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        builder.addLink(0, 1, 1);
        builder.addLink(tail, head, cost);
        return builder.build();
    }

    private OrderStore store(Network network) {
        return new OrderStore(graph, Shape.of(network), this);
    }

    private Hierarchy add(Network network) throws IOException {
        return store(network).add(() -> Optional.of(Hierarchies.of(network))).orElseThrow();
    }

    @Test
    void givesBackWhatWasBuiltAndBuildsItOnce() throws IOException {
        Network grid = RandomNetworks.grid(1, 70, 0.1, 50);
        int[] built = add(grid).order();
        assertThat(store(grid).find().orElseThrow().order()).isEqualTo(built);
        assertThat(store(grid).add(Optional::empty)).isPresent();
        assertThat(notes).isEmpty();
    }

    @Test
    void servesOtherCostsButNoOtherLinks() throws IOException {
        add(ROAD);
        assertThat(store(road(1, 2, 7)).find()).isPresent();
        assertThat(store(road(1, 3, 2)).find()).isEmpty();
        assertThat(store(road(0, 2, 2)).find()).isEmpty();
        assertThat(notes).hasSize(2).allMatch(note -> note.contains("made for other roads"));
    }

    @Test
    void noticesAnyChangedByteAndAnyCut() throws IOException {
        add(ROAD);
        byte[] whole = Files.readAllBytes(file);
        for (int i = 0; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] ^= (byte) (1 << i % 8);
            for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, i), Arrays.copyOf(whole, whole.length + 1))) {
                Files.write(file, damaged);
                assertThat(store(ROAD).find()).as("byte %d", i).isEmpty();
            }
        }
        add(ROAD);
        assertThat(file).hasBinaryContent(whole);
    }

    @Test
    void removesWhatAKillLeftButNotTheFilesOfAnEarlierRelease() throws IOException {
        Files.createDirectories(folder);
        for (String name : List.of(".1" + WholeFile.DRAFT_ENDING, "car.time.hierarchy")) {
            Files.writeString(folder.resolve(name), "left over");
        }
        add(ROAD);
        assertThat(Folders.list(folder))
                .map(Folders::name)
                .containsExactly("car.time.hierarchy", "graph.order", "kroutes.lock");
    }

    @Test
    void keepsWhatWasBuiltIfItCannotBeWritten() throws IOException {
        Optional<Hierarchy> built = store(ROAD).add(() -> {
            assertThat(file.toFile().mkdir()).isTrue();
            return Optional.of(Hierarchies.of(ROAD));
        });
        assertThat(built).isPresent();
        assertThat(Folders.list(folder))
                .filteredOn(Files::isRegularFile)
                .map(Folders::name)
                .containsExactly("kroutes.lock");
        assertThat(notes).singleElement().asString().contains("Cannot write", "not kept");
    }
}
