package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;

/** A copy of what has been drawn so far, on texture unit 1, for the blend modes that OpenGL has no equation for. */
final class FramebufferCopy {
    private int texture;
    private int width;
    private int height;

    /** Copies a part of the viewport, measured from its top left. */
    void copy(Viewport viewport, double left, double top, double right, double bottom) {
        int x = (int) Math.max(0, left - 1);
        int y = (int) Math.max(0, viewport.height() - bottom - 1);
        int across = (int) Math.min(viewport.width(), right + 2) - x;
        int up = (int) Math.min(viewport.height(), viewport.height() - top + 2) - y;
        GL20 gl = Gdx.gl20;
        gl.glActiveTexture(GL20.GL_TEXTURE0 + Shader.BACKDROP_UNIT);
        if (width != viewport.width() || height != viewport.height()) {
            dispose();
            width = viewport.width();
            height = viewport.height();
            texture = AtlasPage.emptyTexture(width, height, GL20.GL_NEAREST);
        }
        gl.glBindTexture(GL20.GL_TEXTURE_2D, texture);
        if (across > 0 && up > 0) {
            gl.glCopyTexSubImage2D(GL20.GL_TEXTURE_2D, 0, x, y, viewport.x() + x, viewport.y() + y, across, up);
        }
        gl.glActiveTexture(GL20.GL_TEXTURE0);
    }

    void dispose() {
        Gdx.gl20.glDeleteTexture(texture);
    }
}
