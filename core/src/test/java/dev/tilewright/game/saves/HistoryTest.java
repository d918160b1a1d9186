package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.files.GameFiles;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.history.History;
import dev.tilewright.game.internal.reload.HotReloader;
import dev.tilewright.game.internal.replay.CrashReporter;
import dev.tilewright.game.internal.replay.Recorder;
import dev.tilewright.game.internal.replay.Recording;
import dev.tilewright.game.internal.replay.Replay;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.input.InputFrame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A play can be sought in, played on from an earlier tick, and reported up to an error. */
class HistoryTest extends SavingTest {
    private static final String WALKER = """
            function T:update()
              if input:down("right") then self.x = self.x + math.random(3) end
            end""";

    private final Random random = new Random(7);

    public static final class Unreadable {
        @Saved
        List<String> items = new AbstractList<>() {
            @Override
            public String get(int index) {
                throw new IllegalStateException("closed");
            }

            @Override
            public int size() {
                return 1;
            }
        };
    }

    @BeforeEach
    void writeForThisRelease() {
        useLatestRelease();
    }

    @Test
    void everyTickIsReachedAsItWas() {
        Play play = new Play(startWith(WALKER));
        History history = play.history();
        List<String> hashes = new ArrayList<>(List.of(play.game().hash()));
        for (int tick = 1; tick <= 400; tick++) {
            if (tick % 70 == 5) {
                play.game().controls().command("world:find('thing1').y = " + tick);
            }
            wander(play, 1);
            hashes.add(play.game().hash());
        }
        for (int i = 0; i < 60; i++) {
            int tick = random.nextInt(hashes.size());
            history.seek(tick);
            assertThat(play.ticks()).isEqualTo(tick);
            assertThat(play.game().hash()).as("tick %d", tick).isEqualTo(hashes.get(tick));
        }
        history.seek(100);
        play.run(300);
        assertThat(play.game().hash()).isEqualTo(hashes.get(400));
        assertThat(TestGame.problems(play.game())).isEmpty();
    }

    @Test
    void thePlayerPlaysOnFromAnEarlierTick() {
        Play play = new Play(startWith("function T:update() if input:down('right') then print(world.tick) end end"));
        play.game().controls().press("right");
        play.history();
        play.run(3);
        play.history().seek(1);
        play.tick();
        play.history().dropFuture();
        assertThat(play.history().newest()).isEqualTo(2);
        play.tick();
        play.game().controls().release("right");
        play.tick();
        assertThat(files.printed).containsExactly("1", "2", "3", "3");
    }

    @Test
    void itReachesBackFiveMinutesWithinItsMemory() {
        Play play = new Play(startWith("""
                function T:init() self.heap = {} for i = 1, 500000 do self.heap[i] = i end end"""));
        History history = play.history();
        play.run(20 * 60 * 60);
        assertThat(history.newest() - history.oldest()).isBetween(5 * 60 * 60L, 10 * 60 * 60L);
        assertThat(history.bytes()).isBetween(48L << 20, 64L << 20);
        history.seek(0);
        assertThat(play.game().world().tick()).isEqualTo(history.oldest());
    }

    @Test
    void errorsAndChangesOfMapAreMarked() {
        files.objects("assets/cave.tmx", "");
        files.script("faulty", "return entity { update = function() if world.tick == 2 then error('oops') end end }");
        Play play = new Play(startWith("""
                function T:init() world:spawn("faulty") end
                function T:update() if world.tick == 4 then world:go("assets/cave.tmx") end end"""));
        History history = play.history();
        play.run(8);
        assertThat(history.marks()).hasSize(2);
        assertThat(history.marks().get(0).text()).contains("oops");
        assertThat(history.marks().get(0).tick()).isEqualTo(2);
        assertThat(history.marks().get(1).text()).isEqualTo("assets/cave.tmx");
        history.seek(0);
        play.run(8);
        assertThat(history.marks()).hasSize(2);
    }

    @Test
    void aLoopPlaysTheSameInputsThroughEditedCode() {
        Play play = new Play(startWith("function T:update() if input:down('right') then self.x = self.x + 1 end end"));
        HotReloader reloader = new HotReloader(play);
        History history = play.history();
        play.game().controls().press("right");
        play.run(30);
        play.game().controls().release("right");
        history.startLoop(10, 20);
        play.run(35);
        assertThat(play.ticks()).isEqualTo(15);
        assertThat(play.game().world().find("thing1").x()).isEqualTo(16 + 15);

        type("thing", "", "function T:update() if input:down('right') then self.x = self.x + 3 end end");
        reloader.apply(Set.of(files.folder.resolve("scripts/entities/thing.lua")));
        play.run(30);
        assertThat(play.ticks()).isEqualTo(20);
        assertThat(play.game().world().find("thing1").x()).isEqualTo(16 + 10 + 30);

        history.dropFuture();
        play.run(5);
        assertThat(play.ticks()).isEqualTo(25);
        assertThat(play.game().world().find("thing1").x()).isEqualTo(16 + 10 + 30);
    }

    @Test
    void stateThatCannotBeCopiedCostsOnlyTheHistory() {
        startWith(WALKER);
        Play play = new Play(setup().service(Unreadable.class, new Unreadable()).start());
        History history = play.history();
        play.run(5);
        history.seek(2);
        assertThat(List.of(play.ticks(), history.oldest())).containsOnly(5L);
        assertThat(codes(play.game())).containsExactly("no-snapshot");
    }

    @Test
    void stateThatCanNoLongerBeCopiedCostsOnlyTheCrashReport() {
        startWith("function T:update() assert(world.tick ~= 55, 'planned') end");
        Unreadable service = new Unreadable();
        List<String> unreadable = service.items;
        service.items = List.of();
        Play play = new Play(setup().service(Unreadable.class, service).start());
        play.listen(new Play.Listener() {
            @Override
            public void ticked(Play played, InputFrame frame) {
                service.items = played.ticks() >= 50 ? unreadable : service.items;
            }
        });
        play.run(1);
        CrashReporter.follow(play, files.folder);
        play.run(60);

        assertThat(codes(play.game())).containsExactly("script-error", "no-snapshot", "unwritable-replay");
        assertThat(files.folder.resolve(CrashReporter.FILE)).doesNotExist();
    }

    @Test
    void aRecordingEndsWholeAtTheFirstSeek() {
        startWith(WALKER);
        GameSetup setup = setup();
        Path file = files.folder.resolve("played.replay");
        Recorder recorder = new Recorder(file, "played.replay", setup);
        Play play = new Play(setup.start());
        recorder.begin(play, null);
        play.history();
        wander(play, 50);
        String hash = play.game().hash();
        play.history().seek(20);
        wander(play, 50);
        assertThat(TestGame.problems(play.game())).singleElement().asString().contains("ends at tick 50");
        assertThat(replay(file).hash()).isEqualTo(hash);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 200, 9000})
    void aCrashReportLeadsUpToTheError(int tick) throws IOException {
        Play play = new Play(startWith("""
                function T:update()
                  if input:down("right") then self.x = self.x + math.random(3) end
                  if world.tick == 100 then saves.profile.seen = "yes" end
                  if world.tick == %d then error(self.x .. " " .. tostring(saves.profile.seen)) end
                end""".formatted(tick)));
        CrashReporter.follow(play, files.folder);
        wander(play, tick + 5);
        Path report = files.folder.resolve(CrashReporter.FILE);
        assertThat(Files.size(report)).isLessThan(20_000);
        assertThat(play.game().world().tick()).isEqualTo(tick + 5);
        Game replayed = replay(report);
        assertThat(replayed.world().tick()).isEqualTo(tick);
        assertThat(TestGame.problems(replayed)).hasSize(1).isEqualTo(TestGame.problems(play.game()));
    }

    @Test
    void aGameWithNoErrorLeavesNoReport() {
        Play play = new Play(startWith(WALKER));
        CrashReporter.follow(play, files.folder);
        wander(play, 10);
        assertThat(files.folder.resolve(CrashReporter.FILE)).doesNotExist();
    }

    private Game replay(Path file) {
        Play play = new Replay(
                        Recording.read(
                                GameFiles.around(files.folder)
                                        .find(file.getFileName().toString())
                                        .orElseThrow(),
                                "replay"),
                        setup(),
                        false)
                .start();
        play.run(Long.MAX_VALUE);
        return play.game();
    }

    private void wander(Play play, int ticks) {
        for (int i = 0; i < ticks; i++) {
            switch (random.nextInt(20)) {
                case 0 -> play.game().controls().press("right");
                case 1 -> play.game().controls().release("right");
                default -> {}
            }
            play.tick();
        }
    }
}
