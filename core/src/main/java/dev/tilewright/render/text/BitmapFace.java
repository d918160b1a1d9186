package dev.tilewright.render.text;

import com.badlogic.gdx.utils.IntMap;
import dev.tilewright.problem.Wording;
import dev.tilewright.render.gl.Atlas;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.Pixels;
import dev.tilewright.render.text.BmFontFile.BitmapChar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A BMFont. Its letters are resampled for the size that they have on the screen, where whole multiples are exact. */
final class BitmapFace implements Face {
    /** Of all its characters together. */
    private static final int MOST_PIXELS = 1 << 25;

    /** On the screen, where a letter may be far larger than its font's size says. */
    private static final int LARGEST_SIDE = 2048;

    private record Letter(int glyph, BitmapChar shape, int[] argb) {}

    private final BmFontFile font;
    private final IntMap<Letter> byCodePoint = new IntMap<>();
    private final List<Letter> letters = new ArrayList<>();

    /** The function finds a page by its path as it is written. Throws a {@code ProblemException} if one is missing or does not fit. */
    BitmapFace(BmFontFile font, Function<String, FontPage> pages) {
        this.font = font;
        if (font.chars.values().stream()
                        .mapToLong(shape -> Math.abs((long) shape.width() * shape.height()))
                        .sum()
                > MOST_PIXELS) {
            throw font.bad("its characters have more than " + MOST_PIXELS + " pixels together");
        }
        font.chars.entrySet().stream()
                .collect(Collectors.groupingBy(entry -> entry.getValue().page()))
                .forEach((page, chars) -> {
                    String path = font.pages.get(page);
                    if (path == null) {
                        throw font.bad(
                                "char " + chars.get(0).getKey() + " is on page " + page + ", which is not listed");
                    }
                    FontPage found = pages.apply(path);
                    found.read((width, height, pixels) -> cut(chars, found.path(), width, height, pixels));
                });
    }

    @Override
    public float ascent() {
        return (float) font.base / font.size;
    }

    @Override
    public float lineHeight() {
        return (float) font.lineHeight / font.size;
    }

    @Override
    public float bolder() {
        return (float) Math.max(1, font.size / 20) / font.size;
    }

    @Override
    public int nativeSize() {
        return font.size;
    }

    @Override
    public int glyphOf(int codePoint) {
        Letter letter = byCodePoint.get(codePoint);
        return letter == null ? 0 : letter.glyph;
    }

    @Override
    public float advance(int codePoint) {
        return (float) byCodePoint.get(codePoint).shape.advance() / font.size;
    }

    @Override
    public float kerning(int left, int right) {
        return (float) font.kernings.getOrDefault(BmFontFile.pair(left, right), 0) / font.size;
    }

    @Override
    public Shaper.@Nullable Shaped shape(int[] word, boolean rightToLeft) {
        return null;
    }

    @Override
    public Glyph rasterize(int glyph, int pixels, int bolder, Atlas atlas) {
        Letter letter = letters.get(glyph - 1);
        BitmapChar shape = letter.shape;
        double scale = (double) pixels / font.size;
        if (letter.argb.length == 0 || Math.max(shape.width(), shape.height()) * scale > LARGEST_SIDE) {
            return Glyph.BLANK;
        }
        int left = (int) Math.floor(shape.left() * scale) - 1;
        int top = (int) Math.floor((shape.top() - font.base) * scale) - 1;
        int width = (int) Math.ceil((shape.left() + shape.width()) * scale) + bolder + 1 - left;
        int height = (int) Math.ceil((shape.top() - font.base + shape.height()) * scale) + 1 - top;
        Image image = atlas.add(width, height, (x, y) -> {
            double down = (top + y) / scale - shape.top() + font.base;
            int plain = average(letter, (left + x) / scale - shape.left(), down, 1 / scale);
            if (bolder == 0) {
                return plain;
            }
            int smeared = average(letter, (left + x - bolder) / scale - shape.left(), down, 1 / scale);
            // A gap of one pixel stays open, or an m would be a block.
            int next = average(letter, (left + x + bolder) / scale - shape.left(), down, 1 / scale);
            return smeared >>> 24 > plain >>> 24 && next >>> 24 < 128 ? smeared : plain;
        });
        return new Glyph(image, left, top);
    }

    @Override
    public void dispose() {}

    /** The colour of a square of a letter, in which each pixel counts by its area and its opacity. */
    private static int average(Letter letter, double left, double top, double side) {
        int width = letter.shape.width();
        double alpha = 0;
        double red = 0;
        double green = 0;
        double blue = 0;
        for (int y = Math.max(0, (int) top); y < Math.min(letter.shape.height(), top + side); y++) {
            for (int x = Math.max(0, (int) left); x < Math.min(width, left + side); x++) {
                int argb = letter.argb[y * width + x];
                double weight = (Math.min(x + 1, left + side) - Math.max(x, left))
                        * (Math.min(y + 1, top + side) - Math.max(y, top))
                        * (argb >>> 24);
                alpha += weight;
                red += weight * (argb >> 16 & 255);
                green += weight * (argb >> 8 & 255);
                blue += weight * (argb & 255);
            }
        }
        return alpha <= 0
                ? 0
                : (int) (Math.round(alpha / (side * side)) << 24
                        | Math.round(red / alpha) << 16
                        | Math.round(green / alpha) << 8
                        | Math.round(blue / alpha));
    }

    private int cut(List<Map.Entry<Integer, BitmapChar>> chars, String path, int width, int height, Pixels page) {
        int first = letters.size();
        for (Map.Entry<Integer, BitmapChar> entry : chars) {
            BitmapChar shape = entry.getValue();
            int[] argb = new int[Math.max(0, shape.width()) * Math.max(0, shape.height())];
            if (argb.length > 0
                    && (Math.min(shape.x(), shape.y()) < 0
                            || shape.x() > width - shape.width()
                            || shape.y() > height - shape.height())) {
                throw font.bad("char " + entry.getKey() + " lies outside " + Wording.quote(path) + ", which is " + width
                        + "×" + height + " pixels");
            }
            Arrays.setAll(argb, at -> page.at(shape.x() + at % shape.width(), shape.y() + at / shape.width()));
            letters.add(new Letter(letters.size() + 1, shape, argb));
            byCodePoint.put(entry.getKey(), letters.get(letters.size() - 1));
        }
        List<Letter> added = letters.subList(first, letters.size());
        // A page of 8 bits has white letters on black, and no alpha.
        boolean grey = added.stream()
                .flatMapToInt(letter -> Arrays.stream(letter.argb))
                .allMatch(argb -> argb == (0xff000000 | (argb & 255) * 0x010101));
        for (Letter letter : added) {
            boolean own = font.packed && Integer.bitCount(letter.shape.channels() & 15) == 1;
            int shift = own ? 8 * Integer.numberOfTrailingZeros(letter.shape.channels()) : 0;
            if (own || grey) {
                Arrays.setAll(letter.argb, at -> letter.argb[at] >> shift << 24 | 0xffffff);
            }
        }
        return added.size();
    }
}
