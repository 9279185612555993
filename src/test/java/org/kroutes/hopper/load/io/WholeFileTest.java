package org.kroutes.hopper.load.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.kroutes.testing.JavaProcess;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailureLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");

        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.append("half").flush();
                    throw new IllegalStateException("crash");
                }))
                .hasMessage("crash");

        assertThat(file).hasContent("old");
        assertThat(Folders.list(folder)).containsExactly(file);
    }

    @Test
    void filesThatBelongTogetherWaitForEachOther() throws IOException {
        Path gone = Files.createDirectory(folder.resolve("gone"));
        try (WholeFile first = new WholeFile(folder.resolve("a"));
                WholeFile second = new WholeFile(gone.resolve("b"))) {
            Folders.delete(gone);
            assertThatThrownBy(() -> WholeFile.commit(List.of(first, second)))
                    .hasMessageContaining("Cannot write " + gone.resolve("b"));
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("behind"));

        WholeFile.write(link, out -> out.write("new"));

        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("behind")).hasContent("new");
    }

    @Test
    @Timeout(60)
    void aKillLeavesNothing() throws IOException, InterruptedException {
        Process writer = start(Writing.class, folder.resolve("a"));
        writer.destroyForcibly().waitFor();

        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @Timeout(60)
    void aDraftIsDeletedOnlyOnceItsWriterIsDead() throws IOException, InterruptedException {
        Path draft = folder.resolve(".other" + WholeFile.DRAFT_ENDING);
        Path file = folder.resolve("a");
        Process writer = start(Committing.class, draft);
        try {
            WholeFile.write(file, new byte[1]);
            assertThat(draft).exists();
        } finally {
            writer.destroyForcibly().waitFor();
        }
        WholeFile.write(file, new byte[1]);

        assertThat(Folders.list(folder)).containsExactly(file);
    }

    private static Process start(Class<?> main, Path file) throws IOException {
        Process process = JavaProcess.start("-Xmx32m", main, file.toString());
        assertThat(process.inputReader(UTF_8).lines().anyMatch("ready"::equals)).isTrue();
        return process;
    }

    private static void awaitKill() throws IOException {
        System.out.println("ready");
        System.in.read();
    }

    static final class Writing {
        public static void main(String[] args) throws IOException {
            WholeFile.write(Path.of(args[0]), out -> {
                out.append("half").flush();
                awaitKill();
            });
        }
    }

    /** Holds a draft as a commit does. */
    static final class Committing {
        public static void main(String[] args) throws IOException {
            try (FileChannel draft = FileChannel.open(Path.of(args[0]), CREATE_NEW, WRITE)) {
                draft.lock();
                awaitKill();
            }
        }
    }
}
