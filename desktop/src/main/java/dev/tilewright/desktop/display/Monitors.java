package dev.tilewright.desktop.display;

import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWVidMode;

/** What libGDX does not tell of the screens. */
final class Monitors {
    private static final int SLOWEST_RATE = 60;

    private Monitors() {}

    /** The frames a second of the fastest that is plugged in now. Vertical sync slows a window to the one it is on. */
    static int fastestRate() {
        int fastest = SLOWEST_RATE;
        PointerBuffer monitors = GLFW.glfwGetMonitors();
        while (monitors != null && monitors.hasRemaining()) {
            GLFWVidMode mode = GLFW.glfwGetVideoMode(monitors.get());
            fastest = Math.max(fastest, mode == null ? 0 : mode.refreshRate());
        }
        return fastest;
    }

    /** Of the primary one's mode, the pixels to a unit of a window's size. Only on Wayland do the two differ. */
    static double pixelsPerUnit() {
        float[] scale = {1};
        if (GLFW.glfwGetPlatform() == GLFW.GLFW_PLATFORM_WAYLAND) {
            GLFW.glfwGetMonitorContentScale(GLFW.glfwGetPrimaryMonitor(), scale, null);
        }
        return scale[0];
    }
}
