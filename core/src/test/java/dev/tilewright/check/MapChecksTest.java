package dev.tilewright.check;

import static dev.tilewright.check.Findings.expect;

import dev.tilewright.TestGame;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapChecksTest {
    private TestGame game;
    private int lastId;

    @BeforeEach
    void writeGame(@TempDir Path folder) {
        game = new TestGame(folder)
                .file("assets/roar.wav", "")
                .objects("assets/cave.tmx", "<object id=\"1\" name=\"mouth\"/>\n")
                .script("chest", "return entity { properties = { gold = { type = 'int', required = true } } }")
                .script("slime", """
                        local Slime = entity { properties = {
                          speed = 40, hp = 3, maxSpeed = 1, mood = { enum = { "calm", "angry" } },
                          guards = { type = "object", of = "chest" }, voice = { type = "file" },
                        } }
                        function Slime:init() print(self.properties.speeds) end
                        return Slime
                        """);
    }

    @Test
    void anotherSpellingIsASlipOnlyWhereTheEngineDoesNotReadIt() {
        game.objects(object("", "one_way:bool=true")
                + object("moving_platform", "One Way:bool=true")
                + object("slime", "Solid:bool=true")
                + object("slime", "Persistent:bool=true"));
        expect(game, "start.tmx:6…did you mean \"persistent\"?");
    }

    @Test
    void unknownTypesAndMisspeltPropertiesNameTheNearest() {
        game.objects(object("slme")
                + object("slime", "sped=1")
                + object("slime", "Mood=calm")
                + object("slime", "hpp=1")
                + object("door", "mpa=cave")
                + object("", "soild:bool=true"));
        expect(
                game,
                "start.tmx:3: warning…did you mean \"slime\"? [unknown-type]",
                "start.tmx:4: warning…did you mean \"speed\"? [unknown-property]",
                "start.tmx:5…did you mean \"mood\"?",
                "start.tmx:6…did you mean \"hp\"?",
                "start.tmx:7…did you mean \"map\"?",
                "start.tmx:8…did you mean \"solid\"?");
    }

    @Test
    void aDesignersOwnPropertiesAreFine() {
        game.objects(object("slime", "note=x", "food=x", "speed2=1", "minSpeed=1", "speeds=1", "xp=3", "author=me")
                + object("slime", "speed=1", "seed=7")
                + object("", "sketch:file=../../sketch.png", "page:file=https://example.org/a", "sold:bool=true")
                + object("Slime", "mood=Angry", "voice:file=", "guards:object=0"));
        expect(game);
    }

    @Test
    void wrongMissingAndDanglingValuesAreErrors() {
        game.objects(object("slime", "speed=fast")
                + object("slime", "mood=angyr")
                + object("chest")
                + object("slime", "guards:object=99")
                + object("slime", "guards:object=1")
                + object("", "next:object=98"));
        expect(
                game,
                ":3: error…must be a number…[wrong-value]",
                ":4: error…did you mean \"angry\"? [wrong-value]",
                ":5: error…\"gold\" [missing-property]",
                ":6: error…object 99…[missing-object]",
                ":7: error…of the type \"chest\"…[wrong-value]",
                ":8: warning…object 98…[missing-object]");
    }

    @Test
    void doorsMustLeadSomewhere() {
        game.script("portal", "return entity { properties = { map = { type = 'file' }, arrival = '' } }")
                .objects(object("door", "map:file=cvae.tmx")
                        + object("door", "map:file=cave.tmx", "arrival=muoth")
                        + object("door", "arrival=mouth")
                        + object("door", "map:file=roar.wav")
                        + object("door", "map=Cave")
                        + object("portal", "map:file=cave.tmx", "arrival=exit")
                        + object("portal", "map:file=gone.tmx")
                        + object("door", "map=cave", "arrival=mouth"));
        expect(
                game,
                ":3: error…did you mean \"assets/cave.tmx\"? [missing-map]",
                ":4: error…did you mean \"mouth\"? [missing-arrival]",
                ":5: error…[missing-arrival]",
                ":6: error…[missing-map]",
                ":7: warning…[letter-case]",
                ":8: warning…[missing-arrival]",
                ":9: error…[missing-file]");
    }

    @Test
    void filesMustExistAsTheyAreSpelt() {
        game.objects(object("slime", "voice:file=raor.wav")
                        + object("slime", "voice:file=Roar.wav")
                        + object("slime", "voice=assets/gone.wav")
                        + object("slime", "voice:file=../../far.wav")
                        + object("", "portrait:file=gone.png")
                        + object("slime", "voice:file=roar.wav"))
                .map("assets/town.tmx", "<tileset firstgid=\"1\" source=\"gone.tsx\"/>\n");
        expect(
                game,
                ":3: error…did you mean \"assets/roar.wav\"? [missing-file]",
                ":4: warning…\"assets/roar.wav\"…[letter-case]",
                ":5: error…[missing-file]",
                ":6: error…outside the game's folder",
                ":7: warning…[missing-file]",
                "town.tmx:2: warning…[missing-file]");
    }

    @Test
    void sensorsMustNameWhatExists() {
        game.objects(object("sign", "action=acton")
                + object("trigger", "by=slme")
                + object("trigger", "call=opne", "target:object=4")
                + object("door"));
        expect(
                game,
                ":3:…did you mean \"action\"? [unknown-action]",
                ":4:…did you mean \"slime\"? [unknown-type]",
                ":5:…did you mean \"open\"? [unknown-method]");
    }

    @Test
    void aBrokenFileHidesNoOtherProblemAndCausesNone() {
        game.file("assets/a.tmx", "<map").script("bat", "return entity {").objects(object("bat") + object("chest"));
        expect(
                game,
                "a.tmx:1: error…[broken-map]",
                "start.tmx:4…[missing-property]",
                "bat.lua:1: error…[syntax-error]");
    }

    @Test
    void modsAndMapsBesideTheStartMapAreChecked() {
        game.file("scripts/game.lua", "return { start = 'levels/one.tmx' }")
                .objects("levels/one.tmx", "")
                .objects("levels/two.tmx", object("chest"))
                .file("mods/imps/mod.lua", "return { version = '1.0' }")
                .file("mods/imps/scripts/entities/imp.lua", "return entity { tuoch = function() end }")
                .objects("mods/imps/assets/pit.tmx", object("imq"));
        expect(
                game,
                "levels/two.tmx:3…[missing-property]",
                "mods/imps/assets/pit.tmx:3…did you mean \"imp\"?",
                "mods/imps/scripts/entities/imp.lua:1…did you mean \"touch\"?");
    }

    @Test
    void aGameAddsAPassAsOneClass() {
        game.file("scripts/java/Named.java", """
                        import dev.tilewright.check.*;
                        @CheckPass
                        class Named implements Check {
                            public void run(Inspection inspection) {
                                inspection.maps().forEach(map -> map.objects().stream()
                                    .filter(object -> object.name().isEmpty())
                                    .forEach(object -> inspection.problems().warning("nameless", object.location(), "name it")));
                                throw new IllegalStateException("oops");
                            }
                        }
                        """).objects(object("slime"));
        expect(game, "start.tmx:3: warning: name it [nameless]", "scripts/java/Named.java:8: error…oops");
    }

    /** One line of a map. A property is {@code name=value} or {@code name:type=value}. */
    private String object(String type, String... properties) {
        StringBuilder xml = new StringBuilder("<object id=\"" + ++lastId + "\" type=\"" + type + "\"><properties>");
        for (String property : properties) {
            xml.append(
                    property.replaceFirst("(\\w+):?(\\w*)=(.*)", "<property name=\"$1\" type=\"$2\" value=\"$3\"/>"));
        }
        return xml + "</properties></object>\n";
    }
}
