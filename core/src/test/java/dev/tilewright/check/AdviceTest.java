package dev.tilewright.check;

import static dev.tilewright.check.Findings.expect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A beginner's usual mistakes are found, and their messages say what to do. */
class AdviceTest {
    private TestGame game;

    @BeforeEach
    void writeGame(@TempDir Path folder) {
        game = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2' }")
                .objects("");
    }

    @Test
    void theSyntaxOfOtherLanguages() {
        game.script("a", "if x != 1 then end")
                .script("b", "if x && y then end")
                .script("c", "self.x += 1")
                .script("d", "// a note")
                .script("e", "if x = 1 then end")
                .script("f", "if x then");
        expect(
                game,
                "a.lua:1: error: 'then' expected near '!'; Lua writes != as ~=",
                "b.lua:1…&& as and",
                "c.lua:1…x = x + 1",
                "d.lua:1…a comment begins with --",
                "e.lua:1…a comparison is written ==",
                "f.lua:1…near <eof> [syntax-error]");
    }

    @Test
    void aTypeWithNoScriptAndASystemOnAMap() {
        game.file("scripts/systems/night.lua", "return entity {}")
                .objects("<object id='1' type='lamp'/>\n<object id='2' type='night'/>");
        expect(game, "\"lamp\"; no script in scripts/entities has that name", "\"night\"; that is a system");
    }

    @Test
    void aStoryNamedWithoutItsFolder() {
        game.file("assets/mara.yarn", "title: Start\n---\nHello.\n===\n")
                .script("mara", "return entity { init = function() ui:story('mara.yarn') end }");
        expect(game, "mara.lua:1: error…did you mean \"assets/mara.yarn\"? [missing-file]");
    }

    @Test
    void aKeyInPlaceOfAnAction() {
        game.script("bat", "return entity { update = function() print(input:pressed('e')) end }");
        expect(game, "\"e\" is not bound in scripts/game.lua; give it keys there");
    }

    @Test
    void aDoorWithNowhereToGoUnlessItHasAnotherUse() {
        game.objects("<object id='1' type='door'/><object id='2' type='door' name='porch'/>"
                + door(3, "name='refusal' value='Shut.'"));
        expect(game, "warning: door 1 leads nowhere");
        game.script("wizard", "return entity { init = function() world:first('door').map = world.map end }");
        expect(game);
    }

    @Test
    void mapsOutsideAssetsAreCheckedIfDoorsLeadToThem() {
        game.objects(door(1, "name='map' type='file' value='../beach.tmx'"))
                .objects("beach.tmx", door(1, "name='map' value='cove.tmx'"))
                .objects("cove.tmx", door(1, "name='map' value='beach.tmx'") + door(2, "name='map' value='start.tmx'"))
                .objects("sketch.tmx", "<object id='1' type='dragon'/>");
        expect(game, "cove.tmx:…door 2 leads to \"start.tmx\"…did you mean \"assets/start.tmx\"?");
    }

    @Test
    void aPathWithNoFolderOrEndingNamesTheFileInPlay() {
        game.objects("assets/caves/deep.tmx", "")
                .file("assets/roar.wav", "")
                .file("assets/mara.yarn", "title: Start\n---\nHello.\n===\n")
                .script("bat", "return entity { init = function() sound:play('roar') ui:story('mara.yarn') end }")
                .objects(door(1, "name='map' value='deep.tmx'") + "<object id='2' type='bat'/>");
        assertThat(String.join("\n", TestGame.problems(game.start())))
                .contains(
                        "did you mean \"assets/caves/deep.tmx\"?",
                        "did you mean \"assets/roar.wav\"?",
                        "did you mean \"assets/mara.yarn\"?");
    }

    private static String door(int id, String property) {
        return "<object id='" + id + "' type='door'><properties><property " + property + "/></properties></object>";
    }
}
