package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.Disposable;

/** Quads that stay on the GPU, to be drawn again at no cost for each. A {@link Painter} fills and draws it. */
public final class Mesh implements Disposable {
    final int buffer = Gdx.gl20.glGenBuffer();
    final Runs runs = new Runs();
    double originX;
    double originY;

    @Override
    public void dispose() {
        Gdx.gl20.glDeleteBuffer(buffer);
    }
}
