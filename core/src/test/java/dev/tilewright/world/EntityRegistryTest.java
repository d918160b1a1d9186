package dev.tilewright.world;

import static dev.tilewright.TestGame.problems;
import static dev.tilewright.TestGame.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.problem.ProblemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntityRegistryTest {
    @TempDir
    Path folder;

    static class Chest extends Entity {}

    static class Mimic extends Chest {}

    static final class QuestLog {
        final List<String> lines = new ArrayList<>();
    }

    static final class Scribe extends Entity {
        private final QuestLog log;

        Scribe(QuestLog log) {
            this.log = log;
        }

        @Override
        protected void init() {
            log.lines.add(name());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"player_spawn", "Player Spawn", "PLAYER-SPAWN", "PlayerSpawn"})
    void aNameIsFoundHoweverItIsSpelled(String written) {
        Game game = new TestGame(folder)
                .objects("<object id='7' type='" + written + "'/>")
                .setup()
                .types(types -> types.register("player_spawn", Chest::new))
                .start();
        assertThat(game.world().all(Chest.class))
                .singleElement()
                .extracting(Entity::id, Entity::type)
                .containsExactly(7L, "player_spawn");
        assertThat(problems(game)).isEmpty();
    }

    @Test
    void anUnknownTypeIsSceneryAndAWarningWithTheNearestName() {
        Game game = new TestGame(folder)
                .objects("<object id='7' name='box' type='chst'/>")
                .setup()
                .types(types -> types.register("chest", Chest::new))
                .start();
        assertThat(game.world().find("box")).isExactlyInstanceOf(Entity.class);
        assertThat(problems(game))
                .containsExactly(
                        "assets/start.tmx:3: warning: object 7 has the unknown type \"chst\"; did you mean \"chest\"? [unknown-type]");
    }

    @Test
    void aConstructorGetsItsServicesByClassOrByFunction() {
        QuestLog log = new QuestLog();
        Game game = new TestGame(folder)
                .objects("<object id='1' name='Ada' type='scribe'/><object id='2' name='Bo' type='clerk'/>")
                .setup()
                .service(QuestLog.class, log)
                .types(types -> {
                    types.register("scribe", Scribe.class);
                    types.register("clerk", services -> new Scribe(services.get(QuestLog.class)));
                })
                .start();
        assertThat(problems(game)).isEmpty();
        assertThat(log.lines).containsExactly("Ada", "Bo");
    }

    @Test
    void aSecondTypeOfOneNameIsRefused() {
        EntityRegistry registry = new EntityRegistry(new Services());
        registry.register("chest", Chest::new);
        assertThatThrownBy(() -> registry.register("Chest", Mimic::new))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("defined by both");
    }

    @Test
    void typesAreReplacedAndUnregisteredWhileTheGameRuns() {
        Game game = new TestGame(folder)
                .setup()
                .types(types -> types.register("chest", Chest::new))
                .start();
        Entity first = game.world().spawn("chest");
        game.registry().replace("chest", Mimic::new);
        assertThat(game.world().spawn("chest")).isExactlyInstanceOf(Mimic.class);
        assertThat(game.registry().unregister("CHEST")).isTrue();
        assertThatThrownBy(() -> game.world().spawn("chest")).hasMessageContaining("there is no type \"chest\"");
        assertThat(run(game, 1).world().all("chest")).hasSize(2).startsWith(first);
    }

    @Test
    void aGamesTypeReplacesABuiltInOneWithoutAWord() {
        EntityRegistry registry = new EntityRegistry(new Services());
        registry.registerBuiltIn(Chest.class);
        registry.register("chest", Mimic::new);
        assertThat(registry.find("chest").orElseThrow().construct()).isExactlyInstanceOf(Mimic.class);
        registry.unregister("chest");
        assertThat(registry.find("chest").orElseThrow().construct()).isExactlyInstanceOf(Chest.class);
    }

    @Test
    void lookupsTakeInSubtypes() {
        World world = new TestGame(folder)
                .setup()
                .types(types -> {
                    types.register(Chest.class);
                    types.register(Mimic.class);
                })
                .start()
                .world();
        Entity chest = world.spawn("chest");
        Mimic mimic = world.spawn(Mimic.class, Map.of());
        assertThat(world.all("chest")).containsExactly(chest, mimic);
        assertThat(world.all(Mimic.class)).containsExactly(mimic);
        assertThat(chest.is("mimic")).isFalse();
    }

    @Test
    void twoGamesInOneProcessShareNothing() {
        TestGame files = new TestGame(folder).objects("<object id='1' name='Ada' type='scribe'/>");
        QuestLog one = new QuestLog();
        QuestLog other = new QuestLog();
        Game first = files.setup()
                .service(QuestLog.class, one)
                .types(types -> types.register(Scribe.class))
                .start();
        Game second = files.setup()
                .service(QuestLog.class, other)
                .types(types -> types.register(Scribe.class))
                .start();
        first.registry().unregister("scribe");
        second.world().spawn("scribe", Map.of("name", "Bo"));
        assertThat(one.lines).containsExactly("Ada");
        assertThat(other.lines).containsExactly("Ada", "Bo");
    }

    @Test
    void aMissingServiceIsNamedAndTheObjectStaysAsScenery() {
        Game game = new TestGame(folder)
                .objects("<object id='1' type='scribe'/>")
                .setup()
                .types(types -> types.register(Scribe.class))
                .start();
        assertThat(problems(game)).singleElement().asString().contains("\"scribe\" cannot be made", "no QuestLog");
        assertThat(game.world().all()).singleElement().isExactlyInstanceOf(Entity.class);
    }
}
