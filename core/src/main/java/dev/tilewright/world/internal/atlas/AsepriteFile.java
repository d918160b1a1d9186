package dev.tilewright.world.internal.atlas;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.atlas.AtlasBuilder.TagDirection;
import dev.tilewright.world.internal.atlas.AtlasFrame.PixelBox;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The chunks of an Aseprite file. Pixels stay as they are stored, so that a game with no window need not unpack them. */
public final class AsepriteFile {
    /** Of the canvas, of a cel and of a tileset. */
    public static final int MOST_PIXELS = 4096 * 4096;

    private static final int LARGEST_FILE = 128 << 20;
    private static final int DEEPEST_GROUP = 100;
    private static final int MOST_LINKS = 16;
    private static final int HEADER = 128;
    private static final int FRAME_HEADER = 16;
    private static final int CHUNK_HEADER = 6;

    /**
     * A layer or a group.
     *
     * @param parent the index of its group, or -1
     * @param blend the number of its blend mode
     * @param tileset the id of a tilemap layer's tileset
     */
    public record CelLayer(
            String name,
            int parent,
            boolean visible,
            boolean isBackground,
            boolean isGroup,
            int blend,
            int opacity,
            int tileset) {}

    /** How the content of a cel is stored, in the order of the format's numbers. */
    public enum CelKind {
        RAW,
        LINKED,
        COMPRESSED,
        TILEMAP
    }

    /**
     * What a layer shows in a frame. A linked cel has the kind and the content of the one that it links to.
     *
     * @param content all that follows the cel's header, from its width and height on
     */
    public record Cel(int layer, int x, int y, int opacity, int zIndex, CelKind kind, ByteBuffer content) {}

    /** Tiles one below the other, compressed. */
    public record CelTiles(int count, int width, int height, ByteBuffer pixels) {}

    /** The cels are by layer, and the palette has 256 colours as {@code 0xAARRGGBB}. */
    public record CelFrame(int milliseconds, Map<Integer, Cel> cels, int[] palette) {}

    /** A tileset that is in another file: the ids of that file and of the tileset there. */
    private record TilesetLink(int file, int tileset) {}

    public final int width;
    public final int height;

    /** 4 for RGBA, 2 for grey with alpha and 1 for an index into the palette. */
    public final int bytesPerPixel;

    public final int transparentIndex;

    /** Whether a group is drawn on its own first, and then blended as one. */
    public final boolean composesGroups;

    public final List<CelLayer> layers = new ArrayList<>();
    public final List<CelFrame> frames = new ArrayList<>();
    public final Map<Integer, CelTiles> tilesets = new HashMap<>();

    private final Map<Integer, String> externalFiles = new HashMap<>();
    private final Map<Integer, TilesetLink> links = new TreeMap<>();
    private final Location location;
    private final boolean layersHaveOpacity;
    private final List<Consumer<AtlasBuilder>> tagsAndSlices = new ArrayList<>();

    /** The last layer at each depth. */
    private final List<Integer> ancestors = new ArrayList<>();

    private int[] palette = new int[256];
    private boolean hasNewPalette;
    private boolean hasOldPalette;

    /** Throws a {@link ProblemException} at the location if the bytes are damaged. */
    public AsepriteFile(byte[] bytes, Location location) {
        this.location = location;
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length < HEADER || in.getChar(4) != 0xa5e0) {
            throw bad("this is not an Aseprite file");
        }
        width = in.getChar(8);
        height = in.getChar(10);
        bytesPerPixel = in.getChar(12) / 8;
        layersHaveOpacity = (in.get(14) & 1) != 0;
        composesGroups = (in.get(14) & 2) != 0;
        transparentIndex = in.get(28) & 255;
        if (width == 0 || height == 0 || in.getChar(6) == 0 || !List.of(1, 2, 4).contains(bytesPerPixel)) {
            throw bad("its header is damaged");
        }
        checkSize("its canvas", width, height);
        try {
            for (in.position(HEADER); frames.size() < in.getChar(6); ) {
                readFrame(take(in, in.getInt(in.position())), in.getChar(18));
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw bad("it is damaged or cut short in frame " + frames.size());
        }
    }

    public static AsepriteFile read(GameFile file) {
        return new AsepriteFile(file.bytes(LARGEST_FILE), file.at(0));
    }

    /** Reads it with the tilesets that it takes from other files. */
    public static AsepriteFile withTilesets(GameFile file, GameFiles files) {
        AsepriteFile read = read(file);
        Map<String, AsepriteFile> others = new HashMap<>();
        read.links.forEach((id, link) -> {
            String path = read.pathOf(link, file);
            AsepriteFile other = others.computeIfAbsent(
                    path,
                    key -> read(files.find(path)
                            .orElseThrow(() ->
                                    read.bad("its tileset " + Wording.quote(path) + " is not in the game's folder"))));
            CelTiles tiles = other.tilesets.get(link.tileset);
            if (tiles == null || other.bytesPerPixel != read.bytesPerPixel) {
                throw read.bad(Wording.quote(path) + " must hold the tileset " + link.tileset
                        + " itself, in the same colour mode");
            }
            read.tilesets.put(id, tiles);
        });
        return read;
    }

    /** The paths of the files that it takes tilesets from, given its own. */
    public List<String> linkedFiles(GameFile own) {
        return links.values().stream().map(link -> pathOf(link, own)).toList();
    }

    private String pathOf(TilesetLink link, GameFile own) {
        return PagePaths.beside(own, externalFiles.getOrDefault(link.file, ""));
    }

    /** Whether an early Aseprite has saved it. The format has no version, but those write the palette in both forms. */
    public boolean isEarly() {
        return hasNewPalette && hasOldPalette;
    }

    /** Refuses a picture that is larger than may be unpacked. */
    public void checkSize(String what, long across, long down) {
        if (across * down > MOST_PIXELS) {
            throw bad(what + " is " + across + "×" + down + ", and may have at most " + MOST_PIXELS + " pixels");
        }
    }

    public ProblemException bad(String message) {
        return new ProblemException("bad-atlas", location, message);
    }

    void describe(AtlasBuilder atlas) {
        PixelBox all = new PixelBox(0, 0, width, height);
        for (CelFrame frame : frames) {
            atlas.frame(new AtlasFrame("", "", all, 0, 0, 0, width, height, frame.milliseconds), -1, 0);
        }
        layers.forEach(layer -> atlas.layers.add(layer.name));
        tagsAndSlices.forEach(part -> part.accept(atlas));
    }

    private void readFrame(ByteBuffer in, int usualMilliseconds) {
        if (in.getChar(4) != 0xf1fa) {
            throw bad("the header of frame " + frames.size() + " is damaged");
        }
        int chunks = in.getInt(12) != 0 ? in.getInt(12) : in.getChar(6);
        Map<Integer, Cel> cels = new TreeMap<>();
        int[] inherited = palette;
        skip(in, FRAME_HEADER);
        for (int i = 0; i < chunks; i++) {
            ByteBuffer chunk = take(in, in.getInt(in.position()));
            int kind = chunk.getChar(4);
            skip(chunk, CHUNK_HEADER);
            if (palette == inherited && (kind == 0x0004 || kind == 0x0011 || kind == 0x2019)) {
                palette = palette.clone();
            }
            switch (kind) {
                case 0x0004 -> readOldPalette(chunk, 255);
                case 0x0011 -> readOldPalette(chunk, 63);
                case 0x2004 -> readLayer(chunk);
                case 0x2005 -> readCel(chunk, cels);
                case 0x2008 -> readExternalFiles(chunk);
                case 0x2018 -> readTags(chunk);
                case 0x2019 -> readPalette(chunk);
                case 0x2022 -> readSlice(chunk);
                case 0x2023 -> readTileset(chunk);
                default -> {}
            }
        }
        frames.add(new CelFrame(in.getChar(8) > 0 ? in.getChar(8) : Math.max(1, usualMilliseconds), cels, palette));
    }

    private void readLayer(ByteBuffer in) {
        int flags = in.getChar();
        int kind = in.getChar();
        int depth = Math.min(in.getChar(), ancestors.size());
        skip(in, 4);
        int blend = in.getChar();
        int opacity = in.get() & 255;
        String name = text(skip(in, 3));
        if (depth > DEEPEST_GROUP) {
            throw bad("its groups are more than " + DEEPEST_GROUP + " deep");
        }
        boolean isBackground = (flags & 8) != 0;
        boolean isReference = (flags & 64) != 0;
        boolean blends = kind == 1 ? composesGroups : !isBackground;
        ancestors.subList(depth, ancestors.size()).clear();
        ancestors.add(layers.size());
        layers.add(new CelLayer(
                name,
                depth == 0 ? -1 : ancestors.get(depth - 1),
                (flags & 1) != 0 && !isReference,
                isBackground,
                kind == 1,
                blends ? blend : 0,
                blends && layersHaveOpacity ? opacity : 255,
                kind == 2 ? in.getInt() : -1));
    }

    private void readCel(ByteBuffer in, Map<Integer, Cel> cels) {
        int layer = in.getChar();
        int x = in.getShort();
        int y = in.getShort();
        int opacity = in.get() & 255;
        CelKind kind = CelKind.values()[in.getChar()];
        int zIndex = in.getShort();
        ByteBuffer content = take(skip(in, 5), in.remaining());
        if (kind == CelKind.LINKED) {
            Cel linked = frames.get(content.getChar(0)).cels.get(layer);
            if (linked == null) {
                return;
            }
            kind = linked.kind;
            content = linked.content;
        }
        if (layer < layers.size()) {
            cels.put(layer, new Cel(layer, x, y, opacity, zIndex, kind, content));
        }
    }

    private void readTags(ByteBuffer in) {
        int count = in.getChar();
        skip(in, 8);
        for (int i = 0; i < count; i++) {
            int from = in.getChar();
            int to = in.getChar();
            TagDirection direction = TagDirection.values()[in.get() & 3];
            int repeat = in.getChar();
            String name = text(skip(in, 10));
            tagsAndSlices.add(atlas -> atlas.tag(name, from, to, direction, repeat));
        }
    }

    private void readSlice(ByteBuffer in) {
        int count = in.getInt();
        int flags = in.getInt();
        String name = text(skip(in, 4));
        List<SliceKey> keys = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int frame = in.getInt();
            PixelBox box = new PixelBox(in.getInt(), in.getInt(), in.getInt(), in.getInt());
            skip(in, (flags & 1) != 0 ? 16 : 0);
            keys.add(
                    (flags & 2) == 0
                            ? SliceKey.centered(frame, box)
                            : new SliceKey(frame, box, box.x() + in.getInt(), box.y() + in.getInt()));
        }
        tagsAndSlices.add(atlas -> atlas.slice(name, keys));
    }

    private void readPalette(ByteBuffer in) {
        hasNewPalette = true;
        int first = skip(in, 4).getInt();
        int last = Math.min(in.getInt(), palette.length - 1);
        skip(in, 8);
        for (int index = first; index <= last; index++) {
            boolean named = (in.getChar() & 1) != 0;
            palette[index] = Integer.rotateRight(Integer.reverseBytes(in.getInt()), 8);
            if (named) {
                text(in);
            }
        }
    }

    private void readOldPalette(ByteBuffer in, int brightest) {
        hasOldPalette = true;
        int index = 0;
        for (int packets = in.getChar(); packets > 0 && !hasNewPalette; packets--) {
            index += in.get() & 255;
            for (int colors = ((in.get() - 1) & 255) + 1; colors > 0 && index < palette.length; colors--) {
                int argb = 255;
                for (int channel = 0; channel < 3; channel++) {
                    int level = in.get() & brightest;
                    argb = argb << 8 | (brightest == 255 ? level : level << 2 | level >> 4);
                }
                palette[index++] = argb;
            }
        }
    }

    private void readTileset(ByteBuffer in) {
        int id = in.getInt();
        int flags = in.getInt();
        int count = in.getInt();
        int across = in.getChar();
        int down = in.getChar();
        text(skip(in, 16));
        TilesetLink link = (flags & 1) != 0 ? new TilesetLink(in.getInt(), in.getInt()) : null;
        if ((flags & 2) != 0) {
            checkSize("a tileset", across, Integer.toUnsignedLong(count) * down);
            tilesets.put(id, new CelTiles(count, across, down, take(in, count == 0 ? 0 : in.getInt())));
        } else if (link != null && links.put(id, link) == null && links.size() > MOST_LINKS) {
            throw bad("it takes more than " + MOST_LINKS + " tilesets from other files");
        }
    }

    private void readExternalFiles(ByteBuffer in) {
        int count = in.getInt();
        skip(in, 8);
        for (int i = 0; i < count; i++) {
            externalFiles.put(in.getInt(), text(skip(in, 8)));
        }
    }

    private static String text(ByteBuffer in) {
        return StandardCharsets.UTF_8.decode(take(in, in.getChar())).toString();
    }

    private static ByteBuffer take(ByteBuffer in, int length) {
        ByteBuffer part = in.slice(in.position(), length).order(ByteOrder.LITTLE_ENDIAN);
        skip(in, length);
        return part;
    }

    private static ByteBuffer skip(ByteBuffer in, int length) {
        if (length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        return in.position(in.position() + length);
    }
}
