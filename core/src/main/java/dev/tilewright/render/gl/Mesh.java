package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.Disposable;

/** Quads that stay on the GPU, to be drawn again at no cost for each. A {@link QuadBatch} fills and draws it. */
public final class Mesh implements Disposable {
    final int buffer = Gdx.gl20.glGenBuffer();
    final TextureRuns runs = new TextureRuns();
    double originX;
    double originY;

    /** The scale at which all of its quads are aligned, or 0. */
    double alignedAt;

    /** Where in the buffer the details begin, in bytes; 0 if it has none. */
    int detailsAt;

    /** Whether it is the one quad of a {@link TileIndexTexture}, which the fields below describe. */
    boolean isTileIndex;

    /** A texture, or 0 until one is needed. */
    int cells;

    int columns;
    int rows;
    int tileWidth;
    int tileHeight;

    void bindCells(Shader shader) {
        GlState.bind(Shader.CELLS_UNIT, cells);
        Gdx.gl20.glUniform4f(shader.grid, tileWidth, tileHeight, 1f / columns, 1f / rows);
    }

    @Override
    public void dispose() {
        Gdx.gl20.glDeleteBuffer(buffer);
        Gdx.gl20.glDeleteTexture(cells);
    }
}
