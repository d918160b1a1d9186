package dev.tilewright.desktop.debug;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL30;

/**
 * Keeps a window alive while its game is stopped in the middle of a tick or a frame, where it cannot be drawn. It shows a
 * copy of the last frame, and changes no state of OpenGL that the renderer relies on.
 */
final class StillFrame {
    private int buffer;
    private int picture;
    private int width;
    private int height;
    private boolean drawing;

    /** Draws a frame and copies it. GLFW asks for one when the window is resized, which has to wait during a stop. */
    void keep(Runnable draw) {
        if (drawing) {
            return;
        }
        drawing = true;
        try {
            draw.run();
        } finally {
            drawing = false;
        }
        if (GL.getCapabilities().glBlitFramebuffer == 0) {
            return;
        }
        int across = Gdx.graphics.getBackBufferWidth();
        int down = Gdx.graphics.getBackBufferHeight();
        if ((across != width || down != height) && across > 0 && down > 0) {
            resize(across, down);
        }
        copy(0, buffer, width, height);
    }

    /** Takes the window's events and shows the copy. Returns false if the user has closed the window. */
    boolean show() {
        if (!drawing) {
            return true;
        }
        long window = ((Lwjgl3Graphics) Gdx.graphics).getWindow().getWindowHandle();
        GLFW.glfwPollEvents();
        if (buffer != 0) {
            int[] across = {0};
            int[] down = {0};
            GLFW.glfwGetFramebufferSize(window, across, down);
            copy(buffer, 0, across[0], down[0]);
            GLFW.glfwSwapBuffers(window);
        }
        return !GLFW.glfwWindowShouldClose(window);
    }

    private void resize(int across, int down) {
        width = across;
        height = down;
        if (buffer == 0) {
            buffer = GL30.glGenFramebuffers();
            picture = GL30.glGenRenderbuffers();
        }
        GL30.glBindRenderbuffer(GL30.GL_RENDERBUFFER, picture);
        GL30.glRenderbufferStorage(GL30.GL_RENDERBUFFER, GL30.GL_RGBA8, width, height);
        GL30.glBindFramebuffer(GL30.GL_FRAMEBUFFER, buffer);
        GL30.glFramebufferRenderbuffer(GL30.GL_FRAMEBUFFER, GL30.GL_COLOR_ATTACHMENT0, GL30.GL_RENDERBUFFER, picture);
        GL30.glBindFramebuffer(GL30.GL_FRAMEBUFFER, 0);
    }

    private void copy(int from, int to, int across, int down) {
        int bound = GL30.glGetInteger(GL30.GL_FRAMEBUFFER_BINDING);
        boolean clipped = GL30.glIsEnabled(GL30.GL_SCISSOR_TEST);
        GL30.glDisable(GL30.GL_SCISSOR_TEST);
        GL30.glBindFramebuffer(GL30.GL_READ_FRAMEBUFFER, from);
        GL30.glBindFramebuffer(GL30.GL_DRAW_FRAMEBUFFER, to);
        GL30.glBlitFramebuffer(0, 0, width, height, 0, 0, across, down, GL30.GL_COLOR_BUFFER_BIT, GL30.GL_NEAREST);
        GL30.glBindFramebuffer(GL30.GL_FRAMEBUFFER, bound);
        if (clipped) {
            GL30.glEnable(GL30.GL_SCISSOR_TEST);
        }
    }
}
