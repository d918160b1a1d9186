package dev.tilewright.world.internal.atlas;

import dev.tilewright.problem.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads libGDX's {@code .atlas}, in its old and its compact form: pages and regions by name, each with fields. */
final class GdxAtlasReader {
    private static final int LARGEST_FILE = 32 << 20;

    private record AtlasField(String text, int line) {}

    private final AtlasBuilder atlas;
    private final Map<String, AtlasField> fields = new HashMap<>();
    private String page = "";
    private String region = "";
    private int regionLine;

    GdxAtlasReader(AtlasBuilder atlas) {
        this.atlas = atlas;
    }

    void read() {
        List<String> lines = atlas.file.text(LARGEST_FILE).lines().toList();
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at).strip();
            int colon = line.indexOf(':');
            if (colon >= 0) {
                fields.put(
                        line.substring(0, colon).strip().toLowerCase(Locale.ROOT),
                        new AtlasField(line.substring(colon + 1).strip(), at + 1));
                continue;
            }
            finishRegion();
            // A blank line ends a page, and the next name begins one.
            if (line.isEmpty() || page.isEmpty()) {
                page = line.isEmpty() ? "" : PagePaths.beside(atlas.file, line);
            } else {
                region = line;
                regionLine = at + 1;
            }
        }
        finishRegion();
    }

    private void finishRegion() {
        if (!region.isEmpty()) {
            if (!fields.containsKey("bounds") && !fields.containsKey("size")) {
                throw atlas.bad(regionLine, "the region " + Wording.quote(region) + " has neither bounds nor a size");
            }
            int[] xy = numbers("xy", 0, 0);
            int[] size = numbers("size", 0, 0);
            int[] bounds = numbers("bounds", xy[0], xy[1], size[0], size[1]);
            int[] offset = numbers("offset", 0, 0);
            int[] original = numbers("orig", bounds[2], bounds[3]);
            int[] offsets = numbers("offsets", offset[0], offset[1], original[0], original[1]);
            AtlasFrame frame = new AtlasFrame(
                    region,
                    page,
                    new AtlasFrame.PixelBox(bounds[0], bounds[1], bounds[2], bounds[3]),
                    Math.floorMod(-degrees() / 90, 4),
                    offsets[0],
                    // libGDX measures from the bottom.
                    offsets[3] - offsets[1] - bounds[3],
                    offsets[2],
                    offsets[3],
                    AtlasFrame.USUAL_MILLISECONDS);
            atlas.frame(frame, numbers("index", -1)[0], regionLine);
        }
        region = "";
        fields.clear();
    }

    /** Counterclockwise. */
    private int degrees() {
        AtlasField rotate = fields.get("rotate");
        if (rotate == null || rotate.text.equalsIgnoreCase("false")) {
            return 0;
        }
        return rotate.text.equalsIgnoreCase("true") ? 90 : numbers("rotate", 0)[0];
    }

    private int[] numbers(String name, int... otherwise) {
        AtlasField field = fields.get(name);
        if (field == null) {
            return otherwise;
        }
        String[] parts = field.text.split(",");
        int[] numbers = new int[otherwise.length];
        for (int i = 0; i < numbers.length; i++) {
            if (parts.length != numbers.length || !parts[i].strip().matches("-?\\d{1,9}")) {
                throw atlas.bad(
                        field.line,
                        name + " must be "
                                + (numbers.length == 1 ? "a whole number" : numbers.length + " whole numbers")
                                + ", but is " + Wording.quote(field.text));
            }
            numbers[i] = Integer.parseInt(parts[i].strip());
        }
        return numbers;
    }
}
