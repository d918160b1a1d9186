package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.ByteBuffer;

/** A frame buffer that stands in for the window's until it is closed. */
public final class Offscreen implements AutoCloseable {
    private final int before = GlState.integer(GL20.GL_FRAMEBUFFER_BINDING);
    private final RenderTarget target;
    private final ByteBuffer bytes;

    public Offscreen(int width, int height) {
        target = new RenderTarget(width, height, false);
        Gdx.gl20.glBindFramebuffer(GL20.GL_FRAMEBUFFER, target.frameBuffer);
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
        Gdx.gl20.glBindFramebuffer(GL20.GL_FRAMEBUFFER, before);
        target.dispose();
        BufferUtils.disposeUnsafeByteBuffer(bytes);
    }
}
