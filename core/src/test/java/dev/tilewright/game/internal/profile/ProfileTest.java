package dev.tilewright.game.internal.profile;

import static dev.tilewright.TestGame.problems;
import static dev.tilewright.TestGame.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.files.GameFiles;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.replay.Recorder;
import dev.tilewright.game.internal.replay.Recording;
import dev.tilewright.game.internal.replay.Replay;
import dev.tilewright.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileTest {
    private static final Path FIXTURE = Path.of("src/test/resources/saves/profile-version-1.json");
    private static final String COUNT = "saves.profile.harvests = (saves.profile.harvests or 0) + 1";

    private TestGame files;
    private Path file;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        files = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2' }")
                .objects("<object id='1' type='farmer'/>");
        file = folder.resolve("user/profile.json");
    }

    @Test
    void version1OpensWholeAndIsWrittenBackAlike() throws IOException {
        files.file("user/profile.json", Files.readAllBytes(FIXTURE));
        Game game = run(
                start(
                        COUNT
                                + " local p = saves.profile print(p.name, p.unlocked[2], p.unlocked['2'][1], p.unlocked['[x]'])",
                        ""),
                1);
        assertThat(files.printed).containsExactly("Zoë \"[b]\"\ttrue\ta\t0.1");
        assertThat(problems(game)).isEmpty();
        assertThat(Files.readString(file).lines().map(line -> line.replace(",", "")))
                .containsExactlyInAnyOrderElementsOf(Files.readString(FIXTURE)
                        .replace(": 3", ": 4")
                        .replace(",", "")
                        .lines()
                        .toList());
    }

    @Test
    void aLoadLeavesItAsItIsEvenWhereAScriptHoldsIt() {
        Play play =
                new Play(start("self.profile = saves.profile", "self.profile.ticks = (self.profile.ticks or 0) + 1"));
        play.game().saves().save("early");
        play.run(20);
        play.game().saves().load("early");
        play.run(21);
        assertThat(problems(play.game())).isEmpty();
        assertThat(setup().start().saves().profile()).containsEntry("ticks", 41.0);
    }

    @Test
    void whatChangesInEveryTickIsWrittenOnceASecond() {
        Game game = run(start("", "saves.profile.tick = world.tick"), 30);
        assertThat(setup().start().saves().profile()).containsEntry("tick", 4.0);
        game.saves().flushProfile();
        assertThat(setup().start().saves().profile()).containsEntry("tick", 30.0);
    }

    @Test
    void eachModHasItsOwn() {
        files.file(
                "mods/Hens/mod.lua", "return { onMap = function() " + COUNT + " print(saves.profile.harvests) end }");
        run(start("saves.profile.harvests = 50", ""), 1);
        assertThat(run(setup().start(), 1).saves().profile()).containsEntry("harvests", 50.0);
        assertThat(files.printed).containsExactly("1", "2");
    }

    @Test
    void aDamagedOneGivesWayToTheOneBeforeAndIsKept() throws IOException {
        run(start(COUNT, ""), 1);
        run(setup().start(), 1);
        files.file("user/profile.json", "{ \"format\": \"tilew");
        Game game = run(setup().start(), 1);
        assertThat(problems(game)).singleElement().asString().contains("profile.json:1: warning", "the one before it");
        assertThat(game.saves().profile()).containsEntry("harvests", 2.0);
        assertThat(file.resolveSibling("profile.json.damaged")).hasContent("{ \"format\": \"tilew");
    }

    @Test
    void oneThatCannotBeReadIsNotReplaced() {
        files.file("user/profile.json/inside", "kept");
        Game game = run(start(COUNT, ""), 1);
        assertThat(game.problems().all())
                .map(Problem::code)
                .containsExactly("unreadable-profile", "unwritable-profile");
        assertThat(file.resolve("inside")).hasContent("kept");
    }

    @Test
    void aNewerOneIsLeftAlone() {
        String newer = "{ \"format\": \"tilewright profile\", \"version\": 2 }";
        files.file("user/profile.json", newer);
        assertThat(problems(run(start(COUNT, ""), 1)))
                .singleElement()
                .asString()
                .contains("newer Tilewright");
        assertThat(file).hasContent(newer);
    }

    @Test
    void whatIsNoDataIsNamedAndHoldsUpNothingElse() {
        Game game = run(start(COUNT + " saves.profile.best = { by = self }", ""), 1);
        assertThat(problems(game)).singleElement().asString().contains("saves.profile.best.by is farmer");
        assertThat(file).content().contains("harvests").doesNotContain("best");
        assertThat(problems(run(start("saves.profile.loop = saves.profile", ""), 1)))
                .singleElement()
                .asString()
                .contains("holds itself");
    }

    @Test
    void aReplayHasTheProfileOfItsRecordingAndLeavesThePlayersAlone() {
        run(start(COUNT + " self.harvests = saves.profile.harvests", "if world.tick == 40 then ui:restart() end"), 1);
        GameSetup setup = setup();
        try (Recorder recorder = new Recorder(files.folder.resolve("a.replay"), "a.replay", setup)) {
            Play play = new Play(setup.start());
            recorder.begin(play, null);
            play.run(100);
        }
        files.file("user/profile.json", "another player's");
        Recording recording =
                Recording.read(GameFiles.in(files.folder).find("a.replay").orElseThrow(), "a.replay");
        Play replayed = new Replay(recording, setup(), false).start();
        replayed.run(1000);
        assertThat(problems(replayed.game())).isEmpty();
        assertThat(replayed.game().world().first("farmer").get("harvests")).isEqualTo(4.0);
        assertThat(file).hasContent("another player's");
    }

    private Game start(String init, String update) {
        files.script(
                "farmer",
                "local T = entity {}\nfunction T:init() %s end\nfunction T:update() %s end\nreturn T"
                        .formatted(init, update));
        return setup().start();
    }

    private GameSetup setup() {
        return files.setup().savesFolder(Path.of("user"));
    }
}
