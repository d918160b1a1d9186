package dev.tilewright.desktop.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.NeedsDisplay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Packages one game, takes its source away, and plays it as a player with no compiler would. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("slow")
class PackageTest {
    private Path elsewhere;
    private Path jar;
    private Call packaging;
    private Call fromSource;

    @BeforeAll
    void pack(@TempDir Path root) throws IOException {
        new Sources(root.resolve("Tick Tock"))
                .write("scripts/game.lua", "return { icon = 'assets/icon.png' }")
                .picture("assets/icon.png")
                .write("assets/start.tmx", Sources.MAP.formatted("""
                        <objectgroup><object id="1" type="clock"/><object id="2" type="bell"/></objectgroup>"""))
                .write("scripts/entities/bell.lua", """
                        local Bell = entity {}
                        function Bell:update() if world.tick == 2 then print("ding", world:first("clock").turns) end end
                        return Bell""")
                .write("scripts/java/Clock.java", """
                        package my.game;
                        import dev.tilewright.world.*;
                        @EntityType public class Clock extends Entity {
                            @Property int turns; @Saved Spring spring = new Spring(); static class Spring { int wound; }
                            @Override protected void update(double dt) { turns = ++spring.wound; if (turns == 9) throw new IllegalStateException(); }
                        }""");
        fromSource = Call.in(root, "simulate", "Tick Tock", "--ticks", "9", "--json");
        packaging = Call.in(root, "package", "Tick Tock", "--out", "for players");
        Files.move(root.resolve("Tick Tock"), root.resolve("gone"));
        jar = root.resolve("for players/tick-tock.jar");
        elsewhere = Files.createDirectory(root.resolve("elsewhere"));
        new Sources(root.resolve("for players/mods/loud")).write("mod.lua", "return { version = '1.0' }");
    }

    @Test
    void writesOneJarAndShowsProgress() {
        assertThat(packaging.status()).as(packaging.err()).isZero();
        assertThat(packaging.err()).contains("[1/3] Checking", "[3/3]");
        assertThat(jar.getParent().toFile().list()).containsExactlyInAnyOrder("tick-tock.jar", "mods");
    }

    @Test
    void playsExactlyAsItsSourceDid() throws Exception {
        assertThat(fromSource.err()).contains("ding\t2", "scripts/java/Clock.java:5: error");
        assertThat(play(Map.of(), "simulate", "--ticks", "9", "--json", "--no-mods")
                        .out())
                .isEqualTo(fromSource.out());
    }

    @Test
    void savesLoadsAndReplaysAPlainJavaClass() throws Exception {
        Call saving = play(Map.of(), "simulate", "--ticks", "4", "--save", "a.save", "--no-mods");
        assertThat(saving.err()).doesNotContain("warning");
        Call loaded = play(
                Map.of(),
                "simulate",
                "--ticks",
                "4",
                "--load",
                "a.save",
                "--record",
                "a.replay",
                "--json",
                "--no-mods");
        assertThat(loaded.out()).containsPattern("\"turns\": ?8");
        assertThat(play(Map.of(), "simulate", "--replay", "a.replay", "--json", "--no-mods"))
                .isEqualTo(loaded);
    }

    @Test
    void readsTheModsBesideIt() throws Exception {
        assertThat(play(Map.of(), "mods").out()).containsPattern("loud +1.0 +on");
    }

    @Test
    @NeedsDisplay
    void takesTheOptionsOfRun() throws Exception {
        Map<String, String> display = new HashMap<>(System.getenv());
        display.keySet().retainAll(List.of("DISPLAY"));
        assertThat(play(display, "--ticks", "3", "--seed", "1"))
                .isEqualTo(new Call(0, "ding\t2" + System.lineSeparator(), ""));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void saysSoWhenThereIsNoDisplay() throws Exception {
        Call call = play(Map.of());
        assertThat(call.status()).isOne();
        assertThat(call.err()).contains("there is no display").hasLineCount(2);
        assertThat(elsewhere.resolve("data/crash.log"))
                .content()
                .contains("Tick Tock", "java.version", "there is no display");
    }

    @Test
    void holdsNothingOfTheDebugger() throws IOException {
        assertThat(entries())
                .contains("dev/tilewright/desktop/command/RunCommand.class")
                .noneMatch(name -> name.matches(".*(desktop/debug/|DebugCommand|lsp4j|google/gson).*"));
    }

    @Test
    void holdsEveryNativeLibraryThatThereIs() throws IOException {
        List<String> names = entries();
        for (String library : List.of("gdx", "gdx-freetype", "jamepad")) {
            assertThat(names).contains(library + "64.dll");
            for (String ending : List.of("64.so", "arm64.so", "64.dylib", "arm64.dylib")) {
                assertThat(names).contains("lib" + library + ending);
            }
        }
        for (String system : List.of("windows/x64", "linux/x64", "linux/arm64", "macos/x64", "macos/arm64")) {
            for (String module : List.of("glfw", "opengl", "openal", "stb", "harfbuzz")) {
                assertThat(names).anyMatch(name -> name.startsWith(system + "/org/lwjgl/" + module + "/"));
            }
        }
    }

    @Test
    void hasANoticeForEachLibrary() throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            String notices = textOf(zip, "licenses/NOTICES.txt");
            assertThat(entries().stream()
                            .filter(name -> name.endsWith(".class") && name.matches("(?!META-INF).*/.*"))
                            .map(name -> name.replaceFirst("^((com|org|io|net|dev)/\\w+|\\w+).*", "$1")
                                    .replace('/', '.'))
                            .filter(library -> !library.matches(
                                    ".*(junit|assertj|jqwik|bytebuddy|opentest4j|tngtech|slf4j|apiguardian|apache)"))
                            .distinct())
                    .contains("org.lwjgl")
                    .allMatch(library -> notices.contains("(" + library + ")"));
            assertThat(textOf(zip, "licenses/DejaVu.txt")).contains("Bitstream");
            assertThat(textOf(zip, "licenses/Tilewright.txt")).isEqualTo(Files.readString(Path.of("../LICENSE")));
        }
    }

    @Test
    void refusesAGameWithErrorsAndLeavesTheEarlierPackage(@TempDir Path root) throws IOException {
        new Sources(root)
                .write("assets/start.tmx", Sources.MAP.formatted(""))
                .write("scripts/game.lua", "return { title = 'Bad' }")
                .write("scripts/entities/bat.lua", "local = 1")
                .write("out/bad.jar", "earlier");
        Call call = Call.in(root, "package", "--out", "out");
        assertThat(call.status()).isOne();
        assertThat(call.err()).contains("scripts/entities/bat.lua:1: error", "nothing was packaged");
        assertThat(root.resolve("out/bad.jar")).hasContent("earlier");
        assertThat(Call.in(root, "package", "--out", "out/bad.jar").status()).isEqualTo(2);
    }

    @Test
    void anApplicationReplacesOnlyAnEarlierOneAndKeepsItsMods(@TempDir Path root) throws IOException {
        new Sources(root)
                .write("mine/notes.txt", "")
                .write("app/licenses/Tilewright.txt", "")
                .write("app/mods/m.zip", "");
        assertThat(PackageOutput.isTaken(root.resolve("mine"))).isTrue();
        assertThat(PackageOutput.isTaken(root.resolve("app"))).isFalse();
        try (PackageOutput output = new PackageOutput(root)) {
            output.placeApp(new Sources(output.scratch().resolve("app"))
                    .write("new", "")
                    .folder());
        }
        assertThat(root.toFile().list()).containsExactlyInAnyOrder("mine", "app");
        assertThat(root.resolve("app").toFile().list()).containsExactlyInAnyOrder("new", "mods");
    }

    @Test
    void anyTitleGivesASafeFileName() {
        assertThat(List.of("Zoë's Quest: II", "../..", "勇者", "NUL").stream().map(PackageOutput::nameFor))
                .containsExactly("zoes-quest-ii", "game", "game", "game");
    }

    private Call play(Map<String, String> variables, String... arguments) throws Exception {
        return Call.java(
                List.of("--limit-modules", "java.se,jdk.unsupported", "-jar", jar.toString()),
                elsewhere,
                variables,
                arguments);
    }

    private List<String> entries() throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private static String textOf(ZipFile zip, String name) throws IOException {
        return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
}
