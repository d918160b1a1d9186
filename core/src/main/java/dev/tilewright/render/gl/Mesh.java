package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.Disposable;

/** Quads that stay on the GPU, to be drawn again at no cost for each. A {@link QuadBatch} fills and draws it. */
public final class Mesh implements Disposable {
    final int buffer = Gdx.gl20.glGenBuffer();
    final TextureRuns runs = new TextureRuns();
    double originX;
    double originY;

    /** Whether it is the one quad of a {@link TileIndexTexture}, which the fields below describe. */
    boolean isMosaic;

    /** A texture, or 0 until one is needed. */
    int cells;

    int columns;
    int rows;
    int tileWidth;
    int tileHeight;

    void bindCells(Shader shader) {
        GL20 gl = Gdx.gl20;
        gl.glActiveTexture(GL20.GL_TEXTURE2);
        gl.glBindTexture(GL20.GL_TEXTURE_2D, cells);
        gl.glActiveTexture(GL20.GL_TEXTURE0);
        gl.glUniform4f(shader.grid, tileWidth, tileHeight, 1f / columns, 1f / rows);
    }

    @Override
    public void dispose() {
        Gdx.gl20.glDeleteBuffer(buffer);
        Gdx.gl20.glDeleteTexture(cells);
    }
}
