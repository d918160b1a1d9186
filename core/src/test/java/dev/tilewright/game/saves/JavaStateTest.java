package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Snapshot;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Property;
import dev.tilewright.world.Saved;
import dev.tilewright.world.time.Steps;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class JavaStateTest extends SavingTest {
    private final Purse purse = new Purse();

    enum Metal {
        IRON,
        GOLD
    }

    sealed interface Order permits Walk, Attack {}

    record Walk(double x, float y) implements Order {}

    record Attack(Entity target) implements Order {}

    static final class Link {
        Link next;
    }

    public static final class Purse {
        @Saved
        long gold;
    }

    static class Creature extends Entity {
        @Property
        int legs = 4;

        @Saved
        private String secret = "";
    }

    static final class Ox extends Creature {
        @Saved
        final List<Order> orders = new ArrayList<>();

        @Saved
        Map<Metal, int[]> load = new EnumMap<>(Metal.class);

        @Saved
        Set<String> seen = new HashSet<>();

        @Saved
        Link ring;

        @Saved
        Runnable habit;

        @Property
        transient int mood = 1;

        int unmarked;
        boolean restored;

        @Override
        protected void restore() {
            restored = true;
        }
    }

    @Override
    GameSetup setup() {
        return super.setup().service(Purse.class, purse).types(registry -> registry.register("ox", Ox::new));
    }

    @Test
    void markedFieldsAreKeptWithThoseThatAreInherited() {
        files.objects(object(1, "ox"));
        Game game = setup().start();
        Ox ox = game.world().first(Ox.class);
        ox.legs = 3;
        ((Creature) ox).secret = "\ud800 hay";
        ox.orders.addAll(List.of(new Walk(0.1, 0.1f), new Attack(ox)));
        ox.load.put(Metal.GOLD, new int[] {1, 2});
        ox.seen.addAll(List.of("barn", "field", "gate"));
        ox.ring = new Link();
        ox.ring.next = ox.ring;
        ox.mood = 5;
        ox.unmarked = 5;
        purse.gold = Long.MAX_VALUE - 1;
        game.save(file);
        String hash = game.hash();
        purse.gold = 0;

        Game loaded = load();

        Ox back = loaded.world().first(Ox.class);
        assertThat(loaded.hash()).isEqualTo(hash);
        assertThat(List.of(back.legs, back.mood, back.unmarked, back.restored)).isEqualTo(List.of(3, 1, 0, true));
        assertThat(((Creature) back).secret).isEqualTo("\ud800 hay");
        assertThat(back.orders).containsExactly(new Walk(0.1, 0.1f), new Attack(back));
        assertThat(back.load.get(Metal.GOLD)).containsExactly(1, 2);
        assertThat(back.seen).isEqualTo(ox.seen);
        assertThat(back.ring.next).isSameAs(back.ring);
        assertThat(purse.gold).isEqualTo(Long.MAX_VALUE - 1);
        assertThat(codes(game)).isEmpty();
    }

    @Test
    void aLambdaIsAWarningWithItsField() {
        files.objects(object(1, "ox"));
        Game game = setup().start();
        game.world().first(Ox.class).habit = () -> {};

        assertThat(reload(game).world().first(Ox.class).habit).isNull();
        assertThat(TestGame.problems(game)).singleElement().asString().contains("ox: self.habit is a function");
    }

    @Test
    void aScriptThatExtendsAJavaTypeKeepsBothKindsOfState() {
        type("bull", "extends = 'ox'", "function T:init() self.legs, self.horns = 5, 2 end");
        files.objects(object(1, "bull"));

        Ox bull = reloadExactly(setup().start(), 1).world().first(Ox.class);

        assertThat(bull.legs).isEqualTo(5);
        assertThat(bull.get("horns")).isEqualTo(2.0);
    }

    @Test
    void aTypeMigratesTheFieldsThatItNoLongerHas() {
        files.objects(object(1, "lamp"));
        files.file("scripts/java/Lamp.java", """
                import dev.tilewright.world.*;
                @EntityType public class Lamp extends Entity { @Saved int minutes = 2; @Saved String lit = "yes"; }""");
        setup().start().save(file);
        files.file("scripts/java/Lamp.java", """
                import dev.tilewright.world.*;
                @EntityType(value = "lantern", aliases = "lamp", version = 1) public class Lamp extends Entity {
                    @Saved @Exposed public int seconds;
                    @Saved @Exposed public boolean lit = true;
                    @Property int reach = 7;
                    @Override protected void migrate(int version, java.util.Map<String, Object> fields) {
                        seconds = 60 * ((Number) fields.get("minutes")).intValue();
                    }
                }""");

        Game loaded = load();

        Entity lamp = loaded.world().first("lantern");
        assertThat(List.of(lamp.get("seconds", Integer.class), lamp.get("reach", Integer.class), lamp.get("lit")))
                .isEqualTo(List.of(120, 7, true));
        assertThat(codes(loaded)).containsExactly("changed-field");
    }

    public static final class Fuse extends Entity {
        @Exposed
        @Saved("burnt")
        public int lengthBurnt;

        @Exposed
        @Saved
        public Runnable onEnd;

        @Override
        protected void init() {
            start("burn");
        }

        @Exposed
        public Steps burn() {
            return new Steps()
                    .then(() -> lengthBurnt++)
                    .waitFor(0.1)
                    .then(() -> lengthBurnt += 10)
                    .waitFor(0.1)
                    .then(() -> onEnd.run());
        }
    }

    @Test
    void stepsGoOnWhereTheyWereAndAFieldKeepsAScriptsFunction() {
        useLatestRelease();
        type(
                "thing",
                "",
                "function T:init() local fuse = world:spawn('fuse') fuse.onEnd = function() print(fuse.lengthBurnt) end end");
        files.objects(object(1, "thing"));
        GameSetup setup = setup().types(registry -> registry.register("fuse", Fuse::new));
        Game game = TestGame.run(setup.start(), 8);
        game.save(file);
        Snapshot snapshot = game.snapshot();
        String hash = TestGame.run(game, 9).hash();

        assertThat(TestGame.run(setup.load(file), 9).hash()).isEqualTo(hash);
        game.restore(snapshot);
        assertThat(TestGame.run(game, 9).hash()).isEqualTo(hash);
        assertThat(files.printed).containsExactly("11", "11");
        assertThat(TestGame.problems(game)).isEmpty();
    }
}
