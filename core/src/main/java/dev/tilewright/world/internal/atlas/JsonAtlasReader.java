package dev.tilewright.world.internal.atlas;

import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.internal.syntax.Documents;
import dev.tilewright.tiled.internal.syntax.JsonNode;
import dev.tilewright.world.internal.atlas.AtlasBuilder.TagDirection;
import dev.tilewright.world.internal.atlas.AtlasFrame.PixelBox;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the JSON of Aseprite and of TexturePacker: as a hash or an array, and for Phaser's several pages and for Pixi. */
final class JsonAtlasReader {
    private final AtlasBuilder atlas;

    JsonAtlasReader(AtlasBuilder atlas) {
        this.atlas = atlas;
    }

    void read(GameFiles files, Problems problems) {
        JsonNode root;
        try {
            root = new Documents(problems).json(atlas.file);
        } catch (ProblemException e) {
            throw atlas.bad(e.problem().location().line(), e.problem().message());
        }
        JsonNode meta = root.member("meta");
        readPage(root, PagePaths.only(atlas.file, meta == null ? "" : meta.text("image"), files));
        root.items("textures").forEach(page -> readPage(page, PagePaths.beside(atlas.file, page.text("image"))));
        for (JsonNode animation : partsOf(root.member("animations"))) {
            atlas.animation(
                    animation.key(),
                    animation.items().stream().map(JsonNode::text).toList(),
                    animation.line());
        }
        if (meta != null) {
            meta.items("frameTags").forEach(this::readTag);
            meta.items("slices")
                    .forEach(slice -> atlas.slice(
                            slice.text("name"),
                            slice.items("keys").stream().map(this::sliceKey).toList()));
        }
    }

    private void readPage(JsonNode holder, String page) {
        List<JsonNode> frames = partsOf(holder.member("frames"));
        boolean pivoted = frames.stream().anyMatch(frame -> pivot(frame, "x") != 0.5 || pivot(frame, "y") != 0.5);
        for (JsonNode frame : frames) {
            PixelBox region = box(frame, "frame");
            JsonNode kept = frame.member("spriteSourceSize");
            JsonNode whole = frame.member("sourceSize");
            AtlasFrame read = new AtlasFrame(
                    frame.key().isEmpty() ? frame.text("filename") : frame.key(),
                    page,
                    region,
                    frame.text("rotated").equals("true") ? 1 : 0,
                    number(kept, "x", 0),
                    number(kept, "y", 0),
                    number(whole, "w", region.width()),
                    number(whole, "h", region.height()),
                    Math.max(1, number(frame, "duration", AtlasFrame.USUAL_MILLISECONDS)));
            atlas.frame(pivoted ? read.withPivot(pivot(frame, "x"), pivot(frame, "y")) : read, -1, frame.line());
        }
    }

    /** Packers write the middle for a frame that nobody gave a pivot, so a page with no other has none. */
    private double pivot(JsonNode frame, String axis) {
        JsonNode pivot = frame.member("pivot");
        return decimal(pivot != null ? pivot : frame.member("anchor"), axis, 0.5);
    }

    private void readTag(JsonNode tag) {
        TagDirection direction = Arrays.stream(TagDirection.values())
                .filter(one -> one.name().equalsIgnoreCase(tag.text("direction")))
                .findFirst()
                .orElse(TagDirection.FORWARD);
        atlas.tag(tag.text("name"), number(tag, "from", 0), number(tag, "to", 0), direction, number(tag, "repeat", 0));
    }

    private SliceKey sliceKey(JsonNode key) {
        int frame = number(key, "frame", 0);
        PixelBox box = box(key, "bounds");
        JsonNode pivot = key.member("pivot");
        return pivot == null
                ? SliceKey.centered(frame, box)
                : new SliceKey(frame, box, box.x() + number(pivot, "x", 0), box.y() + number(pivot, "y", 0));
    }

    private PixelBox box(JsonNode holder, String name) {
        JsonNode box = holder.member(name);
        if (box == null || box.member("w") == null || box.member("h") == null) {
            throw atlas.bad(holder.line(), "this needs a " + Wording.quote(name) + " with x, y, w and h");
        }
        return new PixelBox(number(box, "x", 0), number(box, "y", 0), number(box, "w", 0), number(box, "h", 0));
    }

    private int number(@Nullable JsonNode holder, String name, int otherwise) {
        return Math.round((float) decimal(holder, name, otherwise));
    }

    private double decimal(@Nullable JsonNode holder, String name, double otherwise) {
        JsonNode value = holder == null ? null : holder.member(name);
        if (value == null) {
            return otherwise;
        }
        try {
            return Float.parseFloat(value.text());
        } catch (NumberFormatException e) {
            throw atlas.bad(value.line(), name + " must be a number, but is " + Wording.quote(value.text()));
        }
    }

    private static List<JsonNode> partsOf(@Nullable JsonNode node) {
        return node == null ? List.of() : node.parts();
    }
}
