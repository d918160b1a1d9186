package dev.tilewright.render.gl;

import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Quads in the order of drawing, on their way to a {@link Mesh}. Their corners are kept from an origin nearby, since a
 * float cannot tell pixels apart on the far side of a large map.
 *
 * <p>Most quads of pixel art are <em>aligned</em>: untinted, and with their edges between the screen's pixels, so that no
 * sample can fall outside their picture. A list of none but those needs no details, and a cheaper shader.
 */
public final class Quads {
    /** In {@link #corners}, and again in {@link #details}. */
    static final int INTS_PER_VERTEX = 4;

    static final int INTS_PER_QUAD = 4 * INTS_PER_VERTEX;

    /** With more pixels to a texel, the outermost samples are too near to the picture's edge to trust. */
    private static final int MOST_MAGNIFIED = 32;

    private static final boolean LITTLE_ENDIAN = ByteOrder.nativeOrder() == ByteOrder.LITTLE_ENDIAN;

    final TextureRuns runs = new TextureRuns();

    /** For each vertex, its position and its texel, as the bits of floats. */
    int[] corners = new int[16 * INTS_PER_QUAD];

    /** For each vertex, the corners of the texels that may be sampled, a colour, and the way to its light. */
    int[] details = new int[corners.length];

    int length;
    double originX;
    double originY;

    /** The pixels to a unit at which they are meant to be drawn. */
    double scale = 1;

    private final AtlasRegion white;
    private final QuadTransform part = new QuadTransform();

    /** How much of the details is filled in. The quads beyond are aligned. */
    private int detailed;

    Quads(Image white) {
        this.white = white.patches[0];
    }

    /** Starts afresh, for quads around a point that will be drawn with so many pixels to a unit. */
    public void clear(double nearX, double nearY, double pixels) {
        scale = pixels;
        detailed = 0;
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
        int at = append(white.page(), 1);
        vertex(at, x1, y1, white.x(), white.y());
        vertex(at + INTS_PER_VERTEX, x2, y2, white.x(), white.y());
        vertex(at + 2 * INTS_PER_VERTEX, x3, y3, white.x(), white.y());
        vertex(at + 3 * INTS_PER_VERTEX, x4, y4, white.x(), white.y());
        describe(white.x(), white.y(), 1, 1, Colors.packed(argb));
    }

    /** Adds a quad whose texels run past the picture's edges, for the shader to wrap. */
    void addRepeated(Image image, double fromX, double fromY, QuadTransform at) {
        AtlasRegion patch = image.patches[0];
        append(patch.page(), at, (float) (patch.x() + fromX), (float) (patch.y() + fromY), (float) at.acrossX, (float)
                at.downY);
        describe(patch.x(), patch.y(), patch.width(), patch.height(), Colors.WHITE);
    }

    /** Adds a quad whose texels count its own pixels, for the shader to find the cells of a tile index by. */
    void addTileIndex(AtlasPage page, QuadTransform at) {
        append(page, at, 0, 0, (float) at.acrossX, (float) at.downY);
        describe(Colors.WHITE);
    }

    /** Adds a quad that shows all of a texture. */
    void addWhole(AtlasPage page, QuadTransform at) {
        append(page, at, 0, 0, page.width, page.height);
        describe(Colors.WHITE);
    }

    /** Whether every quad is aligned. */
    boolean isAligned() {
        return detailed == 0;
    }

    /** Whether a quad between two corners that shows so many texels of a page is aligned, if it is white. */
    boolean aligns(AtlasPage page, double x1, double y1, double x2, double y2, int width, int height) {
        return !page.smooth
                && isWhole(x1 * scale)
                && isWhole(y1 * scale)
                && isWhole(x2 * scale)
                && isWhole(y2 * scale)
                && Math.abs(x2 - x1) * scale <= MOST_MAGNIFIED * width
                && Math.abs(y2 - y1) * scale <= MOST_MAGNIFIED * height;
    }

    /** Whether so many pixels are a whole number, but for rounding. */
    static boolean isWhole(double pixels) {
        return Math.abs(pixels - Math.rint(pixels)) < 1.0 / 128;
    }

    /** Fills in the details that the aligned quads have gone without. */
    void complete() {
        complete(length);
    }

    /** How many it holds. */
    public int size() {
        return length / INTS_PER_QUAD;
    }

    /** Has the quads from one on take the light of a rectangle of the ground, as the picture of what stands there. */
    public void stand(int first, double left, double top, double right, double bottom) {
        complete();
        for (int at = first * INTS_PER_QUAD; at < length; at += INTS_PER_VERTEX) {
            double x = originX + number(at);
            double y = originY + number(at + 1);
            long toX = Math.round(Math.max(left, Math.min(right, x)) - x);
            long toY = Math.round(Math.max(top, Math.min(bottom, y)) - y);
            details[at + 3] = shorts((int) toX & 0xffff, (int) toY & 0xffff);
        }
    }

    /** Widens every quad by so many texels on each side, beyond those that may be sampled. */
    void pad(int texels) {
        complete();
        for (int quad = 0; quad < length; quad += INTS_PER_QUAD) {
            int next = quad + INTS_PER_VERTEX;
            int last = quad + 3 * INTS_PER_VERTEX;
            float width = Math.abs(number(next + 2) - number(quad + 2)) + Math.abs(number(next + 3) - number(quad + 3));
            float height =
                    Math.abs(number(last + 2) - number(quad + 2)) + Math.abs(number(last + 3) - number(quad + 3));
            for (int i = 0; i < INTS_PER_VERTEX && width > 0 && height > 0; i++) {
                float across = (number(next + i) - number(quad + i)) * texels / width;
                float down = (number(last + i) - number(quad + i)) * texels / height;
                for (int corner = 0; corner < 4; corner++) {
                    int at = quad + corner * INTS_PER_VERTEX + i;
                    float by = (corner == 1 || corner == 2 ? across : -across) + (corner < 2 ? -down : down);
                    corners[at] = Float.floatToRawIntBits(number(at) + by);
                }
            }
        }
    }

    /** Makes room for so many aligned quads of a page, for the caller to write their corners, and returns where. */
    int append(AtlasPage page, int count) {
        int at = length;
        length += count * INTS_PER_QUAD;
        if (length > corners.length) {
            corners = Arrays.copyOf(corners, 2 * length);
            details = Arrays.copyOf(details, 2 * length);
        }
        runs.add(page, count);
        return at;
    }

    /** Says of the last quad, whose texels are those of a rectangle, that it is not aligned, and gives its packed colour. */
    void describe(int color) {
        int at = length - INTS_PER_QUAD;
        complete(at);
        describeNext(texel(at), texel(at + 2 * INTS_PER_VERTEX), color);
    }

    /** Adds one of the quads of another list, which has the same origin and scale. */
    void copy(Quads from, int quad, AtlasPage page) {
        int to = append(page, 1);
        System.arraycopy(from.corners, quad * INTS_PER_QUAD, corners, to, INTS_PER_QUAD);
        if (quad * INTS_PER_QUAD < from.detailed) {
            complete(to);
            System.arraycopy(from.details, quad * INTS_PER_QUAD, details, to, INTS_PER_QUAD);
            detailed = length;
        }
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
            append(patch.page(), at, patch.x() + x, patch.y() + y, width, height);
            if (argb != Colors.WHITE || !aligns(patch.page(), at, width, height)) {
                describe(Colors.packed(argb));
            }
        }
    }

    private boolean aligns(AtlasPage page, QuadTransform at, int width, int height) {
        boolean upright = at.acrossY == 0 && at.downX == 0;
        boolean onItsSide = at.acrossX == 0 && at.downY == 0;
        return (upright || onItsSide)
                && aligns(
                        page,
                        at.x,
                        at.y,
                        at.xOf(1, 1),
                        at.yOf(1, 1),
                        upright ? width : height,
                        upright ? height : width);
    }

    private void append(AtlasPage page, QuadTransform at, float u, float v, float width, float height) {
        int to = append(page, 1);
        vertex(to, at.x, at.y, u, v);
        vertex(to + INTS_PER_VERTEX, at.x + at.acrossX, at.y + at.acrossY, u + width, v);
        vertex(
                to + 2 * INTS_PER_VERTEX,
                at.x + at.acrossX + at.downX,
                at.y + at.acrossY + at.downY,
                u + width,
                v + height);
        vertex(to + 3 * INTS_PER_VERTEX, at.x + at.downX, at.y + at.downY, u, v + height);
    }

    private void vertex(int at, double x, double y, float u, float v) {
        put(
                corners,
                at,
                Float.floatToRawIntBits((float) (x - originX)),
                Float.floatToRawIntBits((float) (y - originY)),
                Float.floatToRawIntBits(u),
                Float.floatToRawIntBits(v));
    }

    /** Gives the last quad the texels that it may sample, and a packed colour. */
    private void describe(int x, int y, int width, int height, int color) {
        complete(length - INTS_PER_QUAD);
        describeNext(shorts(x, y), shorts(x + width, y + height), color);
    }

    private void complete(int end) {
        while (detailed < end) {
            describeNext(texel(detailed), texel(detailed + 2 * INTS_PER_VERTEX), Colors.WHITE);
        }
    }

    private int texel(int vertex) {
        return shorts((int) number(vertex + 2), (int) number(vertex + 3));
    }

    private void describeNext(int firstTexel, int endTexel, int color) {
        for (int corner = 0; corner < 4; corner++) {
            put(details, detailed + corner * INTS_PER_VERTEX, firstTexel, endTexel, color, 0);
        }
        detailed += INTS_PER_QUAD;
    }

    private float number(int at) {
        return Float.intBitsToFloat(corners[at]);
    }

    static void put(int[] into, int at, int first, int second, int third, int fourth) {
        into[at] = first;
        into[at + 1] = second;
        into[at + 2] = third;
        into[at + 3] = fourth;
    }

    private static int shorts(int first, int second) {
        return LITTLE_ENDIAN ? second << 16 | first : first << 16 | second;
    }
}
