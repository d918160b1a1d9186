package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.Disposable;

/** A texture that is drawn into. Its first row is the bottom one. */
public final class RenderTarget implements Disposable {
    final int frameBuffer;
    final AtlasPage page;

    private final Viewport whole;

    public RenderTarget(int width, int height, boolean smooth) {
        GL20 gl = Gdx.gl20;
        whole = new Viewport(0, 0, width, height);
        page = new AtlasPage(width, height, smooth ? GL20.GL_LINEAR : GL20.GL_NEAREST);
        int bound = GlState.integer(GL20.GL_FRAMEBUFFER_BINDING);
        frameBuffer = gl.glGenFramebuffer();
        gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, frameBuffer);
        gl.glFramebufferTexture2D(GL20.GL_FRAMEBUFFER, GL20.GL_COLOR_ATTACHMENT0, GL20.GL_TEXTURE_2D, page.texture, 0);
        gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, bound);
    }

    public Viewport whole() {
        return whole;
    }

    public int texture() {
        return page.texture;
    }

    @Override
    public void dispose() {
        Gdx.gl20.glDeleteFramebuffer(frameBuffer);
        page.dispose();
    }
}
