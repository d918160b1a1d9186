package dev.tilewright.desktop.pack;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.tilewright.game.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gives the launcher of Windows a game's icon, and the title and version that Explorer and the Task Manager show. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer has an array of its own.
final class WindowsProgram {
    private static final int ICON = 3;
    private static final int ICON_GROUP = 14;
    private static final int VERSION = 16;
    private static final int[] SIDES = {16, 32, 48, AppIcon.LARGEST};
    private static final int LONGEST_TEXT = 200;

    private WindowsProgram() {}

    static byte[] brand(byte[] launcher, Settings settings, @Nullable AppIcon icon) throws IOException {
        PeResources resources = new PeResources(launcher);
        resources.put(VERSION, 1, versionInfo(settings.title(), settings.version()));
        if (icon != null) {
            ByteBuffer group = PeResources.buffer(6 + 14 * SIDES.length);
            group.putShort((short) 0).putShort((short) 1).putShort((short) SIDES.length);
            for (int i = 0; i < SIDES.length; i++) {
                byte[] png = icon.png(SIDES[i]);
                resources.put(ICON, i + 1, png);
                group.put((byte) SIDES[i]).put((byte) SIDES[i]).putShort((short) 0); // 0 stands for 256.
                group.putShort((short) 1)
                        .putShort((short) 32)
                        .putInt(png.length)
                        .putShort((short) (i + 1));
            }
            resources.put(ICON_GROUP, 1, group.array());
        }
        return resources.program();
    }

    /** A VS_VERSIONINFO, with its texts in US English and UTF-16. */
    private static byte[] versionInfo(String title, String version) {
        long number = 0;
        String[] parts = version.split("\\.", -1);
        for (int i = 0; i < 4; i++) {
            number = number << 16 | (i < parts.length && parts[i].matches("\\d{1,4}") ? Integer.parseInt(parts[i]) : 0);
        }
        ByteBuffer fixed = PeResources.buffer(52).putInt(0xfeef04bd).putInt(0x10000);
        fixed.putLong(Long.rotateLeft(number, 32)).putLong(Long.rotateLeft(number, 32));
        fixed.putInt(0x3f).putInt(0).putInt(0x40004).putInt(1); // No flags, and an application for Windows NT.
        byte[] none = {};
        byte[] texts = block(
                "040904B0",
                none,
                text("FileDescription", title),
                text("ProductName", title),
                text("ProductVersion", version));
        byte[] language = block("Translation", new byte[] {0x09, 0x04, (byte) 0xb0, 0x04});
        return block(
                "VS_VERSION_INFO",
                fixed.array(),
                block("StringFileInfo", none, texts),
                block("VarFileInfo", none, language));
    }

    private static byte[] text(String key, String text) {
        byte[] value = (text.substring(0, Math.min(text.length(), LONGEST_TEXT)) + "\0").getBytes(UTF_16LE);
        byte[] block = block(key, value);
        // A text's length is in letters.
        return PeResources.buffer(block.length)
                .put(block)
                .putShort(2, (short) (value.length / 2))
                .putShort(4, (short) 1)
                .array();
    }

    /** A length, the value's length, a kind, the key, the value and the children, each part at a multiple of four. */
    private static byte[] block(String key, byte[] value, byte[]... children) {
        ByteBuffer out = PeResources.buffer(4096).putShort((short) 0).putShort((short) value.length);
        out.putShort((short) (value.length == 0 ? 1 : 0)).put((key + "\0").getBytes(UTF_16LE));
        out.position(PeResources.align(out.position(), 4)).put(value);
        for (byte[] child : children) {
            out.position(PeResources.align(out.position(), 4)).put(child);
        }
        return Arrays.copyOf(out.putShort(0, (short) out.position()).array(), out.position());
    }
}
