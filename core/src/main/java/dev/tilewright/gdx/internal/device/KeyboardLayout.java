package dev.tilewright.gdx.internal.device;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What is written on the keys, which libGDX numbers by their place on a US keyboard. A window's {@code Gdx.input} tells
 * it by implementing this.
 */
public interface KeyboardLayout {
    /** What a key types with no modifier, or null if that is nothing or is not known. */
    @Nullable
    String typedBy(int key);

    /** The system's number for a key that libGDX has none for, or -1 for any other. */
    int scancodeOf(int key);

    /** The key for which {@link #scancodeOf} gives this. */
    int keyWithScancode(int scancode);

    static @Nullable KeyboardLayout current() {
        return Gdx.input instanceof KeyboardLayout layout ? layout : null;
    }

    /** The letter that a key stands for in a shortcut such as Ctrl+Z. Where the script is not Latin, that is its place. */
    static int inShortcut(int key) {
        KeyboardLayout layout = current();
        String typed = layout == null ? null : layout.typedBy(key);
        if (typed == null || typed.isEmpty() || typed.charAt(0) > 127) {
            return key;
        }
        char letter = typed.toLowerCase(Locale.ROOT).charAt(0);
        return letter >= 'a' && letter <= 'z'
                ? Keys.A + letter - 'a'
                : key >= Keys.A && key <= Keys.Z ? Keys.UNKNOWN : key;
    }
}
