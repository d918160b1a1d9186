package dev.tilewright.world;

import static dev.tilewright.TestGame.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.tiled.Color;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropertiesTest {
    @TempDir
    Path folder;

    enum Mood {
        CALM,
        VERY_ANGRY
    }

    record Loot(String item, int count) {}

    static final class Ogre extends Entity {
        @Property
        double speed = 40;

        @Property
        int lives = 3;

        @Property
        boolean awake;

        @Property
        String cry = "";

        @Property
        Color skin;

        @Property(file = true)
        String voice = "";

        @Property
        Mood mood = Mood.CALM;

        @Property
        Set<Mood> fears = Set.of();

        @Property
        Loot loot = new Loot("bone", 1);

        @Property
        List<Integer> rolls = List.of();

        @Property
        Ogre mate;
    }

    static final class Lock extends Entity {
        @Property(required = true)
        String key = "";
    }

    private Game start(String objects) {
        return new TestGame(folder)
                .file("sounds/roar.wav", "")
                .objects(objects)
                .setup()
                .types(types -> {
                    types.register(Ogre.class);
                    types.register(Lock.class);
                })
                .start();
    }

    private Game ogre(String properties) {
        return start("<object id='1' x='5' type='ogre'><properties>\n" + properties + "</properties></object>");
    }

    @Test
    void everyKindOfPropertyArrivesAsItsValue() {
        Game game = ogre("""
                <property name="speed" type="float" value="1.5"/>
                <property name="lives" type="int" value="9"/>
                <property name="awake" type="bool" value="true"/>
                <property name="cry" value="Grüß 👹"/>
                <property name="skin" type="color" value="#80ff8800"/>
                <property name="voice" type="file" value="../sounds/roar.wav"/>
                <property name="mood" value="very angry"/>
                <property name="fears" value="calm,very_angry"/>
                <property name="loot" type="class"><properties><property name="count" type="int" value="4"/></properties></property>
                <property name="rolls" type="list"><item type="int" value="2"/><item type="int" value="6"/></property>
                """);
        Ogre ogre = game.world().first(Ogre.class);
        assertThat(problems(game)).isEmpty();
        assertThat(List.of(ogre.speed, ogre.lives, ogre.awake, ogre.cry, ogre.voice, ogre.mood))
                .containsExactly(1.5, 9, true, "Grüß 👹", "sounds/roar.wav", Mood.VERY_ANGRY);
        assertThat(ogre.skin).hasToString("#80ff8800");
        assertThat(ogre.fears).containsExactly(Mood.CALM, Mood.VERY_ANGRY);
        assertThat(ogre.loot).isEqualTo(new Loot("bone", 4));
        assertThat(ogre.rolls).containsExactly(2, 6);
    }

    @Test
    void referencesMayLeadForwardAndInACircle() {
        List<Ogre> ogres = start("""
                <object id="1" type="ogre"><properties><property name="mate" type="object" value="2"/></properties></object>
                <object id="2" type="ogre"><properties><property name="mate" type="object" value="1"/></properties></object>
                """).world().all(Ogre.class);
        assertThat(ogres).extracting(ogre -> ogre.mate).containsExactly(ogres.get(1), ogres.get(0));
    }

    @Test
    void textIsConvertedWhereThereIsNoDoubt() {
        Ogre ogre = ogre("<property name='speed' value=' 12 '/><property name='awake' value='TRUE'/>")
                .world()
                .first(Ogre.class);
        assertThat(ogre.speed).isEqualTo(12);
        assertThat(ogre.awake).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name='speed' value='fast'", "name='lives' type='float' value='2.5'", "name='mood' value='clam'",
                "name='skin' value='pinkish'", "name='mate' type='object' value='99'", "name='rolls' value='2'"
            })
    void aMisfitIsAnErrorAtItsLineAndTheDefaultStands(String attributes) {
        Game game = ogre("<property " + attributes + "/>");
        Ogre ogre = game.world().first(Ogre.class);
        assertThat(problems(game))
                .filteredOn(line -> line.contains(": error: "))
                .singleElement()
                .asString()
                .startsWith("assets/start.tmx:4: error: the property");
        assertThat(ogre)
                .extracting("speed", "lives", "mood", "skin", "mate", "rolls")
                .containsExactly(40.0, 3, Mood.CALM, null, null, List.of());
    }

    @Test
    void aPropertyNeverOverwritesABuiltInField() {
        Ogre ogre = ogre("<property name='x' type='int' value='99'/><property name='note' value='hi'/>")
                .world()
                .first(Ogre.class);
        assertThat(ogre.x()).isEqualTo(5);
        assertThat(ogre.properties())
                .containsEntry("x", 99)
                .containsEntry("note", "hi")
                .containsEntry("speed", 40.0);
    }

    @Test
    void aRequiredPropertyMustBeGivenByMapsAndSpawnsAlike() {
        Game game = start("<object id='1' type='lock'/>");
        assertThat(problems(game))
                .containsExactly("assets/start.tmx:3: error: object 1 needs the property \"key\" [missing-property]");
        assertThatThrownBy(() -> game.world().spawn("lock")).hasMessage("lock needs the property \"key\"");
    }

    @Test
    void aSpawnTakesPlacementAndPropertiesAndRefusesMisfits() {
        World world = start("").world();
        Ogre ogre = world.spawn(Ogre.class, Map.of("x", 1, "y", 2, "speed", 9));
        assertThat(List.of(ogre.x(), ogre.y(), ogre.speed)).containsExactly(1.0, 2.0, 9.0);
        assertThatThrownBy(() -> world.spawn("ogre", Map.of("speed", "fast")))
                .hasMessage("speed must be a number, but is \"fast\"");
        assertThat(world.all()).containsExactly(ogre);
    }
}
