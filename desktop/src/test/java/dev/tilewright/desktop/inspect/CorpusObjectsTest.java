package dev.tilewright.desktop.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.JsonValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Compares {@code inspect --json} with what Tiled itself reads, where the corpus lies beside the project. */
class CorpusObjectsTest {
    @TestFactory
    Stream<DynamicTest> objectsAreThoseThatTiledReads() throws IOException {
        Optional<Path> found = Stream.iterate(Path.of("").toAbsolutePath(), Objects::nonNull, Path::getParent)
                .limit(3)
                .map(folder -> folder.resolve("shared/maps"))
                .filter(Files::isDirectory)
                .findFirst();
        assumeTrue(found.isPresent(), "there is no ../shared/maps");
        Path corpus = found.orElseThrow();
        Path answers = corpus.resolve("expected");
        try (Stream<Path> files = Files.walk(answers)) {
            List<Path> all = files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
            assertThat(all).isNotEmpty();
            return all.stream().map(answer -> {
                String map = answers.relativize(answer).toString().replaceFirst("\\.json$", "");
                return DynamicTest.dynamicTest(map, () -> compare(Call.in(corpus, "inspect", map, "--json"), answer));
            });
        }
    }

    private static void compare(Call call, Path answer) throws IOException {
        assertThat(call.status()).as(call.err()).isZero();
        Map<?, ?> wanted = JsonValues.object(Files.readString(answer));
        Map<?, ?> got = JsonValues.object(call.out());
        assertThat(got.get("orientation")).isEqualTo(wanted.get("orientation"));
        assertThat(got.get("objects")).as(answer.toString()).isEqualTo(wanted.get("objects"));
    }
}
