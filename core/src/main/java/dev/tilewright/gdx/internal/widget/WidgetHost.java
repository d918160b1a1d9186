package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.theme.Theme;
import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.internal.input.UiEvent;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.view.RichCanvas;
import dev.tilewright.world.internal.widget.OpenScreens;
import dev.tilewright.world.internal.widget.ScreenState;
import dev.tilewright.world.internal.widget.WidgetEvents;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What all the widgets of one game in a window share. */
public final class WidgetHost {
    private static final Set<String> RIGHT_TO_LEFT =
            Set.of("ar", "ckb", "dv", "fa", "he", "iw", "ps", "sd", "ug", "ur", "yi");

    public final Game game;
    public final Theme theme;
    final OpenScreens screens;
    final ViewLimits limits = new ViewLimits();

    /** Counts the changes of language, pictures and buttons, after which every widget is measured again. */
    int generation;

    /** Whether the frame is a picture by itself, in which no screen should be half faded in. */
    public boolean isStill;

    boolean mirrored;
    double width;
    double height;
    double seconds;

    /** What is drawn above or below these is cut off. */
    double clipTop = Double.NEGATIVE_INFINITY;

    double clipBottom = Double.POSITIVE_INFINITY;

    private final Consumer<String> sounds;
    private @Nullable RichCanvas canvas;

    public WidgetHost(Game game, Theme theme, Consumer<String> sounds) {
        this.game = game;
        this.theme = theme;
        this.sounds = sounds;
        screens = game.ui().screens();
        remeasure();
    }

    /** Begins a frame, on a canvas in the view's pixels. */
    public void begin(RichCanvas view, double now) {
        if (view.width() != width || view.height() != height) {
            width = view.width();
            height = view.height();
            remeasure();
        }
        canvas = view;
        seconds = now;
        limits.beginFrame();
    }

    /** Nothing can be measured, and so nothing worked, before the first frame. */
    public boolean isReady() {
        return canvas != null;
    }

    public RichCanvas canvas() {
        return Objects.requireNonNull(canvas);
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    /** Whether the language is written from right to left. */
    public boolean isMirrored() {
        return mirrored;
    }

    public int generation() {
        return generation;
    }

    /** Has every text translated and every widget measured again. */
    public void remeasure() {
        generation++;
        Simulation.of(game.world()).richTexts.labelButtons(game.input()::label);
        mirrored = RIGHT_TO_LEFT.contains(game.ui().translations().chosen().split("-", 2)[0]);
    }

    /** Makes texts the player's own and the game unchangeable, or no longer. Returns how it was. */
    public boolean setDrawing(boolean drawing) {
        Simulation simulation = Simulation.of(game.world());
        boolean was = simulation.isDrawing();
        simulation.setDrawing(drawing);
        return was;
    }

    /** Draws a style's background and border. The corners of a plain border are cut off. */
    public void drawBox(WidgetStyle style, double x, double y, double across, double down) {
        int line = style.border.isSet() ? theme.line : 0;
        if (!style.picture.isEmpty()) {
            canvas().panel(style.picture, style.slice, x, y, across, down);
        }
        fill(x + line, y + line, across - 2 * line, down - 2 * line, style.fill);
        fill(x + line, y + line, across - 2 * line, down - 2 * line, style.overlay);
        fill(x + line, y, across - 2 * line, line, style.border);
        fill(x + line, y + down - line, across - 2 * line, line, style.border);
        fill(x, y + line, line, down - 2 * line, style.border);
        fill(x + across - line, y + line, line, down - 2 * line, style.border);
    }

    /** Draws a small triangle whose base has its middle at a point, and which points one way along one axis. */
    public void drawArrow(double x, double y, int dx, int dy, Color color) {
        int half = Math.max(2, theme.size / 3);
        for (int step = 0; step < half; step++) {
            double reach = half - step;
            double along = dx + dy > 0 ? step : -step - 1;
            if (dx == 0) {
                fill(x - reach, y + along, 2 * reach, 1, color);
            } else {
                fill(x + along, y - reach, 1, 2 * reach, color);
            }
        }
    }

    void fill(double x, double y, double across, double down, Color color) {
        if (color.isSet() && across > 0 && down > 0) {
            canvas().rectangle(x, y, across, down, color);
        }
    }

    /** Draws the bar beside what scrolls, of which a share shows from a share on. */
    void drawScrollBar(double x, double y, double down, double from, double share) {
        double thumb = Math.max(Math.min(down, theme.size / 2.0), Math.rint(down * share));
        fill(x, y, scrollBarWidth(), down, theme.border);
        fill(x, y + Math.rint((down - thumb) * from / (1 - share)), scrollBarWidth(), thumb, theme.accent);
    }

    /** Whether a pointer is on a scroll bar, or within half its width of it. */
    boolean isOnScrollBar(double barLeft, double pointX) {
        return Math.abs(pointX - barLeft - scrollBarWidth() / 2) <= scrollBarWidth();
    }

    double scrollBarWidth() {
        return 2 * theme.line;
    }

    void clip(double top, double bottom) {
        clipTop = top;
        clipBottom = bottom;
        if (Double.isInfinite(top)) {
            canvas().unclip();
        } else {
            canvas().clipTo(0, top, width, bottom - top);
        }
    }

    void play(String sound) {
        if (!sound.isEmpty()) {
            sounds.accept(sound);
        }
    }

    /** The game's screens hear of an event in the next tick, so that a recording has it. The engine's own hear at once. */
    void send(ScreenState screen, UiEvent event) {
        if (screen.number() == 0) {
            WidgetEvents.receive(screen, event);
            screens.changed();
        } else {
            game.controls().send(event);
        }
    }

    /** Whether events are on their way, so that the game's values are behind what the player has done. */
    boolean isWaiting() {
        return game.controls().hasEvents();
    }
}
