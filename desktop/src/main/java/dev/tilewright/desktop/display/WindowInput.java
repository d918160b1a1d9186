package dev.tilewright.desktop.display;

import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.backends.lwjgl3.DefaultLwjgl3Input;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window;
import dev.tilewright.gdx.internal.device.KeyboardLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWKeyCallback;

/** libGDX's input, which also knows the keyboard's layout and tells apart the keys that libGDX has no number for. */
final class WindowInput extends DefaultLwjgl3Input implements KeyboardLayout {
    /** libGDX uses no number from here to {@link Keys#WORLD_1}. */
    private static final int FIRST_SPARE = Keys.F24 + 1;

    private final Map<Integer, Integer> glfwKeys = new HashMap<>();
    private final List<Integer> spares = new ArrayList<>();
    private final GLFWKeyCallback callback;
    private int scancode;

    WindowInput(Lwjgl3Window window) {
        super(window);
        // These are the ones that may type something, apart from the number pad.
        for (int key = GLFW.GLFW_KEY_APOSTROPHE; key <= GLFW.GLFW_KEY_WORLD_2; key++) {
            glfwKeys.put(super.getGdxKeyCode(key), key);
        }
        glfwKeys.remove(Keys.UNKNOWN);
        GLFWKeyCallback own = Objects.requireNonNull(GLFW.glfwSetKeyCallback(window.getWindowHandle(), null));
        callback = GLFWKeyCallback.create((handle, key, code, action, modifiers) -> {
            scancode = code;
            own.invoke(handle, key, code, action, modifiers);
        });
        GLFW.glfwSetKeyCallback(window.getWindowHandle(), callback);
    }

    @Override
    public int getGdxKeyCode(int glfwKey) {
        int key = super.getGdxKeyCode(glfwKey);
        return key == Keys.UNKNOWN ? keyWithScancode(scancode) : key;
    }

    @Override
    public @Nullable String typedBy(int key) {
        Integer glfwKey = glfwKeys.get(key);
        if (glfwKey != null) {
            return GLFW.glfwGetKeyName(glfwKey, 0);
        }
        return scancodeOf(key) > 0 ? GLFW.glfwGetKeyName(GLFW.GLFW_KEY_UNKNOWN, scancodeOf(key)) : null;
    }

    @Override
    public int scancodeOf(int key) {
        return key >= FIRST_SPARE && key - FIRST_SPARE < spares.size() ? spares.get(key - FIRST_SPARE) : -1;
    }

    @Override
    public int keyWithScancode(int code) {
        if (code > 0 && !spares.contains(code) && FIRST_SPARE + spares.size() < Keys.WORLD_1) {
            spares.add(code);
        }
        return spares.contains(code) ? FIRST_SPARE + spares.indexOf(code) : Keys.UNKNOWN;
    }

    @Override
    public void dispose() {
        super.dispose();
        callback.free();
    }
}
