package dev.tilewright.game.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.game.Settings;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Edits that need a new game. */
class RebuildTest extends Editing {
    private static final String A = "scripts/entities/a.lua";
    private static final String COUNTER =
            type("", "function T:init() print('init') self.n = 0 end function T:update() self.n = self.n + 1 end");
    private static final String JAVA = "scripts/java/Mill.java";
    private static final String MILL = """
            import dev.tilewright.world.*;
            @EntityType public class Mill extends Entity {
                @Property int sails = %s;
                @Saved @Exposed public int turns;
                @Override protected void update(double dt) { turns += %s; }
            }""";

    @BeforeEach
    void writeCounter() {
        files.objects(object(1, "a", 0, "")).file(A, COUNTER);
    }

    @Test
    void aJavaTypeTakesItsNewCodeAndKeepsItsState() {
        files.objects(object(1, "a", 0, "") + object(2, "mill", 20, ""))
                .file(JAVA, MILL.formatted(4, "1 / (1 - turns)"));
        start();
        entity(1).set("friend", entity(2));
        save(JAVA, MILL.formatted(4, "mistake"));
        assertThat(problems()).anyMatch(line -> line.startsWith(JAVA + ":5: error") && line.contains("compile-error"));
        save(JAVA, MILL.formatted(6, 100));
        assertThat(List.of(
                        entity(2).get("turns"),
                        entity(2).get("sails"),
                        entity(1).get("n")))
                .containsExactly(101, 6, 3.0);
        assertThat(entity(1).get("friend")).isSameAs(entity(2));
        assertThat(files.printed).containsExactly("init");
        assertThat(problems()).isEmpty();
    }

    @Test
    void settingsArriveUnlessTheyHaveAMistake() {
        start();
        save(Settings.FILE, "return { width = 100 }");
        save(Settings.FILE, "return { width = ");
        assertThat(play.game().world().camera().width()).isEqualTo(100);
        assertThat(problems()).singleElement().asString().startsWith(Settings.FILE + ":1: error");
        save(Settings.FILE, "return { width = 200, title = 'Other', version = '2' }");
        assertThat(play.game().world().camera().width()).isEqualTo(200);
        assertThat(entity(1).get("n")).isEqualTo(4.0);
        assertThat(problems()).isEmpty();
    }

    @Test
    void settingsWaitForABrokenScriptWhoseLastGoodVersionTheyWouldCost() {
        start();
        save(A, "broken(");
        save(Settings.FILE, "return { width = 100 }");
        assertThat(play.game().settings().width()).isEqualTo(640);
        save(A, COUNTER);
        assertThat(play.game().settings().width()).isEqualTo(100);
        assertThat(entity(1).get("n")).isEqualTo(4.0);
        assertThat(problems()).isEmpty();
    }

    @Test
    void aModJoinsTheRunningGameAndOutlastsAMistakeInItsManifest() {
        start();
        files.file("mods/m/" + A, type("overrides = true", "function T:update() self.n = self.n + 10 end"));
        save("mods/m/mod.lua", "return { version = '1' }");
        save("mods/m/mod.lua", "return {");
        assertThat(entity(1).get("n")).isEqualTo(21.0);
        assertThat(problems()).singleElement().asString().startsWith("mods/m/mod.lua");
        save("mods/m/mod.lua", "return { version = '2' }");
        assertThat(play.game().mods().versions()).containsEntry("m", "2");
        assertThat(problems()).isEmpty();
    }
}
