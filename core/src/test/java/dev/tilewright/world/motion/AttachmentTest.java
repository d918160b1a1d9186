package dev.tilewright.world.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.world.Entity;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Entities that are attached to others. */
class AttachmentTest {
    private Level level;

    @BeforeEach
    void makeLevel(@TempDir Path folder) {
        level = new Level(folder).modern();
    }

    @Test
    void childrenMoveInTheSameCallWhicheverWasSpawnedFirst() {
        Entity feather = level.start().box(2, -4, 2, 2);
        Entity hat = level.walker(0, 0, 8, 4);
        Entity hero = level.box(0, 4, 8, 8);
        feather.body().attach(hat);
        hat.body().attach(hero);
        hero.move(5, 3);
        MoveTest.assertAt(7, -1, feather);
        hero.body().setVx(60);
        level.run(10);
        assertThat(feather.x()).isCloseTo(17, within(1e-9));
        assertThat(hat.y()).isEqualTo(3);
        assertThat(hero.body().children()).containsExactly(hat);
        hero.remove();
        assertThat(hat.body().parent()).isNull();
        assertThat(level.run(10).world.all()).containsExactly(feather, hat);
        assertThat(hat.y()).isGreaterThan(10);
    }

    @Test
    void aPointOfThePictureFlipsBeforeAnyoneIsTouched() {
        level.script("hero", "function T:update() self.sprite.flipX = world.tick > 1 end")
                .script("torch", "function T:touch(other) print(world.tick, other.type, self.sprite.flipX) end")
                .script("straw", "");
        Entity hero = level.start().spawn("hero", 100, 0, 16, 16);
        Entity torch = level.spawn("torch", 0, 0, 4, 4);
        level.spawn("straw", 92, 6, 4, 4);
        torch.body().attach(hero, 22, 8);
        MoveTest.assertAt(120, 6, torch);
        level.runBesideLoaded(2);
        MoveTest.assertAt(92, 6, torch);
        assertThat(level.files.printed).containsExactly("2\tstraw\ttrue");
    }

    @Test
    void aSolidThatIsCarriedNeitherBlocksNorPushesItsBearer() {
        Entity hero = level.start().box(0, 0, 8, 8);
        Entity crate = level.box(8, 0, 8, 8);
        crate.body().setSolid(true);
        crate.body().attach(hero);
        assertThat(hero.move(6, 0)).isNull();
        assertThat(hero.move(-2, 0)).isNull();
        MoveTest.assertAt(12, 0, crate);
    }

    @Test
    void childrenComeAlongToOtherMaps() {
        level.objects("<object id='1' name='in' x='50' y='60' width='8' height='8'/>")
                .save("assets/cave.tmx");
        Entity hero = level.script("hero", "").script("hat", "").start().spawn("hero", 0, 0, 8, 8);
        Entity hat = level.spawn("hat", 0, -4, 8, 4);
        hero.setPersistent(true);
        hat.body().attach(hero);
        level.world.go("assets/cave.tmx", "in");
        assertThat(level.run(1).world.all("hat")).containsExactly(hat);
        MoveTest.assertAt(50, 56, hat);
        level.world.transfer(hero, "assets/start.tmx", 9, 9);
        assertThat(level.run(1).world.at("assets/start.tmx").all("hat")).containsExactly(hat);
        MoveTest.assertAt(9, 5, hat);
        level.runBesideLoaded(2);
    }

    @Test
    void soDoesOneThatIsPersistentItself() {
        level.objects("<object id='1' name='in' x='50' y='60' width='8' height='8'/>")
                .save("assets/cave.tmx");
        Entity hero = level.script("hero", "").script("hat", "").start().spawn("hero", 0, 0, 8, 8);
        Entity hat = level.spawn("hat", 0, -4, 8, 4);
        hero.setPersistent(true);
        hat.setPersistent(true);
        hat.body().attach(hero);
        level.world.go("assets/cave.tmx", "in");
        level.run(2);
        MoveTest.assertAt(50, 56, hat);
    }

    @Test
    void ringsAndLongChainsAreRefused() {
        Entity first = level.start().box(0, 0, 1, 1);
        Entity last = first;
        for (int i = 0; i < 16; i++) {
            Entity next = level.box(0, 0, 1, 1);
            next.body().attach(last);
            last = next;
        }
        Entity end = last;
        assertThatThrownBy(() -> first.body().attach(end)).hasMessageContaining("cannot be attached to itself");
        assertThatThrownBy(() -> first.body().attach(level.box(0, 0, 1, 1))).hasMessageContaining("16 deep");
    }
}
