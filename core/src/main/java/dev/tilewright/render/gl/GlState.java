package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The OpenGL state that a {@link QuadBatch} relies on. It can be let go for other people's code, and is then all set
 * again before the next draw call, whatever that code has left behind.
 */
final class GlState {
    Viewport viewport = new Viewport(0, 0, 1, 1);

    /** Null for the frame buffer that was bound when the frame began. */
    @Nullable
    RenderTarget target;

    @Nullable
    Viewport clip;

    /** Whether other code has ever been seen to draw while the state was let go. */
    boolean shared;

    private final Buffers buffers;
    private final IntBuffer answer = BufferUtils.newIntBuffer(16);
    private int hostBuffer;
    private boolean held;

    GlState(Buffers buffers) {
        this.buffers = buffers;
    }

    /** Binds a texture to a unit other than the first, which stays the active one. */
    static void bind(int unit, int texture) {
        GL20 gl = Gdx.gl20;
        gl.glActiveTexture(GL20.GL_TEXTURE0 + unit);
        gl.glBindTexture(GL20.GL_TEXTURE_2D, texture);
        gl.glActiveTexture(GL20.GL_TEXTURE0);
    }

    /** Asks OpenGL, with an allocation. */
    static int integer(int name) {
        return integer(name, BufferUtils.newIntBuffer(16));
    }

    void begin(Viewport into) {
        hostBuffer = integer(GL20.GL_FRAMEBUFFER_BINDING, answer);
        viewport = into;
        target = null;
        clip = null;
        setAll();
    }

    /** Comes before each draw call. */
    void hold() {
        if (!held) {
            shared = shared || integer(GL20.GL_CURRENT_PROGRAM, answer) != 0;
            setAll();
        }
    }

    /** Leaves OpenGL as libGDX's own classes expect it. */
    void release() {
        if (held) {
            held = false;
            buffers.unbind();
            Gdx.gl20.glDisable(GL20.GL_BLEND);
            Gdx.gl20.glUseProgram(0);
        }
    }

    /** Follows a change of the target, the viewport or the clip. */
    void aim() {
        GL20 gl = Gdx.gl20;
        gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, target == null ? hostBuffer : target.frameBuffer);
        gl.glViewport(viewport.x(), viewport.y(), viewport.width(), viewport.height());
        scissor(clip);
    }

    /** Sets every pixel of the viewport to a colour. */
    void clear(int argb) {
        hold();
        float alpha = Colors.channel(argb, 24);
        scissor(viewport);
        Gdx.gl20.glClearColor(
                Colors.channel(argb, 16) * alpha,
                Colors.channel(argb, 8) * alpha,
                Colors.channel(argb, 0) * alpha,
                alpha);
        Gdx.gl20.glClear(GL20.GL_COLOR_BUFFER_BIT);
        scissor(clip);
    }

    private void setAll() {
        held = true;
        GL20 gl = Gdx.gl20;
        gl.glDisable(GL20.GL_DEPTH_TEST);
        gl.glDisable(GL20.GL_STENCIL_TEST);
        gl.glDisable(GL20.GL_CULL_FACE);
        gl.glEnable(GL20.GL_BLEND);
        gl.glBlendEquation(GL20.GL_FUNC_ADD);
        gl.glColorMask(true, true, true, true);
        gl.glActiveTexture(GL20.GL_TEXTURE0);
        buffers.bind();
        aim();
    }

    private static void scissor(@Nullable Viewport area) {
        if (area == null) {
            Gdx.gl20.glDisable(GL20.GL_SCISSOR_TEST);
        } else {
            Gdx.gl20.glEnable(GL20.GL_SCISSOR_TEST);
            Gdx.gl20.glScissor(area.x(), area.y(), area.width(), area.height());
        }
    }

    private static int integer(int name, IntBuffer into) {
        Gdx.gl20.glGetIntegerv(name, into);
        return into.get(0);
    }
}
