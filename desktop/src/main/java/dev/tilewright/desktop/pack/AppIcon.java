package dev.tilewright.desktop.pack;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.tilewright.desktop.launch.Host;
import dev.tilewright.files.GameFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;

/** A game's icon in the format that a system wants for an application. Each can hold a PNG as it is. */
final class AppIcon {
    private static final int SIDE = 256;

    private AppIcon() {}

    /** Writes it into a folder, unless the picture is of a kind that Java cannot read. */
    static Optional<Path> write(GameFile picture, Host host, Path folder) throws IOException {
        BufferedImage image;
        try (InputStream in = picture.open()) {
            image = ImageIO.read(in);
        }
        if (image == null) {
            return Optional.empty();
        }
        byte[] png = png(image);
        return Optional.of(
                host.isWindows()
                        ? Files.write(folder.resolve("icon.ico"), ico(png))
                        : host.isMac()
                                ? Files.write(folder.resolve("icon.icns"), icns(png))
                                : Files.write(folder.resolve("icon.png"), png));
    }

    /** Scaled with square pixels, since a desktop would blur a small one. */
    private static byte[] png(BufferedImage image) throws IOException {
        BufferedImage scaled = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                scaled.setRGB(x, y, image.getRGB(x * image.getWidth() / SIDE, y * image.getHeight() / SIDE));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(scaled, "png", bytes);
        return bytes.toByteArray();
    }

    private static byte[] ico(byte[] png) {
        int header = 22;
        ByteBuffer ico = ByteBuffer.allocate(header + png.length).order(ByteOrder.LITTLE_ENDIAN);
        ico.putShort((short) 0).putShort((short) 1).putShort((short) 1); // An icon, with one picture.
        ico.putInt(0).putShort((short) 1).putShort((short) 32); // 256 by 256, in one plane of 32 bits.
        return ico.putInt(png.length).putInt(header).put(png).array();
    }

    private static byte[] icns(byte[] png) {
        int header = 8;
        ByteBuffer icns = ByteBuffer.allocate(2 * header + png.length);
        icns.put("icns".getBytes(US_ASCII)).putInt(icns.capacity());
        return icns.put("ic08".getBytes(US_ASCII))
                .putInt(header + png.length)
                .put(png)
                .array();
    }
}
