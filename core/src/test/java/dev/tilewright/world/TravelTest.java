package dev.tilewright.world;

import static dev.tilewright.TestGame.problems;
import static dev.tilewright.TestGame.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TravelTest {
    @TempDir
    Path folder;

    private TestGame files;
    private Game game;
    private World world;
    private Walker hero;

    static final class Walker extends Entity {
        int inits;
        int updates;
        int arrivals;

        @Override
        protected void init() {
            inits++;
        }

        @Override
        protected void update(double dt) {
            updates++;
        }

        @Override
        protected void arrive() {
            arrivals++;
        }
    }

    @BeforeEach
    void start() {
        files = new TestGame(folder)
                .objects("""
                <object id="1" name="hero" type="walker" width="10" height="10"><properties><property name="persistent" type="bool" value="true"/></properties></object>
                <object id="2" name="cat" type="walker"/>
                <object id="3" name="coin"/>
                """)
                .objects("assets/cave.tmx", """
                <object id="1" name="bat" type="walker"/>
                <object id="5" name="hero" type="walker" x="100" y="50"/>
                <object id="6" name="stairs" x="205" y="105"/>
                """)
                .file("assets/land.world", """
                {"maps": [{"fileName": "start.tmx", "x": 0, "y": 0, "width": 320, "height": 240},
                          {"fileName": "cave.tmx", "x": 320, "y": 16, "width": 320, "height": 240}]}
                """);
        game = files.setup().types(types -> types.register(Walker.class)).start();
        world = game.world();
        hero = world.find("hero", Walker.class);
    }

    private void go(String map, String arrival) {
        world.go(map, arrival);
        game.tick();
    }

    @Test
    void aPersistentEntityTakesItsCounterpartsPlace() {
        go("assets/cave.tmx", "");
        assertThat(world.all(Walker.class)).extracting(Entity::name).containsExactly("hero", "bat");
        assertThat(world.find("hero")).isSameAs(hero);
        assertThat(hero)
                .extracting(Entity::x, Entity::y, w -> w.inits, w -> w.arrivals)
                .containsExactly(100.0, 50.0, 1, 1);
        assertThat(hero.id()).isNegative();
    }

    @Test
    void itArrivesCentredOnTheNamedPoint() {
        go("assets/cave.tmx", "stairs");
        assertThat(List.of(hero.x(), hero.y())).containsExactly(200.0, 100.0);
    }

    @Test
    void aMapIsAsItWasLeft() {
        Walker cat = world.find("cat", Walker.class);
        world.find("coin").remove();
        go("assets/cave.tmx", "");
        run(game, 10);
        go("assets/start.tmx", "");
        assertThat(world.all()).containsExactly(hero, cat);
        assertThat(cat).extracting("inits", "updates", "arrivals").containsExactly(1, 1, 1);
        assertThat(hero.updates).isEqualTo(12);
    }

    @Test
    void walkingOffTheEdgeEntersTheNeighbour() {
        world.camera().follow(hero);
        hero.teleport(316, 100);
        game.tick();
        assertThat(world.map()).isEqualTo("assets/cave.tmx");
        assertThat(List.of(hero.x(), hero.y())).containsExactly(-4.0, 84.0);
    }

    @Test
    void aBrokenMapIsReportedAndPlayStaysWhereItWas() {
        files.file("assets/cave.tmx", "<map");
        go("assets/cave.tmx", "");
        assertThat(world.map()).isEqualTo("assets/start.tmx");
        assertThat(world.find("hero")).isSameAs(hero);
        assertThat(problems(game)).singleElement().asString().startsWith("assets/cave.tmx:1: error");
    }

    @Test
    void aMissingMapOrArrivalPointIsNamed() {
        assertThatThrownBy(() -> world.go("assets/moon.tmx"))
                .hasMessageContaining("there is no map \"assets/moon.tmx\"");
        go("assets/cave.tmx", "stair");
        assertThat(problems(game)).singleElement().asString().contains("did you mean \"stairs\"?");
    }
}
