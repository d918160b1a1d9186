package dev.tilewright.gdx;

import com.badlogic.gdx.math.Matrix4;
import dev.tilewright.render.world.BatchCanvas;
import dev.tilewright.world.view.Canvas;

/**
 * Drawing with libGDX's own classes, such as a {@code SpriteBatch}, in the midst of the engine's. It may leave OpenGL in
 * any state.
 *
 * <pre>{@code
 * GdxDrawing.on(canvas, projection -> {
 *     batch.setProjectionMatrix(projection);
 *     batch.begin();
 *     batch.draw(region, (float) x(), (float) y());
 *     batch.end();
 * });
 * }</pre>
 */
@FunctionalInterface
public interface GdxDrawing {
    /** Draws, given the camera's matrix. It takes the pixels of the map's picture, or of the HUD, with y downward. */
    void draw(Matrix4 projection);

    /** Draws from an entity's {@code draw} or {@code hud}, above what is on its canvas so far. */
    static void on(Canvas canvas, GdxDrawing drawing) {
        if (canvas instanceof BatchCanvas real) {
            drawing.draw(real.handOver());
        }
    }
}
