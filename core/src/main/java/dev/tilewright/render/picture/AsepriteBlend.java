package dev.tilewright.render.picture;

/**
 * Aseprite's blend modes, in the order of its numbers. They are those of the W3C's compositing specification, rounded
 * to bytes at the steps at which Aseprite does, so that a frame is the picture that it exports.
 */
enum AsepriteBlend {
    NORMAL,
    MULTIPLY,
    SCREEN,
    OVERLAY,
    DARKEN,
    LIGHTEN,
    COLOR_DODGE,
    COLOR_BURN,
    HARD_LIGHT,
    SOFT_LIGHT,
    DIFFERENCE,
    EXCLUSION,
    HUE,
    SATURATION,
    COLOR,
    LUMINOSITY,
    ADDITION,
    SUBTRACT,
    DIVIDE;

    private static final AsepriteBlend[] ALL = values();

    /** The mode of a number. A grey picture has no hue, and takes those modes as normal. */
    static AsepriteBlend of(int number, boolean grey) {
        AsepriteBlend mode = number < ALL.length ? ALL[number] : NORMAL;
        return grey && mode.mixesChannels() ? NORMAL : mode;
    }

    /** The product of two bytes that stand for 0 to 1. */
    static int times(int a, int b) {
        int product = a * b + 128;
        return ((product >> 8) + product) >> 8;
    }

    /** Puts a colour over another, both as {@code 0xAARRGGBB}, with an opacity from 0 to 255, as an early Aseprite or a later one does. */
    int apply(int below, int above, int opacity, boolean early) {
        int plain = over(below, above, opacity);
        int cover = below >>> 24;
        if (this == NORMAL || cover == 0) {
            return plain;
        }
        int blended = over(below, (above & 0xff000000) | color(below, above, early), opacity);
        // The mode counts only as far as there is something below to blend with.
        return toward(toward(plain, blended, cover), blended, times(cover, times(above >>> 24, opacity)));
    }

    private boolean mixesChannels() {
        return compareTo(HUE) >= 0 && compareTo(LUMINOSITY) <= 0;
    }

    private int color(int below, int above, boolean early) {
        if (mixesChannels()) {
            double[] b = channels(below);
            double[] a = channels(above);
            return switch (this) {
                case HUE -> withLuminosity(withSaturation(a, saturation(b), early), luminosity(b));
                case SATURATION -> withLuminosity(withSaturation(b, saturation(a), early), luminosity(b));
                case COLOR -> withLuminosity(a, luminosity(b));
                default -> withLuminosity(b, luminosity(a));
            };
        }
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= channel(below >> shift & 255, above >> shift & 255) << shift;
        }
        return rgb;
    }

    private int channel(int below, int above) {
        return switch (this) {
            case MULTIPLY -> times(below, above);
            case SCREEN -> below + above - times(below, above);
            case OVERLAY -> HARD_LIGHT.channel(/* below= */ above, /* above= */ below);
            case DARKEN -> Math.min(below, above);
            case LIGHTEN -> Math.max(below, above);
            case COLOR_DODGE -> DIVIDE.channel(below, 255 - above);
            case COLOR_BURN -> 255 - DIVIDE.channel(255 - below, above);
            case HARD_LIGHT -> above < 128 ? times(below, 2 * above) : SCREEN.channel(below, 2 * above - 255);
            case SOFT_LIGHT -> (int) (softLight(below / 255.0, above / 255.0) * 255 + 0.5);
            case DIFFERENCE -> Math.abs(below - above);
            case EXCLUSION -> below + above - 2 * times(below, above);
            case ADDITION -> Math.min(255, below + above);
            case SUBTRACT -> Math.max(0, below - above);
            case DIVIDE -> below == 0 ? 0 : below >= above ? 255 : (below * 255 + above / 2) / above;
            default -> above;
        };
    }

    private static double softLight(double below, double above) {
        double lighter = below <= 0.25 ? ((16 * below - 12) * below + 4) * below : Math.sqrt(below);
        return above <= 0.5
                ? below - (1 - 2 * above) * below * (1 - below)
                : below + (2 * above - 1) * (lighter - below);
    }

    private static int over(int below, int above, int opacity) {
        int alpha = times(above >>> 24, opacity);
        if (below >>> 24 == 0) {
            return alpha << 24 | (above & 0xffffff);
        }
        int total = alpha + (below >>> 24) - times(below >>> 24, alpha);
        int argb = total << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = below >> shift & 255;
            argb |= (from + ((above >> shift & 255) - from) * alpha / total) << shift;
        }
        return argb;
    }

    private static int toward(int from, int to, int share) {
        int argb = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int start = from >> shift & 255;
            argb |= (start + times((to >> shift & 255) - start, share)) << shift;
        }
        return argb;
    }

    private static double[] channels(int argb) {
        return new double[] {(argb >> 16 & 255) / 255.0, (argb >> 8 & 255) / 255.0, (argb & 255) / 255.0};
    }

    private static double luminosity(double[] rgb) {
        return 0.3 * rgb[0] + 0.59 * rgb[1] + 0.11 * rgb[2];
    }

    private static double least(double[] rgb) {
        return Math.min(rgb[0], Math.min(rgb[1], rgb[2]));
    }

    private static double most(double[] rgb) {
        return Math.max(rgb[0], Math.max(rgb[1], rgb[2]));
    }

    private static double saturation(double[] rgb) {
        return most(rgb) - least(rgb);
    }

    private static double[] withSaturation(double[] rgb, double wanted, boolean early) {
        double least = least(rgb);
        double most = most(rgb);
        double[] changed = new double[3];
        for (int i = 0; i < 3 && most > least; i++) {
            changed[i] = early && i == (rgb[2] == most ? 2 : rgb[1] == most ? 1 : 0)
                    ? wanted
                    : (rgb[i] - least) * wanted / (most - least);
        }
        // Where green ties for the least, an early Aseprite leaves one of the two as it was.
        if (early && rgb[1] == least && (rgb[0] == least || rgb[2] == least)) {
            int kept = rgb[0] == least ? 0 : 1;
            changed[kept] = least;
        }
        return changed;
    }

    private static int withLuminosity(double[] rgb, double wanted) {
        double lift = wanted - luminosity(rgb);
        double[] lifted = {rgb[0] + lift, rgb[1] + lift, rgb[2] + lift};
        double grey = luminosity(lifted);
        double least = least(lifted);
        double most = most(lifted);
        int packed = 0;
        for (double channel : lifted) {
            double level = least < 0 ? grey + (channel - grey) * grey / (grey - least) : channel;
            level = most > 1 ? grey + (level - grey) * (1 - grey) / (most - grey) : level;
            packed = packed << 8 | Math.max(0, Math.min(255, (int) (255 * level)));
        }
        return packed;
    }
}
