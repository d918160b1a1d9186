package dev.tilewright.game.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.save.write.SaveWriter;
import dev.tilewright.tiled.Box;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Property;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.sim.Simulation;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandRunnerTest {
    private TestGame files;
    private Game game;

    /** A Java type with a field of each sort. */
    static final class Chest extends Entity {
        @Property
        int gold = 5;

        @Saved
        boolean open;
    }

    @BeforeEach
    void start(@TempDir Path folder) {
        files = new TestGame(folder)
                .objects(
                        "<object id='1' type='slime' name='Old Bob' x='1' y='2'/><object id='2' type='chest' name='box'/>")
                .file("mods/owls/mod.lua", "return { version = '1' }")
                .file("mods/owls/scripts/entities/owl.lua", "return entity {}")
                .script("slime", """
                        local Slime = entity { properties = { speed = 40, says = "", tint = { type = "color" }, loot = { "a" },
                          mood = { enum = { "calm", "angry" } }, guards = { type = "object" } } }
                        function Slime:init() self.health, self.bag = 3, { { weight = 1 } } end
                        return Slime""");
        game = open();
    }

    @Test
    void spawnsWithANameAndValuesOfEverySort() {
        assertThat(
                        say(
                                "spawn Slime 'Big Al' speed=4*2 mood=angry says=\"a = b\" guards=box loot={ 'x', 'y' } tint=#112233 width=10 @50,-60"))
                .isEqualTo("slime -1 \"Big Al\"");
        assertThat(say("with #-1 it.x, it.y, it.speed, it.mood, it.says, it.guards.id, it.loot, it.tint, it.health"))
                .isEqualTo("45, -60, 8, \"angry\", \"a = b\", 2, { \"x\", \"y\" }, \"#ff112233\", 3");
        assertThat(say("it")).isEqualTo("nil");
        assertThat(say("spawn slime sped=1 x=7 @50,60"))
                .endsWith("declares no property \"sped\"; did you mean \"speed\"?");
        assertThat(say("with #-2 it.x, it.y")).isEqualTo("7, 60");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            #1 speed 2.5              | it.speed          | 2.5
            "Old Bob" says it's "so"  | it.says           | "it's "so""
            #1 says 'a' .. 1          | it.says           | "a1"
            #1 guards #2              | it.guards.name    | "box"
            #1 guards nil             | it.guards         | nil
            #1 health 10 - 1          | it.health         | 9
            #1 bag.1.weight 4         | it.bag[1].weight  | 4
            #1 x 30                   | it.x              | 30
            #1 name Al                | it.name           | "Al"
            #1 body.vx 12             | it.body.vx        | 12
            box gold 7                | world:find("box").gold | 7
            """)
    void setsAField(String arguments, String question, String answer) {
        assertThat(say("set " + arguments)).isEmpty();
        assertThat(say("with #1 " + question)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            spawn @1,1               | write spawn TYPE
            spawn slme               | there is no type "slme"; did you mean "slime"?
            spawn slime speed=fast   | speed must be a number, but is "fast"
            spawn slime a b          | "b" is neither key=value nor the first name
            set #1 mood cross        | mood must be
            set #1 helth 1           | has no field "helth"; did you mean "health"?
            set #1 health lots       | lots is nil; put text in quotes
            set #1 x 0/0             | x
            set box gold 1.5         | gold must be a whole number
            set bx gold 1            | there is no entity "bx" on this map; did you mean "box"?
            set #1 speed             | write set ENTITY FIELD VALUE
            wrld.tick                | did you mean "world"?
            x = = 1                  | unexpected symbol
            """)
    void refusesAMistakeAndChangesNothing(String line, String message) {
        List<String> before = fields();
        ConsoleOutput answer = new CommandRunner(game).obey(line);
        assertThat(answer.failed()).isTrue();
        assertThat(answer.text()).contains(message);
        assertThat(fields()).isEqualTo(before);
        assertThat(game.problems().all()).isEmpty();
    }

    @Test
    void showsAndSetsAJavaTypesSavedFields() {
        say("set box open true");
        assertThat(fields()).contains("PROPERTIES gold 5", "STATE open true", "STATE bag { { weight = 1 } }");
    }

    @Test
    void aCommandsNameIsStillANameInLua() {
        say("set = { 1 } types = 2");
        assertThat(say("set[1] + types")).isEqualTo("3");
    }

    @Test
    void listsTypesWithTheirOwners() {
        assertThat(say("types").lines())
                .contains(
                        "door\t0 here\tbuilt in",
                        "slime\t1 here\tgame\tscripts/entities/slime.lua",
                        "owl\t0 here\tmod owls\tmods/owls/scripts/entities/owl.lua");
        assertThat(say("types owls")).hasLineCount(1);
    }

    @Test
    void completesCommandsTypesPropertiesAndLua() {
        Completion completion = new Completion(game, Map.of("step", List.of()));
        Function<String, List<String>> tab =
                line -> completion.of(line, game.world().first("slime"));
        assertThat(tab.apply("st")).containsExactly("step ", "string");
        assertThat(tab.apply("spawn sl")).containsExactly("spawn slime ");
        assertThat(tab.apply("spawn slime Al s")).containsExactly("spawn slime Al says=", "spawn slime Al speed=");
        assertThat(tab.apply("spawn slime mood=a")).containsExactly("spawn slime mood=angry ");
        assertThat(tab.apply("set \"Old")).containsExactly("set \"Old Bob\" ");
        assertThat(tab.apply("set box go")).containsExactly("set box gold ");
        assertThat(tab.apply("x = it.hea")).containsExactly("x = it.health");
    }

    @Test
    void theInputAloneRepeatsWhatTheConsoleDid() {
        Play play = new Play(game);
        List<String> recorded = new ArrayList<>();
        play.listen(new Play.Listener() {
            @Override
            public void ticked(Play ticked, InputFrame frame) {
                recorded.add(frame.encode());
            }
        });
        for (String line : List.of(
                "spawn slime Zoë @5,6", "set Zoë speed math.random(99)", "with box -- a\nit.x = 9", "remove #1")) {
            game.controls().command(line);
            play.tick();
        }
        List<String> played = fields();
        assertThat(played).contains("ENTITY name \"Zoë\"", "ENTITY x 9").doesNotContain("ENTITY name \"Old Bob\"");

        game = open();
        Play replay = new Play(game);
        replay.feed(tick -> InputFrame.decode(recorded.get((int) tick - 1)));
        replay.run(recorded.size());
        assertThat(fields()).isEqualTo(played);
    }

    /** Looking is not recorded, so a replay would go astray if it left any trace. */
    @Test
    void lookingChangesNothing() {
        Game unseen = TestGame.run(open(), 2);
        game.tick();
        fields();
        game.world().inRadius(0, 0, 99);
        Simulation.of(game.world()).map().collision().queries().shapesIn(new Box(0, 0, 99, 99), (corners, kind) -> {});
        Completion completion = new Completion(game, Map.of());
        for (Entity entity : game.world().all()) {
            assertThat(completion.of("it.body.v", entity)).containsExactly("it.body.vx", "it.body.vy");
            assertThat(completion.of("it.sprite:pl", entity)).contains("it.sprite:play");
            assertThat(completion.of("it.properties.", entity)).isNotNull();
        }
        game.tick();
        assertThat(new String(SaveWriter.save(game, ""), StandardCharsets.UTF_8))
                .isEqualTo(new String(SaveWriter.save(unseen, ""), StandardCharsets.UTF_8));
        assertThat(game.hash()).isEqualTo(unseen.hash());
    }

    private Game open() {
        return files.setup()
                .types(registry -> registry.register("chest", Chest::new))
                .start();
    }

    private String say(String line) {
        ConsoleOutput answer = new CommandRunner(game).obey(line);
        assertThat(answer.failed()).as(answer.text()).isFalse();
        return answer.text();
    }

    private List<String> fields() {
        return game.world().all().stream()
                .flatMap(entity -> new EntityFieldView(game, entity).fields().stream())
                .map(field -> field.part() + " " + field.path() + " " + Literals.write(field.value()))
                .toList();
    }
}
