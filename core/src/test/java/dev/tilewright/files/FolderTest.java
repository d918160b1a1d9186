package dev.tilewright.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
    @TempDir
    Path outside;

    Path game;

    @BeforeEach
    void writeFiles() throws IOException {
        game = outside.resolve("game");
        Files.createDirectories(game.resolve("assets/Maps"));
        Files.writeString(game.resolve("assets/Maps/Town.tmx"), "town");
        Files.writeString(game.resolve("assets/hero.png"), "hero");
        Files.writeString(game.resolve("assets/.hidden"), "");
        Files.writeString(outside.resolve("diary.txt"), "private");
    }

    @Test
    void findsAFileHoweverItsPathIsSpelled() {
        GameFiles files = GameFiles.in(game);
        GameFile file = files.find("ASSETS\\maps/../maps/./town.TMX").orElseThrow();
        assertThat(file.path()).isEqualTo("assets/Maps/Town.tmx");
        assertThat(files.find("assets/Maps/Town.tmx")).contains(file);
        assertThat(files.find("assets/Maps")).isEmpty();
        assertThat(files.find("assets/\0")).isEmpty();
    }

    @Test
    void aListingFollowsItsFolder() throws IOException {
        GameFiles files = GameFiles.in(game);
        Path assets = game.resolve("assets");
        Files.setLastModifiedTime(assets, FileTime.fromMillis(0));
        assertThat(files.find("assets/HERO.png").map(GameFile::path)).contains("assets/hero.png");
        Files.move(assets.resolve("hero.png"), assets.resolve("Hero.png"));
        assertThat(files.find("assets/hero.png").map(GameFile::path)).contains("assets/Hero.png");
        // As on a file system whose clock is too coarse to tell of the second change.
        FileTime changed = Files.getLastModifiedTime(assets);
        Files.writeString(assets.resolve("Bat.png"), "");
        Files.setLastModifiedTime(assets, changed);
        assertThat(files.find("assets/bat.png").map(GameFile::path)).contains("assets/Bat.png");
    }

    @Test
    void noPathLeadsOutOfTheGame() throws IOException {
        Files.createSymbolicLink(game.resolve("link"), outside);
        GameFiles files = GameFiles.in(game);
        for (String path : new String[] {"../diary.txt", "link/diary.txt", outside + "/diary.txt"}) {
            assertThat(files.find(path)).isEmpty();
            assertThat(files.forbids(path)).isTrue();
            assertThat(GameFiles.around(game).find(path)).isPresent();
        }
        assertThat(files.forbids("assets/missing.png")).isFalse();
        assertThat(files.walk(""))
                .extracting(GameFile::path)
                .containsExactly("assets/Maps/Town.tmx", "assets/hero.png");
    }

    @Test
    void listsOneFolder() {
        assertThat(GameFiles.in(game).list("assets")).extracting(GameFile::path).containsExactly("assets/hero.png");
        assertThat(GameFiles.around(game).list("..")).extracting(GameFile::path).containsExactly("../diary.txt");
    }

    @Test
    void refusesAFilePastTheLimit() {
        GameFile file = GameFiles.in(game).find("assets/hero.png").orElseThrow();
        assertThat(file.bytes(4)).hasSize(4);
        assertThatThrownBy(() -> file.bytes(3)).hasMessageContaining("assets/hero.png: error: the file is larger");
    }
}
