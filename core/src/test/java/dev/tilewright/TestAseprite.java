package dev.tilewright;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.zip.Deflater;

/** Writes Aseprite files in RGBA, chunk by chunk. */
public final class TestAseprite {
    public static final int VISIBLE = 1;

    private final int width;
    private final int height;
    private final List<Integer> durations = new ArrayList<>();
    private final List<List<byte[]>> frames = new ArrayList<>();
    private int flags = 1;

    public TestAseprite(int width, int height) {
        this.width = width;
        this.height = height;
    }

    public TestAseprite composingGroups() {
        flags |= 2;
        return this;
    }

    /** Begins a frame, which has the chunks that follow. */
    public TestAseprite frame(int milliseconds) {
        durations.add(milliseconds);
        frames.add(new ArrayList<>());
        return this;
    }

    /** The kind is 0 for pictures, 1 for a group and 2 for a tilemap of the tileset 0. */
    public TestAseprite layer(String name, int layerFlags, int kind, int depth, int blend, int opacity) {
        return chunk(
                0x2004,
                new Out()
                        .words(layerFlags, kind, depth, 0, 0, blend, opacity, 0)
                        .text(name)
                        .ints(0));
    }

    public TestAseprite layer(String name) {
        return layer(name, VISIBLE, 0, 0, 0, 255);
    }

    public TestAseprite cel(int layer, int x, int y, int across, int down, int argb) {
        return cel(layer, x, y, across, down, argb, 0);
    }

    public TestAseprite cel(int layer, int x, int y, int across, int down, int argb, int zIndex) {
        return chunk(
                0x2005, cel(layer, x, y, 2, zIndex).words(across, down).zipped(pixels(across, down, (i, j) -> argb)));
    }

    public TestAseprite link(int layer, int x, int y, int frame) {
        return chunk(0x2005, cel(layer, x, y, 1, 0).words(frame));
    }

    /** The tileset 0, with an empty tile and one of 2 by 2 pixels. */
    public TestAseprite tileset(IntBinaryOperator argb) {
        Out zipped = new Out().zipped(pixels(2, 4, (x, y) -> y < 2 ? 0 : argb.applyAsInt(x, y - 2)));
        return chunk(
                0x2023,
                new Out()
                        .ints(0, 6, 2)
                        .words(2, 2, 1)
                        .zeros(14)
                        .text("")
                        .ints(zipped.size())
                        .all(zipped));
    }

    /** The tileset 0, which is that of another file. */
    public TestAseprite tilesetOf(String path) {
        chunk(0x2008, new Out().ints(1).zeros(8).ints(7, 1).zeros(4).text(path));
        return chunk(
                0x2023,
                new Out().ints(0, 5, 2).words(2, 2, 1).zeros(14).text("").ints(7, 0));
    }

    /** A row of cells, whose top three bits are the flips across, down and along the diagonal. */
    public TestAseprite tilemap(int layer, int... cells) {
        Out header = cel(layer, 0, 0, 3, 0).words(cells.length, 1, 32).ints(0x1fffffff, 1 << 31, 1 << 30, 1 << 29);
        return chunk(0x2005, header.zeros(10).zipped(new Out().ints(cells)));
    }

    /** The direction is 0 forward, 1 reverse, 2 ping-pong and 3 ping-pong from the end. */
    public TestAseprite tag(String name, int from, int to, int direction, int repeat) {
        Out out = new Out().words(1).zeros(8).words(from, to);
        out.write(direction);
        return chunk(0x2018, out.words(repeat).zeros(10).text(name));
    }

    /** Each key is a frame, x, y, width, height, and the pivot's x and y. */
    public TestAseprite slice(String name, int... keys) {
        return chunk(0x2022, new Out().ints(keys.length / 7, 2, 0).text(name).ints(keys));
    }

    public byte[] bytes() {
        Out body = new Out();
        for (int i = 0; i < frames.size(); i++) {
            Out chunks = new Out();
            frames.get(i).forEach(chunks::writeBytes);
            body.ints(chunks.size() + 16)
                    .words(0xf1fa, frames.get(i).size(), durations.get(i), 0)
                    .ints(0)
                    .all(chunks);
        }
        return new Out()
                .ints(128 + body.size())
                .words(0xa5e0, frames.size(), width, height, 32)
                .ints(flags)
                .words(100)
                .zeros(108)
                .all(body)
                .toByteArray();
    }

    private TestAseprite chunk(int kind, Out content) {
        frames.get(frames.size() - 1)
                .add(new Out().ints(content.size() + 6).words(kind).all(content).toByteArray());
        return this;
    }

    private static Out cel(int layer, int x, int y, int kind, int zIndex) {
        Out out = new Out().words(layer, x, y);
        out.write(255);
        return out.words(kind, zIndex).zeros(5);
    }

    private static Out pixels(int across, int down, IntBinaryOperator argb) {
        Out out = new Out();
        for (int i = 0; i < across * down; i++) {
            out.ints(Integer.reverseBytes(Integer.rotateLeft(argb.applyAsInt(i % across, i / across), 8)));
        }
        return out;
    }

    private static final class Out extends ByteArrayOutputStream {
        Out words(int... values) {
            for (int value : values) {
                write(value);
                write(value >> 8);
            }
            return this;
        }

        Out ints(int... values) {
            for (int value : values) {
                words(value, value >> 16);
            }
            return this;
        }

        Out zeros(int count) {
            writeBytes(new byte[count]);
            return this;
        }

        Out text(String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            words(bytes.length).writeBytes(bytes);
            return this;
        }

        Out all(Out other) {
            writeBytes(other.toByteArray());
            return this;
        }

        Out zipped(Out plain) {
            Deflater deflater = new Deflater();
            deflater.setInput(plain.toByteArray());
            deflater.finish();
            byte[] room = new byte[plain.size() + 100];
            write(room, 0, deflater.deflate(room));
            deflater.end();
            return this;
        }
    }
}
