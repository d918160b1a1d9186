package dev.tilewright.desktop.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContentsTest {
    @TempDir
    Path folder;

    @Test
    void whatMapsAndScriptsLeadToShipsFromAnywhereInTheFolder() throws IOException {
        new Sources(folder)
                .write("scripts/game.lua", "return { start = 'first.tmx' } -- it's here")
                .write("scripts/lib/music.lua", "return function(name) return \"tunes/\" .. name .. '.ogg' end")
                .write("first.tmx", Sources.MAP.formatted("""
                        <properties><property name="next" value="levels/second.tmx"/></properties>
                        <tileset firstgid="1" source="art/land &amp; sea.tsx"/>"""))
                .write("art/land & sea.tsx", """
                        <tileset name="land" tilewidth="8" tileheight="8" tilecount="1" columns="1">
                        <image source="../.hidden/land.png" width="8" height="8"/></tileset>""")
                .picture(".hidden/land.png")
                .picture("art/unused.png")
                .write("levels/second.tmx", Sources.MAP.formatted(""))
                .write("my.tiled-project", "{}")
                .write("tunes/day.ogg", "")
                .write("tunes/day.flp", "")
                .write("CREDITS.md", "");
        assertThat(shipped(folder))
                .containsExactlyInAnyOrder(
                        "scripts/game.lua",
                        "scripts/lib/music.lua",
                        "first.tmx",
                        "art/land & sea.tsx",
                        ".hidden/land.png",
                        "levels/second.tmx",
                        "my.tiled-project",
                        "tunes/day.ogg",
                        "CREDITS.md");
    }

    @Test
    void nothingElseDoes() throws IOException {
        Sources sources =
                new Sources(folder).write("scripts/game.lua", "return { a = '.git/config', b = 'target/', c = '../' }");
        for (String path : List.of(
                ".git/config",
                ".tilewright/classes.zip",
                "target/a.png",
                "notes.txt",
                "mods/m/mod.lua",
                "scripts/tests/t.lua",
                "scripts/java/A.java",
                "assets/.DS_Store",
                "assets/out/old.jar",
                "assets/out/app/licenses/Tilewright.txt")) {
            sources.write(path, "");
        }
        assertThat(shipped(folder)).containsExactly("scripts/game.lua");
    }

    @Test
    void theSampleShipsWithoutTheEngineAroundIt() throws IOException {
        assertThat(shipped(Path.of("..")))
                .contains("assets/maps/overworld.world")
                .allMatch(path -> path.matches("(assets|scripts)/.*|LICENSE|[^/]*\\.tiled-project"));
    }

    @Test
    void theSettingsAddAndTakeAway() throws IOException {
        Sources sources = new Sources(folder)
                .write("scripts/game.lua", "return { package = { include = { 'extra' }, exclude = { 'assets/raw' } } }")
                .write("assets/raw/hero.png", "")
                .write("extra/a.txt", "");
        assertThat(shipped(folder)).containsExactly("extra/a.txt", "scripts/game.lua");
        sources.write("scripts/game.lua", "return { package = { include = { 'exrta' } } }");
        assertThatThrownBy(() -> shipped(folder)).hasMessageContaining("package.include names \"exrta\"");
    }

    private static List<String> shipped(Path folder) throws IOException {
        Path out = folder.toRealPath().resolve("assets/out");
        return ShippedFiles.of(folder, Game.in(folder).prepare().settings(), file -> PackageOutput.isPackage(out, file))
                .stream()
                .map(GameFile::path)
                .toList();
    }
}
