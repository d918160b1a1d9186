package dev.tilewright.gdx.internal.menu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.world.widget.Widget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The handlers that only Java's description of a screen has. */
@ExtendWith(Desk.Scene2d.class)
class JavaWidgetsTest {
    private final List<String> heard = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void aDropCountsFromZeroAndSwapsUnlessItIsDealtWith() {
        List<String> bag = Arrays.asList("Hoe", "Kale", "Axe");
        Desk desk = open(Widget.of("grid")
                .with("id", "bag")
                .with("items", bag)
                .with("drag", true)
                .onDrop((from, i, to, j) -> heard.add(from.get(i) + " on " + to.get(j)) && j == 2));
        drag(desk, "bag:1", "bag:2");
        drag(desk, "bag:1", "bag:3");
        assertThat(heard).containsExactly("Hoe on Kale", "Kale on Axe");
        assertThat(bag).containsExactly("Kale", "Hoe", "Axe");
    }

    @Test
    void aLabelFollowsItsSupplierAndTheRightButtonIsAnAltClick() {
        Desk desk = open(Widget.column(
                Widget.label(() -> "Heard " + heard),
                Widget.button("Wish", () -> heard.add("left")).on("onAltClick", () -> heard.add("right"))));
        assertThat(desk.point("Wish").tap("mouse:right mouse:left").written).containsKey("Heard [right, left]");
    }

    @Test
    void aCanvasIsToldItsSize() {
        open(Widget.column(Widget.of("canvas")
                .with("width", 40)
                .with("height", 30)
                .drawnBy((canvas, x, y, width, height) -> heard.add(width + " by " + height))));
        assertThat(heard).containsOnly("40.0 by 30.0");
    }

    private Desk open(Widget widget) {
        Desk desk = new Desk(new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2' }")
                .start());
        desk.game.ui().open(widget);
        assertThat(TestGame.problems(desk.frames(2).game)).isEmpty();
        return desk;
    }

    private static void drag(Desk desk, String from, String to) {
        desk.point(from).hold("mouse:left");
        desk.point(to).frame().release("mouse:left");
        desk.frames(2);
    }
}
