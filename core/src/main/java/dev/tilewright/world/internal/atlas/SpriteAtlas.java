package dev.tilewright.world.internal.atlas;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The frames of a file, numbered from 0 in its order, and what it says of them.
 *
 * @param animations its own, and one of a single step for the name of each frame
 * @param layers those of an Aseprite file
 */
public record SpriteAtlas(
        List<AtlasFrame> frames,
        Map<String, AtlasAnimation> animations,
        Map<String, List<SliceKey>> slices,
        Set<String> layers) {
    /** Stands for a file that cannot be read. */
    static final SpriteAtlas EMPTY = new SpriteAtlas(List.of(), Map.of(), Map.of(), Set.of());

    /** An animation as it loops, and as it is played once. They differ where a tag repeats or goes back and forth. */
    public record AtlasAnimation(Timeline looped, Timeline once) {}

    /** Whether a path names an atlas, and not a plain picture. */
    public static boolean isNamedBy(String path) {
        return GamePaths.extension(path).matches("ase|aseprite|atlas|pack|json|txt");
    }

    /** Reads any of the formats, and throws a {@link ProblemException} if the file is none of them. */
    public static SpriteAtlas read(GameFile file, GameFiles files, Problems problems) {
        AtlasBuilder builder = new AtlasBuilder(file);
        switch (GamePaths.extension(file.path())) {
            case "ase", "aseprite" -> AsepriteFile.read(file).describe(builder);
            case "json" -> new JsonAtlasReader(builder).read(files, problems);
            case "atlas", "pack", "txt" -> new GdxAtlasReader(builder).read();
            default -> throw builder.bad(0, "an atlas is an .aseprite, .atlas or .json file");
        }
        return builder.build();
    }

    public @Nullable AtlasFrame frame(int number) {
        return number >= 0 && number < frames.size() ? frames.get(number) : null;
    }

    /** Refuses the name of a layer that it lacks. The empty text stands for all that are visible. */
    public void checkLayer(String name) {
        if (!name.isEmpty() && !layers.contains(name)) {
            throw new IllegalArgumentException("the atlas has no layer " + Wording.quote(name)
                    + (layers.isEmpty() ? "; only Aseprite files have layers" : Wording.didYouMean(name, layers)));
        }
    }

    /** The paths of its pictures. */
    public List<String> pages() {
        return frames.stream()
                .map(AtlasFrame::page)
                .filter(page -> !page.isEmpty())
                .distinct()
                .toList();
    }

    /** Where a slice is in a frame, or null if it is not in that one. */
    public @Nullable SliceKey slice(String name, int frame) {
        List<SliceKey> keys = slices.getOrDefault(name, List.of());
        int low = 0;
        for (int high = keys.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (keys.get(middle).frame() <= frame) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        SliceKey key = low == 0 ? null : keys.get(low - 1);
        return key != null && key.box().width() > 0 && key.box().height() > 0 ? key : null;
    }
}
