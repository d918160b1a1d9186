package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tilewright.TestGame;
import dev.tilewright.files.GameFiles;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.replay.Recorder;
import dev.tilewright.game.internal.replay.Recording;
import dev.tilewright.game.internal.replay.Replay;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.world.internal.input.InputFrame;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReplayTest extends SavingTest {
    private static final String WALKER = """
            function T:init() self.luck, self.slots = math.random(), #saves:list() end
            function T:update()
              self.x = self.x + input:axis("left", "right")
              if input:pressed("click") then self.y = input.pointerY end
              if input:pressed("up") then saves:save("quick") end
              if input:pressed("down") then saves:load(saves:list()[1].name) end
              %s
            end""";

    private Path replayFile;

    @BeforeEach
    void writeWalker() {
        startWith(WALKER.formatted(""));
        replayFile = files.folder.resolve("game.replay");
    }

    @Test
    void axesPointerCommandsPausesAndRestartsAreReplayed() {
        Play played = record(setup().seed(5), play -> {
            play.game().controls().command(InputFrame.RESTART);
            play.run(3);
            play.game().controls().set("right", 0.1 + 0.2);
            play.run(20);
            play.game().controls().point(1e-7, 100.0 / 3);
            play.game().controls().tap("click");
            play.run(20);
            play.game().controls().pause(true);
            play.game().controls().command("world.state.note = 'größer >\\n 100%'");
            play.run(2);
        });

        Play replayed = replay();

        assertThat(replayed.ticks()).isEqualTo(45);
        assertThat(replayed.game().hash()).isEqualTo(played.game().hash());
        assertThat(replayed.game().world().state()).containsEntry("note", "größer >\n 100%");
        assertThat(codes(replayed.game())).isEmpty();
    }

    @Test
    void itHoldsThePlayersSavesAndLeavesThoseOfThisMachineAlone() {
        setup().start().saves().saveNow("earlier", "");
        Play played = record(setup(), play -> {
            play.game().controls().command(InputFrame.LOAD + "earlier");
            for (String action : List.of("left", "right", "up", "right", "down", "right")) {
                play.run(2);
                play.game().controls().tap(action);
            }
            play.run(2);
        });
        Replay replay = new Replay(recording(), setup().savesFolder(Path.of("elsewhere")), false);

        Play replayed = replay.start();
        replayed.run(Long.MAX_VALUE);

        assertThat(replayed.game().hash()).isEqualTo(played.game().hash());
        assertThat(replayed.game().world().tick()).isLessThan(replayed.ticks());
        assertThat(codes(replayed.game())).isEmpty();
        assertThat(files.folder.resolve("elsewhere")).doesNotExist();
    }

    @Test
    void theFirstTickAtWhichItIsSeenToDepartIsNamedWithWhatHasChanged() {
        record(setup(), play -> play.run(200));
        type("thing", "", WALKER.formatted("if world.tick == 70 then self.y = 0 end"));
        files.file("scripts/game.lua", "return { version = '2' }")
                .file("mods/hats/mod.lua", "return { version = '1.0' }");

        Play replayed = replay();

        assertThat(replayed.ticks()).isEqualTo(90);
        assertThat(String.join("\n", TestGame.problems(replayed.game())))
                .contains("recorded with version \"0\" of the game, not \"2\"", "recorded with no mod \"hats\"")
                .contains("error: the game departs from the recording at tick 90", "last agreed at tick 60");
    }

    @Test
    void modsThatThePlayerHadTurnedOffStayOff() {
        files.file("mods/hats/mod.lua", "return { version = '1.0', onMap = function() world.state.hat = 1 end }");
        record(setup().chooseMods((title, id) -> false), play -> play.run(5));

        assertThat(codes(replay().game())).isEmpty();
    }

    @Test
    void theFileIsWholeAtEveryTickAndSurvivesBeingCut() throws IOException {
        record(setup(), play -> {
            for (int tick = 1; tick <= 35; tick++) {
                play.game().controls().set("left", tick / 4 % 2);
                play.tick();
                assertThat(replay().game().hash())
                        .as("tick %d", tick)
                        .isEqualTo(play.game().hash());
            }
        });
        String text = Files.readString(replayFile);

        for (int length = text.indexOf("30 hash"); length < text.length(); length += 5) {
            Files.writeString(replayFile, text.substring(0, length));
            assertThat(codes(replay().game())).isEmpty();
        }
        Files.writeString(replayFile, text.replace("\n", "\r\n").strip(), StandardCharsets.UTF_16);
        assertThat(replay().ticks()).isEqualTo(35);
    }

    @Test
    void aDamagedOrNewerReplayIsRefusedAndNoOtherFileIsRecordedOver() throws IOException {
        record(setup(), play -> play.run(1));
        String text = Files.readString(replayFile);

        Files.writeString(replayFile, text + "9 input @x\n");
        assertThat(refusal(this::replay)).startsWith("game.replay:6: error: the replay is damaged: \"@x\"");
        Files.writeString(replayFile, text.replace("replay 2", "replay 9"));
        assertThat(refusal(this::replay)).contains("newer Tilewright", "format 9");
        Files.writeString(replayFile, "my notes\n");
        assertThat(refusal(this::replay)).contains("does not begin as a replay does");
        assertThat(refusal(() -> record(setup(), play -> {}))).contains("something other than a replay is there");
        assertThat(replayFile).hasContent("my notes");
    }

    @Test
    void anEditEndsTheRecording() {
        Play played = record(setup(), play -> {
            play.run(3);
            play.announceEdit();
            play.run(3);
        });

        assertThat(codes(played.game())).containsExactly("replay-ended");
        assertThat(replay().ticks()).isEqualTo(3);
    }

    @Test
    void aSlotThatIsDeletedInAReplayStaysOnTheDisk() {
        startWith(
                WALKER.formatted("if input:pressed('left') then saves:delete('quick') end self.slots = #saves:list()"));
        Play played = record(setup(), play -> {
            for (String action : List.of("up", "left")) {
                play.game().controls().tap(action);
                play.run(3);
            }
        });
        assertThat(played.game().saves().file("quick")).doesNotExist();
        played.game().saves().saveNow("quick", "");

        assertThat(TestGame.problems(replay().game())).isEmpty();
        assertThat(played.game().saves().file("quick")).exists();
    }

    private Play record(GameSetup setup, Consumer<Play> deeds) {
        try (Recorder recorder = new Recorder(replayFile, "game.replay", setup)) {
            Play play = new Play(setup.start());
            recorder.begin(play, null);
            deeds.accept(play);
            return play;
        }
    }

    private Recording recording() {
        return Recording.read(GameFiles.in(files.folder).find("game.replay").orElseThrow(), "game.replay");
    }

    private Play replay() {
        Play play = new Replay(recording(), setup(), false).start();
        play.run(Long.MAX_VALUE);
        return play;
    }

    private static String refusal(Runnable deed) {
        return assertThrows(ProblemException.class, deed::run).problem().toString();
    }
}
