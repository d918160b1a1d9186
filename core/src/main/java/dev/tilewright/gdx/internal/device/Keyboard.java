package dev.tilewright.gdx.internal.device;

import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.InputAdapter;
import dev.tilewright.world.internal.input.Button;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Names the keys and mouse buttons of libGDX's events. */
public final class Keyboard extends InputAdapter {
    private static final List<String> MOUSE =
            List.of("mouse:left", "mouse:right", "mouse:middle", "mouse:back", "mouse:forward");

    private final ButtonListener listener;
    private final PointerListener pointer;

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
        String name = down == 0 ? null : down < 0 ? "mouse:wheel-up" : "mouse:wheel-down";
        return tell(name, 1) && tell(name, 0);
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
