package org.kroutes.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.params.provider.Arguments;
import org.kroutes.cli.Main;
import org.kroutes.cli.StandInCluster;
import org.kroutes.hopper.load.io.Folders;

/** What .ci/record-release recorded of a released jar, and the same calls of today's code. */
record Release(String version) {
    private static final Path RECORDS = Path.of("src", "test", "resources", "releases");
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    record Run(int exit, String out, String err) {}

    static List<Release> all() throws IOException {
        return Folders.list(RECORDS).stream()
                .map(Folders::name)
                .map(Release::new)
                .toList();
    }

    /** The lines of a list in every release that has it: the release, then the line cut into this many parts. */
    static Stream<Arguments> entries(String list, int parts) throws IOException {
        List<Arguments> entries = new ArrayList<>();
        for (Release release : all()) {
            Path file = release.file(list);
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                if (!line.startsWith("#")) {
                    entries.add(Arguments.of(Stream.concat(Stream.of(release), Stream.of(line.split(" ", parts)))
                            .toArray()));
                }
            }
        }
        return entries.stream();
    }

    Path file(String name) {
        return RECORDS.resolve(version).resolve(name);
    }

    /**
     * The call is split at spaces; each further argument is taken whole.
     *
     * @param own the folder that % stands for
     */
    String[] arguments(String call, Path own, Object... further) {
        String whole = call.contains("--config") ? call : call + " --config @/config.yml";
        Stream<String> words = Stream.of(whole.split(" "))
                .map(word -> word.replace("@/", file("") + File.separator).replace("%/", own + File.separator));
        return Stream.concat(words, Stream.of(further).map(Object::toString)).toArray(String[]::new);
    }

    Run run(String call, Path own, Object... further) {
        return runOn(null, call, own, further);
    }

    Run runOn(StandInCluster cluster, String call, Path own, Object... further) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] arguments = arguments(call, own, further);
        int exit = cluster == null ? Main.run(arguments, out, err) : cluster.execute(arguments, out, err);
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Holds an output to the recorded answer of that name. */
    void assertAnswer(String name, String call, String output) throws IOException {
        String released = Files.readString(file("answers/" + name));
        // The release was given its input files without their folder.
        String now = output.replace(file("") + File.separator, "");
        if (name.startsWith("inexact-")) {
            assertThat(Differences.inFields(name, released, now)).isEmpty();
            Guarantees.assertKept(call, released, now);
        } else {
            assertThat(Differences.between(name, released, now)).isEmpty();
        }
    }

    /** Holds the files that a call wrote into its own folder, and the coverage that it noted, to the recorded ones. */
    void assertSideOutputs(String name, Path own, Run run) throws IOException {
        for (Path released : Folders.list(file("answers/" + name + ".files"))) {
            String file = Folders.name(released);
            assertThat(Differences.between(file, Files.readString(released), Files.readString(own.resolve(file))))
                    .isEmpty();
        }
        Path coverage = file("answers/" + name + ".coverage");
        if (Files.exists(coverage)) {
            assertThat(run.err().lines().map(Release::numbers)).contains(numbers(Files.readString(coverage)));
        }
    }

    private static List<String> numbers(String sentence) {
        return NUMBER.matcher(sentence).results().map(MatchResult::group).toList();
    }

    Path unpackCache(Path folder) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file("graph-cache.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
        }
        return folder;
    }

    @Override
    public String toString() {
        return version;
    }
}
