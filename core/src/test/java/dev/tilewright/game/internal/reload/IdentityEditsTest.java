package dev.tilewright.game.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.world.Entity;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Edits of what an object is: its type, its name, and whether it is the hero. */
class IdentityEditsTest extends Editing {
    private static final String MAP = "assets/start.tmx";

    @BeforeEach
    void writeTypes() {
        files.file("scripts/game.lua", "return { engine = '0.2' }")
                .script("a", type("", "function T:init() self.n = 1 end"))
                .script("b", type("properties = { speed = 1 }", "function T:init() print(self.name, self.speed) end"))
                .script("hero", type("persistent = true", ""));
    }

    @Test
    void anObjectOfAnotherTypeIsANewEntityWithTheSameId() {
        files.objects(object(1, "a", 20, ""));
        start();
        Entity old = entity(1);
        files.objects(object(1, "b", 20, "<property name='speed' value='9'/>"));
        saved(MAP);

        assertThat(old.removed()).isTrue();
        assertThat(play.game().world().all()).containsExactly(entity(1));
        assertThat(List.of(entity(1).id(), entity(1).type(), entity(1).x())).containsExactly(1L, "b", 20.0);
        assertThat(entity(1).get("n")).isNull();
        assertThat(files.printed).containsExactly("o1\t9");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aRenamedObjectKeepsItsState() {
        files.objects(object(1, "a", 20, ""));
        start();
        Entity entity = entity(1);
        files.objects(object(1, "a", 20, "").replace("o1", "o7"));
        saved(MAP);

        assertThat(entity(1)).isNull();
        assertThat(entity(7)).isSameAs(entity);
    }

    @Test
    void aHeroWhoIsDeletedAndPlacedAgainIsNotDoubled() {
        files.objects(object(1, "hero", 20, ""));
        start();
        Entity hero = entity(1);
        files.objects("");
        saved(MAP);
        assertThat(play.game().world().all()).containsExactly(hero);

        files.objects(object(2, "hero", 60, ""));
        saved(MAP);
        assertThat(play.game().world().all()).containsExactly(hero);
        assertThat(hero.x()).isEqualTo(20);
    }

    @Test
    void theMarkPersistentArrives() {
        files.objects(object(1, "a", 20, ""));
        start();
        files.objects(object(1, "a", 20, "<property name='persistent' type='bool' value='true'/>"));
        saved(MAP);
        assertThat(entity(1).persistent()).isTrue();
    }

    @Test
    void aDeletedModuleIsMissed() {
        files.file("scripts/lib/m.lua", "return {}")
                .script("a", type("", "function T:update() self.found = pcall(require, 'm') end"))
                .objects(object(1, "a", 20, ""));
        start();
        assertThat(entity(1).get("found")).isEqualTo(true);
        save("scripts/lib/m.lua", null);
        assertThat(entity(1).get("found")).isEqualTo(false);
    }
}
