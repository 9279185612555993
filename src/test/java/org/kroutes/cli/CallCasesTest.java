package org.kroutes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each folder holds made-up input and a case.json: a call, its exit code, and patterns for what it prints. */
class CallCasesTest {
    static List<Path> cases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/cases/calls"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theCallAnswersAsItsCaseSays(Path folder, @TempDir Path scratch) throws IOException {
        JsonNode expected =
                new ObjectMapper().readTree(folder.resolve("case.json").toFile());
        String[] arguments = expected.get("args")
                .valueStream()
                .map(word -> word.asText().replace("{dir}", folder.toString()).replace("{tmp}", scratch.toString()))
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Call call = new Call(Main.run(arguments, out, err), out.toString(UTF_8), err.toString(UTF_8));

        String why = expected.get("why").asText() + "\n" + call.err();
        assertThat(call.exit()).as(why).isEqualTo(expected.get("exit").asInt());
        expected.get("stdout").forEach(pattern -> assertThat(call.out()).as(why).containsPattern(pattern.asText()));
        expected.get("not_stdout")
                .forEach(pattern -> assertThat(call.out()).as(why).doesNotContainPattern(pattern.asText()));
        expected.get("stderr").forEach(pattern -> assertThat(call.err()).as(why).containsPattern(pattern.asText()));
    }
}
