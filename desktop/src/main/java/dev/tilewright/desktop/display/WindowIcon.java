package dev.tilewright.desktop.display;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import com.badlogic.gdx.graphics.Pixmap;
import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.gl.Pixels;
import dev.tilewright.render.picture.Decoder;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Picture;

/** Gives the window the picture that the setting {@code icon} names. */
final class WindowIcon {
    private static final int SIDE = 128;

    private WindowIcon() {}

    static void set(Game game) {
        String path = game.settings().get("icon", String.class, "");
        if (path.isEmpty()) {
            return;
        }
        Location written = game.settings().location("icon");
        try {
            GameFile file = game.files()
                    .find(path)
                    .orElseThrow(() -> new ProblemException(
                            "missing-file",
                            written,
                            "the icon " + Wording.quote(path) + " is not in the game's folder"));
            Pixmap icon = Decoder.read(new Picture(file, null, 0, 0, Color.UNSET, written), WindowIcon::scaled);
            ((Lwjgl3Graphics) Gdx.graphics).getWindow().setIcon(icon);
            icon.dispose();
        } catch (ProblemException e) {
            game.problems().report(e.problem());
        }
    }

    /** Scaled here with square pixels, since a desktop would blur a small one. */
    private static Pixmap scaled(int width, int height, Pixels pixels) {
        Pixmap icon = new Pixmap(SIDE, SIDE, Pixmap.Format.RGBA8888);
        icon.setBlending(Pixmap.Blending.None);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                icon.drawPixel(x, y, Integer.rotateLeft(pixels.at(x * width / SIDE, y * height / SIDE), Byte.SIZE));
            }
        }
        return icon;
    }
}
