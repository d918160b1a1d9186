package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.BLUE;
import static dev.tilewright.desktop.render.Easel.GREEN;
import static dev.tilewright.desktop.render.Easel.RED;
import static dev.tilewright.desktop.render.Easel.WHITE;
import static dev.tilewright.desktop.render.Showing.FIELD;
import static dev.tilewright.desktop.render.Showing.TILES;
import static dev.tilewright.desktop.render.Showing.objects;
import static dev.tilewright.desktop.render.Showing.tile;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.math.Matrix4;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.GameScreen;
import dev.tilewright.gdx.GdxDrawing;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.tiled.Color;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other people's libGDX code in the midst of a frame. */
@NeedsDisplay
class SharedGlTest {
    private static final String THREE = tile(1, "", 1, 32, 32) + tile(2, "actor", 2, 100, 36) + tile(3, "", 3, 40, 40);

    @TempDir
    Path folder;

    @Test
    void aSpriteBatchInDrawIsSortedLikeAnyDrawing() {
        Showing.of(folder, THREE, game -> {
            GdxDrawing square = square();
            game.actor(2).onDraw = canvas -> square.draw(new Matrix4().setToOrtho(0, 320, 240, 0, -1, 1));
            game.shot();
            Shot shot = game.shot();
            assertThat(new int[] {shot.at(33, 33), shot.at(37, 37), shot.at(41, 41)})
                    .containsExactly(RED, WHITE, BLUE);
        });
    }

    @Test
    void theMatrixFollowsTheCameraAndWhatIsOnTheCanvasStaysInOrder() {
        Showing.of(folder, THREE, game -> {
            GdxDrawing square = square();
            game.actor(2).onDraw = canvas -> {
                canvas.rectangle(36, 36, 2, 2, Color.of(GREEN));
                GdxDrawing.on(canvas, square);
            };
            game.world.camera().setZoom(2);
            game.world.camera().x = 90;
            game.world.camera().y = 60;
            assertThat(game.shot().boxOf(WHITE)).containsExactly(52, 72, 16, 16);
            assertThat(game.shot().at(53, 73)).isEqualTo(WHITE);
        });
    }

    @Test
    void noStateThatIsLeftBehindHarmsTheFrame() {
        Showing.of(folder, THREE, game -> {
            Shot before = game.shot();
            FrameBuffer other = new FrameBuffer(Pixmap.Format.RGBA8888, 8, 8, false);
            game.actor(2).onDraw = canvas -> {
                GL20 gl = Gdx.gl20;
                other.begin();
                gl.glEnable(GL20.GL_SCISSOR_TEST);
                gl.glScissor(0, 0, 1, 1);
                gl.glEnable(GL20.GL_CULL_FACE);
                gl.glColorMask(false, false, false, false);
                gl.glBlendEquation(GL20.GL_FUNC_REVERSE_SUBTRACT);
                gl.glActiveTexture(GL20.GL_TEXTURE3);
                gl.glBindBuffer(GL20.GL_ELEMENT_ARRAY_BUFFER, 0);
            };
            assertThat(game.shot().differences(before)).isZero();
            assertThat(game.shot().differences(before)).isZero();
        });
    }

    @Test
    void aHostDrawsBetweenLayers() {
        Easel.in(folder, easel -> {
            String above = "<objectgroup name='above'>" + tile(3, "", 3, 40, 40) + "</objectgroup>";
            Showing game = new Showing(easel, FIELD, TILES, objects(tile(1, "", 1, 32, 32)), above);
            GameScreen screen = new GameScreen(new Shell(new Play(game.game), folder)).afterLayer("things", square());
            screen.render(0);
            Shot shot = Easel.window(320, 240);
            assertThat(new int[] {shot.at(33, 33), shot.at(37, 37), shot.at(41, 41)})
                    .containsExactly(RED, WHITE, BLUE);
            screen.dispose();
        });
    }

    /** Draws a white square of 8 pixels at 36, 36. */
    private static GdxDrawing square() {
        Pixmap white = new Pixmap(1, 1, Pixmap.Format.RGBA8888);
        white.drawPixel(0, 0, -1);
        Texture texture = new Texture(white);
        SpriteBatch batch = new SpriteBatch();
        return projection -> {
            batch.setProjectionMatrix(projection);
            batch.begin();
            batch.draw(texture, 36, 36, 8, 8);
            batch.end();
        };
    }
}
