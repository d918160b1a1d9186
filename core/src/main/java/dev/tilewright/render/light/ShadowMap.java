package dev.tilewright.render.light;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import dev.tilewright.render.gl.GlProgram;
import dev.tilewright.render.gl.Shader;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * A texture with a row for each light, which says in each direction where the light enters a solid and where it
 * would come out. Shadow begins at the second, so that a wall's own face is lit.
 *
 * <p>A row goes around the four sides of a square, as a cube map does, and holds the inverse of the distance along the
 * side's axis. That changes evenly along an edge, so a texel costs an addition and no division.
 */
final class ShadowMap {
    static final int ROWS = 256;

    /** The share of the radius that is stored as the greatest value; {@code light.frag} has it too. */
    private static final double NEAREST = 1.0 / 128;

    private static final int MOST_COLUMNS = 1024;
    private static final int FULL = 0xffff;

    private final int texture = Gdx.gl20.glGenTexture();
    private final IntBuffer texels = BufferUtils.newByteBuffer(4 * MOST_COLUMNS * ROWS)
            .order(ByteOrder.LITTLE_ENDIAN)
            .asIntBuffer();
    private final int[] entries = new int[MOST_COLUMNS];
    private final int[] exits = new int[MOST_COLUMNS];
    private int columns = MOST_COLUMNS;
    private int madeColumns;
    private int rows;

    /** Starts a frame. The more lights there are, the fewer directions each gets. */
    void begin(int lights) {
        columns = lights <= 48 ? MOST_COLUMNS : lights <= 384 ? MOST_COLUMNS / 2 : MOST_COLUMNS / 4;
    }

    boolean isFull() {
        return rows == ROWS;
    }

    /** Adds the row of a light at x, y among edges, and returns its place down the texture from 0 to 1. */
    double add(Edges edges, double x, double y, double radius) {
        Arrays.fill(entries, 0, columns, 0);
        Arrays.fill(exits, 0, columns, 0);
        double[] at = edges.ends;
        double unit = FULL * NEAREST * radius;
        for (int i = 0; i < edges.length; i += 4) {
            double fromX = at[i] - x;
            double fromY = at[i + 1] - y;
            double toX = at[i + 2] - x;
            double toY = at[i + 3] - y;
            double turn = fromX * toY - fromY * toX;
            if (turn > 1e-6) {
                cast(exits, fromX, fromY, toX, toY, unit / turn);
            } else if (turn < -1e-6) {
                cast(entries, toX, toY, fromX, fromY, -unit / turn);
            }
        }
        for (int i = 0; i < columns; i++) {
            exits[i] |= entries[i] << 16;
        }
        texels.put(exits, 0, columns);
        return (rows++ + 0.5) / ROWS;
    }

    /** Sends the rows to the GPU, and makes room for more. */
    void upload() {
        if (rows == 0) {
            return;
        }
        GL20 gl = Gdx.gl20;
        gl.glBindTexture(GL20.GL_TEXTURE_2D, texture);
        if (madeColumns != columns) {
            madeColumns = columns;
            gl.glTexImage2D(
                    GL20.GL_TEXTURE_2D, 0, GL20.GL_RGBA, columns, ROWS, 0, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, null);
            gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_MIN_FILTER, GL20.GL_NEAREST);
            gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_MAG_FILTER, GL20.GL_NEAREST);
        }
        gl.glPixelStorei(GL20.GL_UNPACK_ALIGNMENT, 4);
        gl.glTexSubImage2D(
                GL20.GL_TEXTURE_2D, 0, 0, 0, columns, rows, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, texels.flip());
        texels.clear();
        rows = 0;
    }

    void bind(GlProgram program) {
        program.setTexture("u_shadows", Shader.FREE_UNIT, texture);
        program.set("u_column", 1.0 / columns, 0, 0, 0);
    }

    void dispose() {
        Gdx.gl20.glDeleteTexture(texture);
    }

    /** Draws an edge that goes clockwise around the light. */
    private void cast(int[] row, double fromX, double fromY, double toX, double toY, double factor) {
        int side = columns / 4;
        int first = (int) (turn(fromX, fromY) * side + 0.5);
        int end = (int) (turn(toX, toY) * side + 0.5);
        end += end < first ? columns : 0;
        if (end - first > columns * 3 / 4) {
            // Rounding has swapped the ends of an edge that points at the light.
            return;
        }
        double normalX = (toY - fromY) * factor;
        double normalY = (fromX - toX) * factor;
        while (first < end) {
            int face = first / side;
            int count = Math.min(end, (face + 1) * side) - first;
            double sign = (face & 2) == 0 ? 1 : -1;
            double straight = sign * ((face & 1) == 0 ? normalX : normalY);
            double step = sign * ((face & 1) == 0 ? normalY : -normalX) * 2 / side;
            double value = straight + step * (first - face * side + 0.5 - side / 2.0);
            fill(row, first & (columns - 1), count, value, step);
            first += count;
        }
    }

    /** In whole numbers with 12 bits of fraction, which the compiler does several at a time. */
    private static void fill(int[] row, int start, int count, double value, double step) {
        if (Math.max(value, value + step * count) < FULL && Math.abs(step) < FULL) {
            int fixed = (int) (value * 4096);
            int by = (int) (step * 4096);
            for (int i = start; i < start + count; i++, fixed += by) {
                row[i] = Math.max(row[i], fixed >> 12);
            }
        } else {
            for (int i = 0; i < count; i++) {
                row[start + i] = Math.max(row[start + i], Math.min(FULL, (int) (value + step * i)));
            }
        }
    }

    /** How far around the square a direction is, from 0 to 4. It starts at the top right corner. */
    private static double turn(double x, double y) {
        if (Math.abs(x) >= Math.abs(y)) {
            return (x > 0 ? 0.5 : 2.5) + 0.5 * y / x;
        }
        return (y > 0 ? 1.5 : 3.5) - 0.5 * x / y;
    }
}
