package dev.tilewright.desktop.pack;

import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/** A game's icon as a PNG of any size, which the icon formats of all systems can hold as it is. */
record AppIcon(BufferedImage image) {
    static final int LARGEST = 256;

    /** Null if the game has none, or it is of a kind that Java cannot read. */
    static @Nullable AppIcon of(Game game) throws IOException {
        GameFile file =
                game.files().find(game.settings().get("icon", String.class, "")).orElse(null);
        if (file == null) {
            return null;
        }
        try (InputStream in = file.open()) {
            BufferedImage image = ImageIO.read(in);
            return image == null ? null : new AppIcon(image);
        }
    }

    /** Scaled with square pixels, since a desktop would blur a small one. */
    byte[] png(int side) throws IOException {
        BufferedImage scaled = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                scaled.setRGB(x, y, image.getRGB(x * image.getWidth() / side, y * image.getHeight() / side));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(scaled, "png", bytes);
        return bytes.toByteArray();
    }
}
