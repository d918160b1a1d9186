package dev.tilewright.gdx.internal.menu;

import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.ui.Translations;
import dev.tilewright.world.view.Canvas;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The open menus, of which the last shows and is worked by keys, pads and the pointer. */
public final class MenuStack {
    private static final double FIRST_REPEAT = 0.4;
    private static final double NEXT_REPEAT = 0.09;

    /** A prompt gives up by itself, since a player with only a pad has no button left to cancel it with. */
    private static final double PROMPT_SECONDS = 6;

    private final Deque<Menu> menus = new ArrayDeque<>();
    private Theme theme;
    private final Consumer<String> sounds;
    private @Nullable MenuView view;
    private String held = "";
    private Move heldMove = Move.UP;
    private double untilRepeat;
    private double shownFor;
    private boolean dragging;
    private double pointerX = Double.NaN;
    private double pointerY;

    /** These buttons work whatever has been rebound, and beside them those of the action. */
    private enum Move {
        UP("up", "up", "pad:up", "pad:stick-up", "mouse:wheel-up"),
        DOWN("down", "down", "pad:down", "pad:stick-down", "mouse:wheel-down"),
        LEFT("left", "left", "pad:left", "pad:stick-left"),
        RIGHT("right", "right", "pad:right", "pad:stick-right"),
        CONFIRM(Bindings.ACTION, "enter", "numpad-enter", "space", "pad:a"),
        BACK(Bindings.PAUSE, "escape", "backspace", "pad:b", "mouse:right");

        final String action;

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        final List<String> buttons;

        Move(String action, String... buttons) {
            this.action = action;
            this.buttons = List.of(buttons);
        }

        static @Nullable Move of(String button, Bindings bindings) {
            Move bound = null;
            for (Move move : values()) {
                if (move.buttons.contains(button)) {
                    return move;
                }
                bound = bound == null && bindings.works(move.action, button) ? move : bound;
            }
            return bound;
        }
    }

    public MenuStack(Theme theme, Consumer<String> sounds) {
        this.theme = theme;
        this.sounds = sounds;
    }

    /** Menus that open from now on have this look. */
    public void restyle(Theme look) {
        theme = look;
    }

    public @Nullable Menu top() {
        return menus.peekLast();
    }

    /** Whether the menu that the others were opened from is of this kind. */
    public boolean beganWith(Menu.MenuKind kind) {
        return !menus.isEmpty() && menus.getFirst().kind() == kind;
    }

    public void open(Menu menu) {
        menu.move(1);
        menus.addLast(menu);
        changed();
    }

    public void back() {
        menus.pollLast();
        changed();
    }

    public void closeAll() {
        menus.clear();
        changed();
    }

    public void press(String button, Bindings bindings) {
        Menu menu = menus.getLast();
        Move move = Move.of(button, bindings);
        if (menu.capture != null) {
            back();
            menu.capture.accept(button);
        } else if (button.equals("mouse:left")) {
            click(menu);
        } else if (move != null) {
            held = move == Move.CONFIRM || move == Move.BACK ? "" : button;
            heldMove = move;
            untilRepeat = FIRST_REPEAT;
            make(move, menu);
        }
    }

    public void release(String button) {
        held = held.equals(button) ? "" : held;
        dragging &= !button.equals("mouse:left");
    }

    /** The pointer is at a point of the view. */
    public void point(double x, double y) {
        // A window that opens under a resting pointer reports it once, which must not take the selection off Continue.
        boolean resting = Double.isNaN(pointerX);
        pointerX = x;
        pointerY = y;
        Menu menu = top();
        if (resting || menu == null || view == null || !view.shows(menu)) {
            return;
        }
        MenuItem entry = menu.selection();
        int pointed = view.entryAt(x, y);
        if (dragging && entry != null && entry.slide != null) {
            entry.slide.accept(view.levelAt(x));
        } else if (pointed >= 0 && pointed != menu.selected) {
            menu.selected = pointed;
            sounds.accept(theme.moveSound);
        }
    }

    /** Repeats a direction that is held. */
    public void update(double seconds) {
        Menu menu = top();
        shownFor += seconds;
        untilRepeat -= seconds;
        if (menu != null && menu.capture != null && shownFor > PROMPT_SECONDS) {
            back();
        } else if (menu != null && !held.isEmpty() && untilRepeat <= 0) {
            untilRepeat = NEXT_REPEAT;
            make(heldMove, menu);
        }
    }

    public void draw(Canvas canvas, Translations words) {
        Menu menu = top();
        if (menu != null) {
            view = new MenuView(menu, theme, words, canvas);
            view.draw();
        }
    }

    private void click(Menu menu) {
        if (view == null || !view.shows(menu) || view.entryAt(pointerX, pointerY) < 0) {
            return;
        }
        dragging = view.levelAt(pointerX) > -0.1 && menu.entries.get(menu.selected).slide != null;
        point(pointerX, pointerY);
        make(Move.CONFIRM, menu);
    }

    private void make(Move move, Menu menu) {
        MenuItem entry = menu.selection();
        if (move == Move.UP || move == Move.DOWN) {
            menu.move(move == Move.UP ? -1 : 1);
            sounds.accept(theme.moveSound);
        } else if (move == Move.BACK && menu.kind() != Menu.MenuKind.TITLE && menu.kind() != Menu.MenuKind.ENDING) {
            back();
        } else if (move == Move.CONFIRM && entry != null && entry.action != null) {
            sounds.accept(theme.selectSound);
            entry.action.run();
        } else if ((move == Move.LEFT || move == Move.RIGHT) && entry != null && entry.step != null) {
            held = entry.slide == null ? "" : held;
            entry.step.accept(move == Move.LEFT ? -1 : 1);
            sounds.accept(theme.moveSound);
        }
    }

    private void changed() {
        held = "";
        dragging = false;
        shownFor = 0;
    }
}
