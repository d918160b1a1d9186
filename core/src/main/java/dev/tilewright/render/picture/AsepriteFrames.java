package dev.tilewright.render.picture;

import dev.tilewright.render.gl.Pixels;
import dev.tilewright.world.internal.atlas.AsepriteFile;
import dev.tilewright.world.internal.atlas.AsepriteFile.Cel;
import dev.tilewright.world.internal.atlas.AsepriteFile.CelFrame;
import dev.tilewright.world.internal.atlas.AsepriteFile.CelKind;
import dev.tilewright.world.internal.atlas.AsepriteFile.CelLayer;
import dev.tilewright.world.internal.atlas.AsepriteFile.CelTiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Flattens the layers of an Aseprite file into frames, as its export does. */
final class AsepriteFrames {
    /** Of all frames together, which go to the GPU. */
    private static final long MOST_FRAME_PIXELS = 1 << 26;

    /** Of all that is unpacked and blended. */
    private static final long MOST_WORK = 1 << 29;

    private static final int CEL_SIZE = 4;
    private static final int TILEMAP_HEADER = 32;

    /** A cel, or a group that is flattened on its own. */
    private record Stacked(int layer, int zIndex) {}

    private final AsepriteFile file;
    private final boolean[] shown;
    private final Map<Integer, ByteBuffer> tilesets = new HashMap<>();
    private long work;

    /** Shows the visible layers, or with a name only the layer or group of that name, even if it is hidden. */
    AsepriteFrames(AsepriteFile file, String only) {
        this.file = file;
        shown = new boolean[file.layers.size()];
        for (int i = 0; i < shown.length; i++) {
            CelLayer layer = file.layers.get(i);
            shown[i] = (!only.isEmpty() && layer.name().equals(only))
                    || (layer.visible() && (layer.parent() < 0 ? only.isEmpty() : shown[layer.parent()]));
        }
    }

    /** Hands each frame to a reader in turn. Throws a {@code ProblemException} if the file is damaged or too large. */
    static <T> void readAll(AsepriteFile file, String layer, Decoder.Reader<T> reader) {
        if ((long) file.width * file.height * file.frames.size() > MOST_FRAME_PIXELS) {
            throw file.bad("its frames have more than " + MOST_FRAME_PIXELS + " pixels together");
        }
        AsepriteFrames frames = new AsepriteFrames(file, layer);
        for (int number = 0; number < file.frames.size(); number++) {
            var unused = reader.read(file.width, file.height, frames.frame(number));
        }
    }

    Pixels frame(int number) {
        CelFrame frame = file.frames.get(number);
        // Only groups that have a cel in this frame are listed, each among the members of its own.
        Map<Integer, Map<Integer, Stacked>> members = new HashMap<>();
        for (Cel cel : frame.cels().values()) {
            int zIndex = cel.zIndex();
            for (int layer = cel.layer(); layer >= 0 && shown[cel.layer()]; layer = groupOf(layer)) {
                members.computeIfAbsent(groupOf(layer), key -> new TreeMap<>()).put(layer, new Stacked(layer, zIndex));
                zIndex = 0;
            }
        }
        try {
            int[] argb = flatten(frame, members, -1);
            return (x, y) -> argb[y * file.width + x];
        } catch (IndexOutOfBoundsException | DataFormatException e) {
            throw file.bad("the pixels of frame " + number + " are damaged");
        }
    }

    private int groupOf(int layer) {
        int parent = file.layers.get(layer).parent();
        return file.composesGroups && parent >= 0 && shown[parent] ? parent : -1;
    }

    private int[] flatten(CelFrame frame, Map<Integer, Map<Integer, Stacked>> members, int group)
            throws DataFormatException {
        spend((long) file.width * file.height);
        int[] canvas = new int[file.width * file.height];
        List<Stacked> stack =
                new ArrayList<>(members.getOrDefault(group, Map.of()).values());
        stack.sort(
                Comparator.<Stacked>comparingInt(one -> one.layer + one.zIndex).thenComparingInt(Stacked::zIndex));
        for (Stacked one : stack) {
            CelLayer layer = file.layers.get(one.layer);
            Cel cel = frame.cels().get(one.layer);
            if (layer.isGroup()) {
                int[] inner = flatten(frame, members, one.layer);
                Cel whole = new Cel(one.layer, 0, 0, 255, 0, CelKind.RAW, ByteBuffer.allocate(0));
                blend(canvas, whole, file.width, file.height, (x, y) -> inner[y * file.width + x]);
            } else if (cel != null && cel.kind() == CelKind.TILEMAP) {
                drawTiles(canvas, cel, frame.palette());
            } else if (cel != null) {
                drawPicture(canvas, cel, frame.palette());
            }
        }
        return canvas;
    }

    private void drawPicture(int[] canvas, Cel cel, int[] palette) throws DataFormatException {
        int width = cel.content().getChar(0);
        int height = cel.content().getChar(2);
        file.checkSize("a cel", width, height);
        ByteBuffer stored = from(cel.content(), CEL_SIZE);
        ByteBuffer bytes = cel.kind() == CelKind.RAW ? stored : inflate(stored, width * height * file.bytesPerPixel);
        int clear = file.layers.get(cel.layer()).isBackground() ? -1 : file.transparentIndex;
        blend(canvas, cel, width, height, (x, y) -> color(bytes, y * width + x, palette, clear));
    }

    private void drawTiles(int[] canvas, Cel cel, int[] palette) throws DataFormatException {
        int id = file.layers.get(cel.layer()).tileset();
        CelTiles tiles = file.tilesets.get(id);
        ByteBuffer header = cel.content();
        if (tiles == null || header.getChar(4) != Integer.SIZE) {
            throw file.bad(
                    "a tilemap layer needs tiles of 32 bits, and in a plain picture its tileset within the file");
        }
        int width = tiles.width();
        int height = tiles.height();
        if (!tilesets.containsKey(id)) {
            tilesets.put(id, inflate(tiles.pixels(), tiles.count() * width * height * file.bytesPerPixel));
        }
        ByteBuffer pixels = tilesets.get(id);
        int columns = header.getChar(0);
        int rows = header.getChar(2);
        file.checkSize("a tilemap", (long) columns * Math.max(1, width), (long) rows * Math.max(1, height));
        ByteBuffer cells = inflate(from(header, TILEMAP_HEADER), columns * rows * Integer.BYTES);
        blend(canvas, cel, columns * width, rows * height, (x, y) -> {
            // The header has masks for a cell's id, and for its flips across, down and along the diagonal.
            int cell = cells.getInt((y / height * columns + x / width) * Integer.BYTES);
            int tile = cell & header.getInt(6);
            int across = (cell & header.getInt(10)) != 0 ? width - 1 - x % width : x % width;
            int down = (cell & header.getInt(14)) != 0 ? height - 1 - y % height : y % height;
            boolean swapped = (cell & header.getInt(18)) != 0;
            int column = swapped ? down : across;
            int row = swapped ? across : down;
            return tile < 0 || tile >= tiles.count() || column >= width || row >= height
                    ? 0
                    : color(pixels, (tile * height + row) * width + column, palette, file.transparentIndex);
        });
    }

    private void blend(int[] canvas, Cel cel, int width, int height, Pixels pixels) {
        CelLayer layer = file.layers.get(cel.layer());
        AsepriteBlend mode = AsepriteBlend.of(layer.blend(), file.bytesPerPixel == 2);
        int opacity = AsepriteBlend.times(cel.opacity(), layer.opacity());
        spend((long) Math.min(width, file.width) * Math.min(height, file.height));
        for (int y = Math.max(0, cel.y()); y < Math.min(file.height, cel.y() + height); y++) {
            for (int x = Math.max(0, cel.x()); x < Math.min(file.width, cel.x() + width); x++) {
                int argb = pixels.at(x - cel.x(), y - cel.y());
                if (argb != 0) {
                    canvas[y * file.width + x] = mode.apply(canvas[y * file.width + x], argb, opacity, file.isEarly());
                }
            }
        }
    }

    private int color(ByteBuffer bytes, int pixel, int[] palette, int clearIndex) {
        int first = bytes.get(pixel * file.bytesPerPixel) & 255;
        return switch (file.bytesPerPixel) {
            case 1 -> first == clearIndex ? 0 : palette[first];
            case 2 -> bytes.get(pixel * 2 + 1) << 24 | first * 0x010101;
            default -> Integer.rotateRight(Integer.reverseBytes(bytes.getInt(pixel * 4)), 8);
        };
    }

    private ByteBuffer inflate(ByteBuffer compressed, int length) throws DataFormatException {
        spend(length / file.bytesPerPixel);
        byte[] bytes = new byte[length];
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(compressed.duplicate());
            for (int done = 0; done < length; ) {
                int more = inflater.inflate(bytes, done, length - done);
                if (more == 0) {
                    throw new DataFormatException("too few pixels");
                }
                done += more;
            }
        } finally {
            inflater.end();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void spend(long pixels) {
        work += pixels;
        if (work > MOST_WORK) {
            throw file.bad("its cels and groups have more than " + MOST_WORK / 2 + " pixels together");
        }
    }

    private static ByteBuffer from(ByteBuffer bytes, int start) {
        return bytes.slice(start, bytes.limit() - start).order(ByteOrder.LITTLE_ENDIAN);
    }
}
