package dev.tilewright.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tilewright.problem.ProblemException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ConsoleTest extends ScriptTest {
    private Console console;

    @BeforeEach
    void open() {
        type("slime", "", "function T:init() self.health = 3 end function T:heal() end");
        place("slime");
        console = new Console(play(0).scripts().owners().get(0));
    }

    @Test
    void showsExpressionsAndRunsStatements() {
        assertEquals("", console.evaluate("s = world:find('slime') t = { 1, { a = 'é' } } t[3] = t"));
        assertEquals("slime 1 \"slime\", 3, nil", console.evaluate("s, s.health, s.mana"));
        assertEquals("{ 1, { a = \"é\" }, { 1, { … }, { … } } }", console.evaluate("t"));
    }

    @Test
    void throwsErrorsAsProblems() {
        assertEquals(
                "console:1: error: attempt to index global 'wrld' (a nil value); did you mean \"world\"? [script-error]",
                assertThrows(ProblemException.class, () -> console.evaluate("wrld.tick"))
                        .getMessage());
        assertEquals(
                "syntax-error",
                assertThrows(ProblemException.class, () -> console.evaluate("x = = 1"))
                        .problem()
                        .code());
    }

    @Test
    void completesGlobalsFieldsAndMethods() {
        console.evaluate("s = world:find('slime')");
        assertEquals(List.of("print(world"), console.complete("print(wor"));
        assertEquals(List.of("world.camera:follow"), console.complete("world.camera:fol"));
        assertEquals(List.of("s.health", "s.height"), console.complete("s.he"));
        assertEquals(List.of("s:heal"), console.complete("s:he"));
        assertEquals(List.of(), console.complete("nothing.he"));
    }
}
