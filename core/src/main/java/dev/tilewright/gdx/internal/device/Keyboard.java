package dev.tilewright.gdx.internal.device;

import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.InputAdapter;
import dev.tilewright.world.internal.input.Button;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names the keys and mouse buttons of libGDX's events. */
public final class Keyboard extends InputAdapter {
    private static final List<String> MOUSE =
            List.of("mouse:left", "mouse:right", "mouse:middle", "mouse:back", "mouse:forward");

    /** What the keys that have a word for a name type on a US keyboard. */
    private static final String US_SIGNS = ",.-=/\\;'`[]";

    private static final List<String> SIGN_KEYS = List.of(
            "comma period minus equals slash backslash semicolon apostrophe grave leftbracket rightbracket".split(" "));

    /** More in one event are a wheel that spins freely. */
    private static final int MOST_NOTCHES = 10;

    private final ButtonListener listener;
    private final PointerListener pointer;

    /** The part of a notch that a trackpad has scrolled so far. */
    private double scroll;

    /** Hears where the pointer is, in the window's coordinates, before any button that is pressed there. */
    @FunctionalInterface
    public interface PointerListener {
        void point(int x, int y);
    }

    public Keyboard(ButtonListener listener, PointerListener pointer) {
        this.listener = listener;
        this.pointer = pointer;
    }

    /** The name of a key, unless it is one that cannot be bound. */
    public static @Nullable String nameOf(int key) {
        KeyboardLayout layout = KeyboardLayout.current();
        if (layout != null && layout.scancodeOf(key) > 0) {
            return Button.SCANCODE + layout.scancodeOf(key);
        }
        String name =
                switch (key) {
                    case Keys.BACKSPACE -> "backspace";
                    case Keys.FORWARD_DEL -> "delete";
                    case Keys.COMMA -> "comma";
                    case Keys.PERIOD -> "period";
                    case Keys.MINUS -> "minus";
                    case Keys.EQUALS -> "equals";
                    case Keys.SLASH -> "slash";
                    case Keys.BACKSLASH -> "backslash";
                    case Keys.SEMICOLON -> "semicolon";
                    case Keys.APOSTROPHE -> "apostrophe";
                    case Keys.GRAVE -> "grave";
                    case Keys.LEFT_BRACKET -> "leftbracket";
                    case Keys.RIGHT_BRACKET -> "rightbracket";
                    case Keys.NUMPAD_ADD -> "numpad-plus";
                    case Keys.NUMPAD_SUBTRACT -> "numpad-minus";
                    case Keys.NUMPAD_MULTIPLY -> "numpad-times";
                    case Keys.NUMPAD_DIVIDE -> "numpad-divide";
                    case Keys.NUMPAD_DOT -> "numpad-dot";
                    case Keys.NUMPAD_ENTER -> "numpad-enter";
                    case Keys.NUMPAD_EQUALS -> "numpad-equals";
                    case Keys.SYM -> "super";
                    case Keys.PRINT_SCREEN -> "printscreen";
                    case Keys.WORLD_1 -> "world1";
                    case Keys.WORLD_2 -> "world2";
                    default ->
                        key < 0 || key > Keys.MAX_KEYCODE
                                ? ""
                                : String.valueOf(Keys.toString(key))
                                        .toLowerCase(Locale.ROOT)
                                        .replace(" ", "")
                                        .replace("-", "");
                };
        return Button.NAMES.contains(name) ? name : null;
    }

    /** What is written on a button of this machine. Digits keep their names, though French ones need Shift. */
    public static String label(Button button) {
        KeyboardLayout layout = KeyboardLayout.current();
        String name = button.name();
        String typed = layout == null ? null : layout.typedBy(keyOf(name, layout));
        if (typed == null
                || typed.isBlank()
                || (SIGN_KEYS.contains(name) && US_SIGNS.indexOf(typed) == SIGN_KEYS.indexOf(name))) {
            return button.label();
        }
        String capital = typed.toUpperCase(Locale.ROOT);
        return capital.length() == typed.length() ? capital : typed;
    }

    private static int keyOf(String name, KeyboardLayout layout) {
        if (name.startsWith(Button.SCANCODE)) {
            return layout.keyWithScancode(Integer.parseInt(name.substring(Button.SCANCODE.length())));
        }
        return TypingKeys.BY_NAME.getOrDefault(name, Keys.UNKNOWN);
    }

    private static final class TypingKeys {
        static final Map<String, Integer> BY_NAME = new HashMap<>();

        static {
            for (int key = 0; key <= Keys.MAX_KEYCODE; key++) {
                String name = nameOf(key);
                if (name != null && (name.matches("[a-z]|world.") || SIGN_KEYS.contains(name))) {
                    BY_NAME.put(name, key);
                }
            }
        }
    }

    @Override
    public boolean keyDown(int key) {
        return tell(nameOf(key), 1);
    }

    @Override
    public boolean keyUp(int key) {
        return tell(nameOf(key), 0);
    }

    @Override
    public boolean touchDown(int x, int y, int finger, int button) {
        pointer.point(x, y);
        return tell(mouse(button), 1);
    }

    @Override
    public boolean touchUp(int x, int y, int finger, int button) {
        return tell(mouse(button), 0);
    }

    @Override
    public boolean touchDragged(int x, int y, int finger) {
        return mouseMoved(x, y);
    }

    @Override
    public boolean mouseMoved(int x, int y) {
        pointer.point(x, y);
        return false;
    }

    @Override
    public boolean scrolled(float across, float down) {
        scroll = scroll * down < 0 ? down : scroll + down;
        // Ten tenths fall just short of one in binary.
        int notches = (int) (Math.abs(scroll) + 1e-3);
        scroll = Math.copySign(Math.max(0, Math.abs(scroll) - notches), scroll);
        String name = down < 0 ? "mouse:wheel-up" : "mouse:wheel-down";
        for (int i = 0; i < Math.min(notches, MOST_NOTCHES); i++) {
            tell(name, 1);
            tell(name, 0);
        }
        return down != 0;
    }

    private static @Nullable String mouse(int button) {
        return button >= 0 && button < MOUSE.size() ? MOUSE.get(button) : null;
    }

    private boolean tell(@Nullable String name, double value) {
        if (name != null) {
            listener.button(name, ButtonListener.KEYBOARD, value);
        }
        return name != null;
    }
}
