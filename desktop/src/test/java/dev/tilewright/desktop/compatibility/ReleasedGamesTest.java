package dev.tilewright.desktop.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.JsonValues;
import dev.tilewright.desktop.Main;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.game.Game;
import dev.tilewright.game.SaveSlot;
import dev.tilewright.gdx.internal.shell.Preferences;
import dev.tilewright.gdx.internal.shell.Preferences.Volume;
import dev.tilewright.problem.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Games, saves, replays and settings of release 0.1 do what they did then. See compatibility/README.md. */
class ReleasedGamesTest {
    static final Path FROZEN = Path.of("../compatibility/0.1");

    /** Playing a game writes into its folder. */
    @TempDir
    static Path copy;

    @BeforeAll
    static void copyTheGames() throws IOException {
        for (String file : frozenFiles()) {
            Files.createDirectories(copy.resolve(file).getParent());
            Files.copy(FROZEN.resolve(file), copy.resolve(file));
        }
    }

    @Test
    void theFixturesAreUnchanged() throws Exception {
        List<String> sums = new ArrayList<>();
        for (String file : frozenFiles()) {
            if (!file.equals("checksums.txt")) {
                sums.add(sha256(file) + "  " + file);
            }
        }
        assertThat(sums).hasSameElementsAs(Files.readAllLines(FROZEN.resolve("checksums.txt")));
        assertThat(sha256("checksums.txt"))
                .isEqualTo("cc1ceb78e6fa2ddd8d1af769654d203153aa72cb135c7df1cd8a6458caa3fd5b");
    }

    /** A save that is not whole is a problem, and so is a replay that departs from its hashes. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("runs")
    void playsAsItDid(String run) throws IOException {
        String name = run.substring(0, run.indexOf(' '));
        Call call = Call.in(copy, ("simulate --json" + run.substring(name.length())).split(" "));
        Map<?, ?> now = JsonValues.object(call.out());
        Map<?, ?> then = JsonValues.object(Files.readString(FROZEN.resolve("expected/" + name + ".json")));

        assertThat(codes(now)).as(call.err()).isEqualTo(codes(then));
        if (codes(then).isEmpty()) {
            Path printed = FROZEN.resolve("expected/" + name + ".txt");
            assertSame(call.err().lines().toList(), Files.exists(printed) ? Files.readAllLines(printed) : List.of());
        }
        assertSame(List.of(now.get("tick"), now.get("map")), List.of(then.get("tick"), then.get("map")));
        assertSame((List<?>) now.get("entities"), (List<?>) then.get("entities"));
        assertThat(call.status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"emberwood", "cloudberry", "everything"})
    void passesItsTestsAndItsCheck(String game) throws IOException {
        Call test = Call.in(copy, "test", game);
        assertThat(test.status()).as(test.toString()).isZero();

        Call check = Call.in(copy, "check", "--json", game);
        assertThat(codes(JsonValues.object(check.out())))
                .as(check.out())
                .isEqualTo(game.equals("everything") ? List.of("census") : List.of());
    }

    @Test
    @NeedsDisplay
    void drawsWithEveryCallOfTheCanvas() throws Exception {
        Map<String, String> variables = Map.of(
                "DISPLAY", System.getenv().getOrDefault("DISPLAY", ""),
                "TILEWRIGHT_DATA", copy.resolve("window").toString());
        Call call = Call.apart(Main.class, copy, variables, "run", "everything", "--ticks", "10");

        assertThat(call.status()).as(call.toString()).isZero();
        assertThat(call.err()).doesNotContain(": warning: ");
    }

    @Test
    void thePlayersSettingsAreReadWhole() {
        Problems problems = new Problems();
        Preferences chosen = new Preferences(copy.resolve("player"), problems);

        assertThat(chosen.window()).contains(new Preferences.Size(800, 480));
        assertThat(chosen.fullScreen()).isTrue();
        assertThat(chosen.language()).isEqualTo("de");
        assertThat(Stream.of(Volume.MASTER, Volume.MUSIC, Volume.EFFECTS).map(chosen::volume))
                .containsExactly(0.9, 0.7, 0.4);
        assertThat(chosen.keys(List.of("use")).get("use")).hasToString("[k, pad:y, mouse:right, 2:o]");
        assertThat(chosen.keys(List.of("left")).get("left")).hasToString("[pad:stick-left, numpad4]");
        assertThat(problems.all()).isEmpty();
    }

    @Test
    void thePlayersSlotsAndChoiceOfModsAreFound() throws Exception {
        Game game = Game.in(copy.resolve("everything"))
                .savesFolder(copy.resolve("player/saves"))
                .output(line -> {})
                .start();
        assertThat(game.saves().list())
                .extracting(SaveSlot::name, SaveSlot::label, SaveSlot::hasPrevious, SaveSlot::problem)
                .containsExactlyInAnyOrder(
                        tuple("quick", "", true, null), tuple("second slot", "With a label", false, null));

        Map<String, String> data =
                Map.of("TILEWRIGHT_DATA", copy.resolve("player").toString());
        assertThat(Call.apart(Main.class, copy, data, "mods", "everything").out())
                .containsPattern("extra +2.1 +on")
                .containsPattern("unwanted +\\S+ +off");
    }

    static List<String> runs() throws IOException {
        return Files.readAllLines(FROZEN.resolve("runs.txt"));
    }

    /** Names the first item that differs, since the lists are long. */
    private static void assertSame(List<?> now, List<?> then) {
        for (int i = 0; i < Math.min(now.size(), then.size()); i++) {
            assertThat((Object) now.get(i)).isEqualTo(then.get(i));
        }
        assertThat(now).hasSameSizeAs(then);
    }

    private static List<Object> codes(Map<?, ?> report) {
        return ((List<?>) report.get("problems"))
                .stream()
                        .<Object>map(problem -> ((Map<?, ?>) problem).get("code"))
                        .toList();
    }

    private static List<String> frozenFiles() throws IOException {
        try (Stream<Path> all = Files.walk(FROZEN)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> FROZEN.relativize(file).toString().replace('\\', '/'))
                    .filter(file -> !file.contains(".tilewright/"))
                    .toList();
        }
    }

    private static String sha256(String file) throws Exception {
        return HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(FROZEN.resolve(file))));
    }
}
