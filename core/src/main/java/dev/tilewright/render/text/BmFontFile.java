package dev.tilewright.render.text;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.files.TextDecoder;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a BMFont file says, in its text, XML or binary form. Lengths are in the pixels of its pages. */
final class BmFontFile {
    private static final int LARGEST = 4096;

    /** The text form has a tag on each line, and the XML form the same tags in brackets. */
    private static final Pattern TOKEN = Pattern.compile(
            "(\\w++)[ \\t]*+=[ \\t]*+(?:\"(\"|[^\"\\r\\n]*+)\"|'([^'\\r\\n]*+)'|([^\\s>]*+))|(\\w++)|(\\r\\n?|\\n)");

    /** A character's rectangle on a page. Its channels are bits: 1 blue, 2 green, 4 red and 8 alpha. */
    record BitmapChar(int x, int y, int width, int height, int left, int top, int advance, int page, int channels) {}

    final GameFile file;
    final Map<Integer, BitmapChar> chars = new HashMap<>();
    final Map<Long, Integer> kernings = new HashMap<>();

    /** The paths of its pictures, as they are written. */
    final Map<Integer, String> pages = new TreeMap<>();

    int size;
    int lineHeight;
    int base;

    /** Whether each channel of a page has characters of its own. */
    boolean packed;

    private int line;

    /** Throws a {@link ProblemException} if the bytes make no font. */
    BmFontFile(GameFile file, byte[] bytes) {
        this.file = file;
        if (isBinary(bytes)) {
            try {
                readBinary(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
            } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
                throw bad("the font is cut short");
            }
        } else {
            readText(TextDecoder.decode(bytes));
        }
        line = 0;
        if (lineHeight <= 0 || chars.isEmpty()) {
            throw bad("a BMFont needs a lineHeight and at least one char");
        }
        // It is negative where the tool was told to match the letters' height, and some tools leave it out.
        size = Math.abs(size) < 2 ? lineHeight : Math.abs(size);
    }

    static boolean recognizes(GameFile file, byte[] bytes) {
        return isBinary(bytes) || GamePaths.extension(file.path()).matches("fnt|xml|txt|font");
    }

    static long pair(int left, int right) {
        return (long) left << 32 | right;
    }

    private static boolean isBinary(byte[] bytes) {
        return bytes.length > 3 && bytes[0] == 'B' && bytes[1] == 'M' && bytes[2] == 'F';
    }

    private void readText(String text) {
        Map<String, String> values = new HashMap<>();
        String tag = "";
        int now = 1;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group(1) != null) {
                int form = token.group(2) != null ? 2 : token.group(3) != null ? 3 : 4;
                values.put(token.group(1), token.group(form));
            } else if (token.group(6) != null) {
                now++;
            } else if (token.group(5).matches("info|common|page|chars?|kernings?")) {
                take(tag, values);
                values.clear();
                tag = token.group(5);
                line = now;
            }
        }
        take(tag, values);
    }

    private void take(String tag, Map<String, String> values) {
        switch (tag) {
            case "info" -> size = length(values, "size");
            case "common" -> {
                lineHeight = length(values, "lineHeight");
                base = length(values, "base");
                packed = number(values, "packed") != 0;
            }
            case "page" ->
                addPage(number(values, "id"), values.getOrDefault("file", "").replace("&amp;", "&"));
            case "char" ->
                chars.put(
                        number(values, "id"),
                        new BitmapChar(
                                number(values, "x"),
                                number(values, "y"),
                                length(values, "width"),
                                length(values, "height"),
                                length(values, "xoffset"),
                                length(values, "yoffset"),
                                length(values, "xadvance"),
                                number(values, "page"),
                                number(values, "chnl")));
            case "kerning" ->
                kernings.put(pair(number(values, "first"), number(values, "second")), length(values, "amount"));
            default -> {}
        }
    }

    private void readBinary(ByteBuffer in) {
        if (in.get(3) != 3) {
            throw bad("only version 3 of the binary BMFont format is read, and this is " + in.get(3));
        }
        for (in.position(4); in.hasRemaining(); ) {
            int kind = in.get();
            int length = in.getInt();
            ByteBuffer block = in.slice(in.position(), length).order(ByteOrder.LITTLE_ENDIAN);
            in.position(in.position() + length);
            if (kind == 1) {
                size = block.getShort();
            } else if (kind == 2) {
                lineHeight = block.getShort();
                base = block.getShort();
                // The specification counts bits from the top, and some writers from the bottom.
                packed = (block.get(10) & 0x81) != 0;
            } else if (kind == 3) {
                for (String name :
                        StandardCharsets.UTF_8.decode(block).toString().split("\0")) {
                    addPage(pages.size(), name);
                }
            }
            while (kind == 4 && block.hasRemaining()) {
                chars.put(
                        block.getInt(),
                        new BitmapChar(
                                block.getChar(),
                                block.getChar(),
                                block.getChar(),
                                block.getChar(),
                                block.getShort(),
                                block.getShort(),
                                block.getShort(),
                                block.get() & 255,
                                block.get()));
            }
            while (kind == 5 && block.hasRemaining()) {
                kernings.put(pair(block.getInt(), block.getInt()), (int) block.getShort());
            }
        }
    }

    private void addPage(int id, String name) {
        pages.put(id, name);
    }

    private int length(Map<String, String> values, String name) {
        int value = number(values, name);
        if (value < -LARGEST || value > LARGEST) {
            throw bad(name + " is " + value + ", and may be at most " + LARGEST + " pixels");
        }
        return value;
    }

    private int number(Map<String, String> values, String name) {
        String written = values.getOrDefault(name, "0");
        try {
            return Math.round(Float.parseFloat(written));
        } catch (NumberFormatException e) {
            throw bad(name + " must be a number, but is " + Wording.quote(written));
        }
    }

    ProblemException bad(String message) {
        return new ProblemException("bad-font", file.at(line), message);
    }
}
