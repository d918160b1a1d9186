package dev.tilewright.game.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.tilewright.TestSounds;
import dev.tilewright.files.internal.FileWatcher;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ScriptEditsTest extends Editing {
    private static final String A = "scripts/entities/a.lua";

    @Test
    void stateStaysAndNewDefaultsArriveWherePlayHasNotChangedThem() {
        files.objects(object(1, "a", 0, "") + object(2, "b", 20, "<property name='speed' value='7'/>"))
                .file(
                        A,
                        type(
                                "properties = { speed = 1, health = 5 }",
                                "function T:init() self.health = 2 self.n = 1 end"))
                .script("b", type("extends = 'a'", ""));
        start();
        save(A, type("properties = { speed = 3, health = 9, mood = 'calm' }", """
                function T:init() self.n = 100 end
                function T:update() print(self.speed, self.health, self.mood, self.n) end"""));
        assertThat(files.printed).containsExactly("3\t2\tcalm\t1", "7\t2\tcalm\t1");
        assertThat(problems()).isEmpty();
    }

    @Test
    void nothingIsHookedTwice() {
        String script = type("", """
                function T:init() self:on("ping", "hear") self:every(1, "beat") end
                function T:hear() print("heard") end
                function T:beat() print("beat") end
                function T:touch() print("touched") end""");
        files.objects(object(1, "a", 0, "") + object(2, "", 4, "")).file(A, script);
        start();
        save(A, script);
        saved("assets/start.tmx");
        play.game().world().emit("ping");
        play.run(60);
        assertThat(files.printed).containsExactly("touched", "heard", "beat");
    }

    @Test
    void anEntityThatHadStoppedRunsAgain() {
        files.objects(object(1, "a", 0, "") + object(2, "b", 20, ""))
                .file("scripts/lib/m.lua", "return {}")
                .file(A, type("", "function T:update() require('m').act('update') end"))
                .script("b", type("", "function T:init() require('m').act('init') end"));
        start();
        assertThat(problems()).hasSize(2);
        save("scripts/lib/m.lua", "return { act = print }");
        assertThat(files.printed).containsExactly("init", "update");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aMistakeShowsUntilItIsMendedOrItsFileIsGone() {
        files.objects(object(1, "a", 0, "")).file(A, type("", "function T:update() print('good') end"));
        start();
        save(A, type("", "function T:update("));
        save("scripts/entities/new.lua", "local = ");
        assertThat(problems()).hasSize(2).anyMatch(line -> line.startsWith(A + ":3: error"));
        save(A, type("", "function T:update() print('mended') end"));
        save("scripts/entities/new.lua", null);
        assertThat(files.printed).containsExactly("good", "good", "good", "mended", "mended");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aNewFileBringsItsObjectsToLifeAndADeletedOneStillsThem() {
        String script = type("", "function T:init() self.n = 0 end function T:update() self.n = self.n + 1 end");
        files.objects(object(1, "a", 0, ""));
        start();
        assertThat(problems()).singleElement().asString().contains("unknown-type");
        save(A, script);
        assertThat(problems()).isEmpty();
        save(A, null);
        assertThat(problems()).singleElement().asString().contains("unknown-type");
        save("scripts/entities/moved/a.lua", script);
        assertThat(entity(1).get("n")).isEqualTo(2.0);
        assertThat(problems()).isEmpty();
    }

    @Test
    void aModsScriptAndATranslationFollowToo() {
        files.objects(object(1, "a", 0, ""))
                .file("assets/lang/en.json", "{ \"word\": \"old\" }")
                .file("mods/m/mod.lua", "return { version = '1' }")
                .file("mods/m/" + A, type("", "function T:update() print(ui:text('word')) end"));
        start();
        save("mods/m/" + A, "broken(");
        assertThat(problems()).singleElement().asString().startsWith("mods/m/" + A);
        save("mods/m/" + A, type("", "function T:update() print(ui:text('word') .. '!') end"));
        save("assets/lang/en.json", "{ \"word\": \"new\" }");
        assertThat(files.printed).containsExactly("old", "old", "old!", "new!");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aSoundThatWasMissingIsFoundOnceItIsThere() {
        files.objects(object(1, "a", 0, "")).file(A, type("", "function T:update() sound:play('assets/a.wav') end"));
        start();
        assertThat(problems()).singleElement().asString().contains("missing-file");
        files.file("assets/a.wav", TestSounds.wave());
        saved("assets/a.wav");
        assertThat(problems()).isEmpty();
        assertThat(play.game().sound().takeStarted().get(0).file()).isEqualTo("assets/a.wav");
    }

    @Test
    void aFileThatNoGameReadsDisturbsNothing() {
        files.objects(object(1, "a", 0, "")).file(A, type("", "function T:update() print('ran') error('no') end"));
        start();
        save("game.tiled-session", "{}");
        save("scripts/tests/a.lua", "");
        assertThat(files.printed).containsExactly("ran");
    }

    @Test
    void aScriptThatIsSavedByRenameOrInPiecesArrivesWhole() throws Exception {
        files.objects(object(1, "a", 0, "")).file(A, type("properties = { word = 'old' }", ""));
        start();
        try (FileWatcher watch = new FileWatcher()) {
            editing.aim(watch);
            files.file(A + ".tmp", type("properties = { word = 'renamed' }", ""));
            Files.move(files.folder.resolve(A + ".tmp"), files.folder.resolve(A), StandardCopyOption.ATOMIC_MOVE);
            follow(watch, "renamed");
            files.file(A, "local T = entity { prop");
            follow(watch, "renamed");
            Files.writeString(
                    files.folder.resolve(A), "erties = { word = 'pieces' } } return T", StandardOpenOption.APPEND);
            follow(watch, "pieces");
        }
        assertThat(problems()).isEmpty();
    }

    private void follow(FileWatcher watch, String word) {
        assertTimeoutPreemptively(Duration.ofSeconds(30), () -> {
            do {
                editing.apply(watch.take());
            } while (!word.equals(entity(1).get("word")));
        });
    }
}
