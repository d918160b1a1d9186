package dev.tilewright.render.gl;

import com.badlogic.gdx.utils.BufferUtils;
import java.nio.FloatBuffer;
import java.util.List;

/** Quads for a program of the caller's own, each of whose corners has five {@code vec4}. */
public final class FloatQuads {
    /** The names of the five, for the program. The first differs from corner to corner, and the rest are the quad's. */
    public static final List<String> ATTRIBUTES = List.of("a_corner", "a_first", "a_second", "a_third", "a_fourth");

    static final int VECTORS = 5;

    private static final int MOST = 1024;
    private static final int PER_CORNER = 4 * VECTORS;

    final float[] floats = new float[MOST * 4 * PER_CORNER];
    final FloatBuffer staging = BufferUtils.newFloatBuffer(floats.length);
    int length;

    private final float[] shared = new float[PER_CORNER - 4];

    /** Sets one of the four vectors that the next corners share. */
    public void set(int vector, double x, double y, double z, double w) {
        put(shared, 4 * vector, x, y, z, w);
    }

    /** Adds a corner. Four in a row, around the edge, make a quad. */
    public void corner(double x, double y, double z, double w) {
        put(floats, length, x, y, z, w);
        System.arraycopy(shared, 0, floats, length + 4, shared.length);
        length += PER_CORNER;
    }

    public void clear() {
        length = 0;
    }

    public int size() {
        return length / (4 * PER_CORNER);
    }

    /** Whether they must be drawn before another is added. */
    public boolean isFull() {
        return length == floats.length;
    }

    private static void put(float[] into, int at, double x, double y, double z, double w) {
        into[at] = (float) x;
        into[at + 1] = (float) y;
        into[at + 2] = (float) z;
        into[at + 3] = (float) w;
    }
}
