package dev.tilewright.render.gl;

import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Quads in the order of drawing, on their way to a {@link Mesh}. Their corners are kept from an origin nearby, since a
 * float cannot tell pixels apart on the far side of a large map.
 */
public final class Quads {
    /** A position, a texel, the corners of the texels that may be sampled, a colour, and the way to its light. */
    static final int INTS_PER_VERTEX = 8;

    static final int INTS_PER_QUAD = 4 * INTS_PER_VERTEX;

    private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    final TextureRuns runs = new TextureRuns();
    int[] vertices = new int[16 * INTS_PER_QUAD];
    int length;
    double originX;
    double originY;

    private final AtlasRegion white;
    private final QuadTransform part = new QuadTransform();
    private int firstTexel;
    private int endTexel;
    private int color;

    Quads(Image white) {
        this.white = white.patches[0];
    }

    /** Starts afresh, for quads around a point. */
    public void clear(double nearX, double nearY) {
        originX = Math.floor(nearX);
        originY = Math.floor(nearY);
        length = 0;
        runs.clear();
    }

    /** Adds a rectangle of a picture, multiplied by a colour. */
    public void add(Image image, int x, int y, int width, int height, QuadTransform at, int argb) {
        AtlasRegion first = image.patches[0];
        if (x >= 0 && y >= 0 && width <= first.width() - x && height <= first.height() - y) {
            add(first, x, y, width, height, at, argb);
        } else {
            addInParts(image, x, y, width, height, at, argb);
        }
    }

    public void fill(QuadTransform at, int argb) {
        add(white, 0, 0, 1, 1, at, argb);
    }

    /** Fills a convex shape with four corners, or a triangle where two of them are the same. */
    public void fill(double x1, double y1, double x2, double y2, double x3, double y3, double x4, double y4, int argb) {
        begin(white, 0, 0, 1, 1, argb);
        vertex(x1, y1, white.x(), white.y());
        vertex(x2, y2, white.x(), white.y());
        vertex(x3, y3, white.x(), white.y());
        vertex(x4, y4, white.x(), white.y());
    }

    /** Adds a quad whose texels run past the picture's edges, for the shader to wrap. */
    void addRepeated(Image image, double fromX, double fromY, QuadTransform at) {
        AtlasRegion patch = image.patches[0];
        begin(patch, 0, 0, patch.width(), patch.height(), Colors.WHITE);
        corners(at, (float) (patch.x() + fromX), (float) (patch.y() + fromY), (float) at.acrossX, (float) at.downY);
    }

    /** Adds a quad whose texels count its own pixels, for the shader to find the cells of a tile index by. */
    void addTileIndex(AtlasPage page, QuadTransform at) {
        makeRoom(page);
        color = Colors.WHITE;
        corners(at, 0, 0, (float) at.acrossX, (float) at.downY);
    }

    /** Adds a quad that shows all of a texture. */
    void addWhole(AtlasPage page, QuadTransform at) {
        makeRoom(page);
        firstTexel = 0;
        endTexel = shorts(page.width, page.height);
        color = Colors.WHITE;
        corners(at, 0, 0, page.width, page.height);
    }

    /** How many it holds. */
    public int size() {
        return length / INTS_PER_QUAD;
    }

    /** Has the quads from one on take the light of a rectangle of the ground, as the picture of what stands there. */
    public void stand(int first, double left, double top, double right, double bottom) {
        for (int at = first * INTS_PER_QUAD; at < length; at += INTS_PER_VERTEX) {
            double x = originX + number(at);
            double y = originY + number(at + 1);
            long toX = Math.round(Math.max(left, Math.min(right, x)) - x);
            long toY = Math.round(Math.max(top, Math.min(bottom, y)) - y);
            vertices[at + 7] = shorts((int) toX & 0xffff, (int) toY & 0xffff);
        }
    }

    /** Widens every quad by so many texels on each side, beyond those that may be sampled. */
    void pad(int texels) {
        for (int quad = 0; quad < length; quad += INTS_PER_QUAD) {
            int next = quad + INTS_PER_VERTEX;
            int last = quad + 3 * INTS_PER_VERTEX;
            float width = Math.abs(number(next + 2) - number(quad + 2)) + Math.abs(number(next + 3) - number(quad + 3));
            float height =
                    Math.abs(number(last + 2) - number(quad + 2)) + Math.abs(number(last + 3) - number(quad + 3));
            // The position and the texel are the first four numbers of a corner.
            for (int i = 0; i < 4 && width > 0 && height > 0; i++) {
                float across = (number(next + i) - number(quad + i)) * texels / width;
                float down = (number(last + i) - number(quad + i)) * texels / height;
                for (int corner = 0; corner < 4; corner++) {
                    int at = quad + corner * INTS_PER_VERTEX + i;
                    float by = (corner == 1 || corner == 2 ? across : -across) + (corner < 2 ? -down : down);
                    vertices[at] = Float.floatToRawIntBits(number(at) + by);
                }
            }
        }
    }

    /** Adds an upright quad from seven numbers: two corners, two texels as y above x, and a packed colour. */
    void addUpright(AtlasPage page, int[] from, int at) {
        makeRoom(page);
        int first = from[at + 4];
        int end = from[at + 5];
        firstTexel = shorts(first & 0xffff, first >> 16);
        endTexel = shorts(end & 0xffff, end >> 16);
        color = from[at + 6];
        vertex(from[at], from[at + 1], first & 0xffff, first >> 16, length);
        vertex(from[at + 2], from[at + 1], end & 0xffff, first >> 16, length + INTS_PER_VERTEX);
        vertex(from[at + 2], from[at + 3], end & 0xffff, end >> 16, length + 2 * INTS_PER_VERTEX);
        vertex(from[at], from[at + 3], first & 0xffff, end >> 16, length + 3 * INTS_PER_VERTEX);
        length += INTS_PER_QUAD;
    }

    /** Adds one of the quads of another list, which has the same origin. */
    void copy(Quads from, int quad, AtlasPage page) {
        makeRoom(page);
        System.arraycopy(from.vertices, quad * INTS_PER_QUAD, vertices, length, INTS_PER_QUAD);
        length += INTS_PER_QUAD;
    }

    /** The upright rectangle around a quad, valid until the next call. */
    QuadTransform bounds(int quad) {
        float left = Float.POSITIVE_INFINITY;
        float top = Float.POSITIVE_INFINITY;
        float right = Float.NEGATIVE_INFINITY;
        float bottom = Float.NEGATIVE_INFINITY;
        for (int at = quad * INTS_PER_QUAD; at < (quad + 1) * INTS_PER_QUAD; at += INTS_PER_VERTEX) {
            float x = number(at);
            float y = number(at + 1);
            left = Math.min(left, x);
            top = Math.min(top, y);
            right = Math.max(right, x);
            bottom = Math.max(bottom, y);
        }
        return part.set(originX + left, originY + top, right - left, bottom - top);
    }

    private void addInParts(Image image, int x, int y, int width, int height, QuadTransform at, int argb) {
        int size = image.patchSize;
        int right = (int) Math.min((long) x + width, image.width());
        int bottom = (int) Math.min((long) y + height, image.height());
        for (int top = Math.max(0, y); top < bottom; top += size - top % size) {
            for (int left = Math.max(0, x); left < right; left += size - left % size) {
                int across = Math.min(right - left, size - left % size);
                int down = Math.min(bottom - top, size - top % size);
                part.set(
                                (left - x) / (double) width,
                                (top - y) / (double) height,
                                across / (double) width,
                                down / (double) height)
                        .within(at);
                add(image.patch(left / size, top / size), left % size, top % size, across, down, part, argb);
            }
        }
    }

    private void add(AtlasRegion patch, int x, int y, int width, int height, QuadTransform at, int argb) {
        if (width > 0 && height > 0) {
            begin(patch, x, y, width, height, argb);
            corners(at, patch.x() + x, patch.y() + y, width, height);
        }
    }

    private void begin(AtlasRegion patch, int x, int y, int width, int height, int argb) {
        makeRoom(patch.page());
        firstTexel = shorts(patch.x() + x, patch.y() + y);
        endTexel = shorts(patch.x() + x + width, patch.y() + y + height);
        color = Colors.packed(argb);
    }

    private void makeRoom(AtlasPage page) {
        if (length + INTS_PER_QUAD > vertices.length) {
            vertices = Arrays.copyOf(vertices, vertices.length * 2);
        }
        runs.addQuad(page);
    }

    private void corners(QuadTransform at, float u, float v, float width, float height) {
        vertex(at.x, at.y, u, v);
        vertex(at.x + at.acrossX, at.y + at.acrossY, u + width, v);
        vertex(at.x + at.acrossX + at.downX, at.y + at.acrossY + at.downY, u + width, v + height);
        vertex(at.x + at.downX, at.y + at.downY, u, v + height);
    }

    private void vertex(double x, double y, float u, float v) {
        vertex(
                Float.floatToRawIntBits((float) (x - originX)),
                Float.floatToRawIntBits((float) (y - originY)),
                u,
                v,
                length);
        length += INTS_PER_VERTEX;
    }

    private void vertex(int bitsOfX, int bitsOfY, float u, float v, int at) {
        int[] out = vertices;
        out[at] = bitsOfX;
        out[at + 1] = bitsOfY;
        out[at + 2] = Float.floatToRawIntBits(u);
        out[at + 3] = Float.floatToRawIntBits(v);
        out[at + 4] = firstTexel;
        out[at + 5] = endTexel;
        out[at + 6] = color;
        out[at + 7] = 0;
    }

    private float number(int at) {
        return Float.intBitsToFloat(vertices[at]);
    }

    private static int shorts(int first, int second) {
        return LITTLE_ENDIAN ? second << 16 | first : first << 16 | second;
    }
}
