package dev.tilewright.gdx.internal.menu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MenuStackTest {
    private final List<String> chosen = new ArrayList<>();
    private Game game;
    private MenuStack menus;
    private double level = 1;

    @BeforeEach
    void open(@TempDir Path folder) {
        game = new TestGame(folder).start();
        menus = new MenuStack(new Theme(game.settings()), sound -> {});
        menus.open(new Menu(Menu.MenuKind.TITLE, "Title")
                .add(MenuItem.note("A note"))
                .add(MenuItem.slider("Level", () -> level, to -> level = to))
                .add(MenuItem.button("Last", () -> chosen.add("last")))
                .addFirst(MenuItem.button("First", () -> chosen.add("first"))));
    }

    @Test
    void padsAndBoundKeysWorkItRoundTheEndsAndPastNotes() {
        tap("pad:a", "pad:stick-up", "e", "s", "enter", "pad:down", "pad:right", "a", "pad:left");
        assertThat(chosen).containsExactly("first", "last", "first");
        assertThat(level).isEqualTo(0.8);
    }

    @Test
    void aHeldDirectionRepeatsAfterAWhile() {
        tap("down");
        menus.press("left", game.input().bindings());
        menus.update(0.3);
        assertThat(level).isEqualTo(0.9);
        menus.update(0.2);
        menus.update(0.1);
        menus.release("left");
        menus.update(1);
        assertThat(level).isEqualTo(0.7);
    }

    @Test
    void backLeavesAnyMenuButTheTitleAndAPromptTakesAnyButtonOrGivesUp() {
        menus.open(new Menu("Empty"));
        menus.open(new Menu("Prompt").capturing(chosen::add));
        tap("pad:b");
        menus.open(new Menu("Prompt").capturing(chosen::add));
        menus.update(7);
        assertThat(menus.top().title).isEqualTo("Empty");
        tap("down", "enter", "pad:b", "escape");
        assertThat(menus.top().title).isEqualTo("Title");
        assertThat(chosen).containsExactly("pad:b");
    }

    private void tap(String... buttons) {
        for (String button : buttons) {
            menus.press(button, game.input().bindings());
            menus.release(button);
        }
    }
}
