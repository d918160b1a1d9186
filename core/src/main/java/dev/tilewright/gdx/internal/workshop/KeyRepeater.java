package dev.tilewright.gdx.internal.workshop;

import com.badlogic.gdx.Input.Keys;
import dev.tilewright.gdx.internal.device.KeyboardLayout;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes strokes of libGDX's key events, and repeats a key that is held, which libGDX does only for letters. */
final class KeyRepeater {
    private static final double FIRST_REPEAT = 0.4;
    private static final double NEXT_REPEAT = 1.0 / 30;
    private static final Set<Integer> REPEATING = Set.of(
            Keys.LEFT,
            Keys.RIGHT,
            Keys.UP,
            Keys.DOWN,
            Keys.BACKSPACE,
            Keys.FORWARD_DEL,
            Keys.PAGE_UP,
            Keys.PAGE_DOWN,
            Keys.F7);

    /** Events come in batches, so asking libGDX what is down would tell of a later moment. */
    private final Set<Integer> down = new HashSet<>();

    private @Nullable KeyStroke held;
    private double due;

    KeyStroke press(int key, double now) {
        down.add(key);
        boolean alt = down.contains(Keys.ALT_LEFT) || down.contains(Keys.ALT_RIGHT);
        boolean control =
                down.contains(Keys.CONTROL_LEFT) || down.contains(Keys.CONTROL_RIGHT) || down.contains(Keys.SYM);
        boolean shift = down.contains(Keys.SHIFT_LEFT) || down.contains(Keys.SHIFT_RIGHT);
        // Windows reports AltGr, which types letters, as Ctrl and Alt.
        KeyStroke stroke =
                new KeyStroke(control && !alt ? KeyboardLayout.inShortcut(key) : key, control && !alt, shift, alt);
        held = REPEATING.contains(key) ? stroke : null;
        due = now + FIRST_REPEAT;
        return stroke;
    }

    void release(int key) {
        down.remove(key);
        if (held != null && held.key() == key) {
            held = null;
        }
    }

    /** The stroke that is due again, if any. */
    @Nullable
    KeyStroke repeat(double now) {
        if (held == null || now < due) {
            return null;
        }
        due = now + NEXT_REPEAT;
        return held;
    }
}
