package dev.tilewright.tiled;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A colour with alpha, or {@link #UNSET}. */
public final class Color {
    /** The value of a colour property that was left empty. Its channels are all 0. */
    public static final Color UNSET = new Color(0, false);

    /** Opaque white, which as a tint changes nothing. */
    public static final Color WHITE = of(0xffffffff);

    /** Opaque black. */
    public static final Color BLACK = of(0xff000000);

    private final int argb;
    private final boolean set;

    private Color(int argb, boolean set) {
        this.argb = argb;
        this.set = set;
    }

    /** The colour {@code 0xAARRGGBB}. */
    public static Color of(int argb) {
        return new Color(argb, true);
    }

    /** Reads {@code #rgb}, {@code #rrggbb} or {@code #aarrggbb}, with or without the {@code #}. */
    public static Optional<Color> parse(String text) {
        String digits = text.startsWith("#") ? text.substring(1) : text;
        int length = digits.length();
        if (length != 3 && length != 6 && length != 8) {
            return Optional.empty();
        }
        int value = 0;
        for (int i = 0; i < length; i++) {
            int digit = Character.digit(digits.charAt(i), 16);
            if (digit < 0) {
                return Optional.empty();
            }
            value = length == 3 ? (value << 8) | (digit * 0x11) : (value << 4) | digit;
        }
        return Optional.of(of(length == 8 ? value : value | 0xff000000));
    }

    /** False for {@link #UNSET} alone. */
    public boolean isSet() {
        return set;
    }

    /** The colour as {@code 0xAARRGGBB}. */
    public int argb() {
        return argb;
    }

    /** From 0 for clear to 255 for opaque. */
    public int alpha() {
        return argb >>> 24;
    }

    /** From 0 to 255. */
    public int red() {
        return (argb >> 16) & 0xff;
    }

    /** From 0 to 255. */
    public int green() {
        return (argb >> 8) & 0xff;
    }

    /** From 0 to 255. */
    public int blue() {
        return argb & 0xff;
    }

    /** This colour tinted by another, channel by channel. */
    public Color times(Color other) {
        int product = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            product |= ((((argb >> shift) & 0xff) * ((other.argb >> shift) & 0xff) + 127) / 255) << shift;
        }
        return of(product);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Color that && argb == that.argb && set == that.set;
    }

    @Override
    public int hashCode() {
        return argb;
    }

    /** {@code #aarrggbb} as Tiled writes it, or the empty text if unset. */
    @Override
    public String toString() {
        return set
                ? "#"
                        + Long.toHexString((1L << 32) | Integer.toUnsignedLong(argb))
                                .substring(1)
                : "";
    }
}
