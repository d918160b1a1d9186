package dev.tilewright.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserDataTest {
    @Test
    void eachSystemHasItsUsualPlace() {
        assertThat(folder("My Game", "Linux", Map.of())).isEqualTo(Path.of("/me/.local/share/tilewright/my-game"));
        assertThat(folder("A", "Linux", Map.of("XDG_DATA_HOME", "/x"))).isEqualTo(Path.of("/x/tilewright/a"));
        assertThat(folder("A", "Windows 11", Map.of("APPDATA", "/w"))).isEqualTo(Path.of("/w/tilewright/a"));
        assertThat(folder("Café", "Mac OS X", Map.of()))
                .isEqualTo(Path.of("/me/Library/Application Support/tilewright/cafe"));
        assertThat(folder("A", "Linux", Map.of("TILEWRIGHT_DATA", "/d")))
                .isEqualTo(Path.of("/d").toAbsolutePath());
    }

    @Test
    void anyTitleGivesAFolderOfItsOwnInside() {
        assertThat(Stream.of("", "..", "../../etc", "CON", "勇者", "魔王", "x".repeat(300), "x".repeat(301))
                        .map(title -> folder(title, "Linux", Map.of())))
                .doesNotHaveDuplicates()
                .allSatisfy(path -> {
                    assertThat(path.getParent()).isEqualTo(Path.of("/me/.local/share/tilewright"));
                    assertThat(path.getFileName().toString())
                            .matches("[-\\w]{1,70}")
                            .isNotEqualTo("con");
                });
    }

    @Test
    void writingLeavesNoDraftBehindEvenWhenItFails(@TempDir Path folder) throws IOException {
        UserData.write(folder.resolve("new/file"), new byte[] {1});
        UserData.write(folder.resolve("new/file"), new byte[] {2});
        assertThatIOException().isThrownBy(() -> UserData.write(folder.resolve("new"), new byte[] {3}));
        try (Stream<Path> all = Files.walk(folder)) {
            assertThat(all.filter(Files::isRegularFile)).containsExactly(folder.resolve("new/file"));
        }
        assertThat(folder.resolve("new/file")).hasBinaryContent(new byte[] {2});
    }

    private static Path folder(String title, String system, Map<String, String> variables) {
        return UserData.folder(title, system, "/me", name -> variables.getOrDefault(name, ""));
    }
}
