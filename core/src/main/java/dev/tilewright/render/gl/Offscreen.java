package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.ByteBuffer;

/** A frame buffer that stands in for the window's until it is closed. */
public final class Offscreen implements AutoCloseable {
    private final int texture;
    private final int frameBuffer;
    private final ByteBuffer bytes;

    public Offscreen(int width, int height) {
        GL20 gl = Gdx.gl20;
        texture = AtlasPage.emptyTexture(width, height, GL20.GL_NEAREST);
        frameBuffer = gl.glGenFramebuffer();
        gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, frameBuffer);
        gl.glFramebufferTexture2D(GL20.GL_FRAMEBUFFER, GL20.GL_COLOR_ATTACHMENT0, GL20.GL_TEXTURE_2D, texture, 0);
        bytes = BufferUtils.newUnsafeByteBuffer(width * height * 4);
    }

    /** What a viewport shows, from its top left. It is valid until the next call. */
    public Pixels read(Viewport area) {
        Gdx.gl20.glPixelStorei(GL20.GL_PACK_ALIGNMENT, 4);
        Gdx.gl20.glReadPixels(
                area.x(), area.y(), area.width(), area.height(), GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, bytes);
        return (x, y) -> Colors.unpacked(bytes.getInt(((area.height() - 1 - y) * area.width() + x) * 4));
    }

    @Override
    public void close() {
        Gdx.gl20.glBindFramebuffer(GL20.GL_FRAMEBUFFER, 0);
        Gdx.gl20.glDeleteFramebuffer(frameBuffer);
        Gdx.gl20.glDeleteTexture(texture);
        BufferUtils.disposeUnsafeByteBuffer(bytes);
    }
}
