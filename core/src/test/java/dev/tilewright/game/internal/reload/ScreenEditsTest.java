package dev.tilewright.game.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Screens that are open while their scripts are edited. */
class ScreenEditsTest extends Editing {
    private static final String A = "scripts/entities/a.lua";
    private static final String FORM = """
            function T:init() ui:open(self, "form") end
            function T:form() return { pause = true, %s { "field", id = "name", onSubmit = function(text) print("%s " .. text) end } } end""";

    @Test
    void aScreenTakesItsNewWidgetsAndKeepsWhatWasEntered() {
        files.objects(object(1, "a", 0, "")).file(A, type("", FORM.formatted("", "old")));
        start();
        play.game().controls().type("Ann");
        play.tick();
        save(A, type("", FORM.formatted("{ 'lable' },", "broken")));
        assertThat(problems()).singleElement().asString().contains(A, "did you mean \"label\"");
        save(A, type("", FORM.formatted("{ 'label' },", "new")));
        play.game().controls().type("\n");
        play.tick();
        assertThat(files.printed).containsExactly("new Ann");
        assertThat(problems()).isEmpty();
    }
}
