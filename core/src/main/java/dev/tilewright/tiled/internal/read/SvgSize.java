package dev.tilewright.tiled.internal.read;

import dev.tilewright.files.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The size that Tiled gives an SVG: its width and height, or else those of its view box. */
final class SvgSize {
    private static final int SEARCHED_BYTES = 1 << 16;
    private static final String NUMBER = "[-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+";
    private static final Pattern ROOT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)|<(?:\\w++:)?svg(\\s[^>]*+)");
    private static final Pattern LENGTH = Pattern.compile("(" + NUMBER + ")\\s*+(.*)");

    /** Qt has 90 pixels to an inch, and takes a point for a pixel. */
    private static final Map<String, Double> PIXELS = Map.of("mm", 3.543307, "cm", 35.43307, "in", 90.0);

    private SvgSize() {}

    /** Null for markup that is not SVG. */
    static @Nullable PictureSize read(InputStream in) throws IOException {
        for (Matcher root = ROOT.matcher(TextDecoder.decode(in.readNBytes(SEARCHED_BYTES))); root.find(); ) {
            if (root.group(1) != null) {
                String[] box = attribute(root.group(1), "viewBox").split("[\\s,]+");
                return new PictureSize(
                        side(attribute(root.group(1), "width"), box.length == 4 ? box[2] : ""),
                        side(attribute(root.group(1), "height"), box.length == 4 ? box[3] : ""));
            }
        }
        return null;
    }

    private static long side(String length, String ofViewBox) {
        double whole = ofViewBox.matches(NUMBER) ? Double.parseDouble(ofViewBox) : 0;
        Matcher written = LENGTH.matcher(length);
        if (!written.matches()) {
            return Math.round(whole);
        }
        double number = Double.parseDouble(written.group(1));
        return written.group(2).equals("%")
                ? Math.round(whole * number / 100)
                : (long) (number * PIXELS.getOrDefault(written.group(2), 1.0));
    }

    private static String attribute(String attributes, String name) {
        Matcher found =
                Pattern.compile("\\s" + name + "\\s*+=\\s*+[\"']([^\"']*+)").matcher(attributes);
        return found.find() ? found.group(1).strip() : "";
    }
}
