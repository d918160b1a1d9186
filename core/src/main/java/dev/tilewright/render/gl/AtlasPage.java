package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One texture, whose room is handed out in shelves and can be given back. */
final class AtlasPage {
    final int texture;
    final int width;
    final int height;
    final boolean smooth;

    /** A texture of the same size with its pictures' normal maps, and black where one has none; 0 until one has. */
    int normals;

    private final BitSet takenRows = new BitSet();
    private final List<Shelf> shelves = new ArrayList<>();

    AtlasPage(int width, int height, int filter) {
        this.width = width;
        this.height = height;
        smooth = filter == GL20.GL_LINEAR;
        texture = emptyTexture(width, height, filter);
    }

    /** Makes a texture and leaves it bound. */
    static int emptyTexture(int width, int height, int filter) {
        GL20 gl = Gdx.gl20;
        int texture = gl.glGenTexture();
        gl.glBindTexture(GL20.GL_TEXTURE_2D, texture);
        gl.glTexImage2D(
                GL20.GL_TEXTURE_2D, 0, GL20.GL_RGBA, width, height, 0, GL20.GL_RGBA, GL20.GL_UNSIGNED_BYTE, null);
        gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_WRAP_S, GL20.GL_CLAMP_TO_EDGE);
        gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_WRAP_T, GL20.GL_CLAMP_TO_EDGE);
        gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_MIN_FILTER, filter);
        gl.glTexParameteri(GL20.GL_TEXTURE_2D, GL20.GL_TEXTURE_MAG_FILTER, filter);
        return texture;
    }

    /** Room for a picture, or null where there is none. No gutter is needed, since the shader never samples outside it. */
    @Nullable
    AtlasRegion take(int patchWidth, int patchHeight) {
        for (Shelf shelf : shelves) {
            boolean suits = patchHeight <= shelf.height && shelf.height <= patchHeight * 3 / 2 + 4;
            int x = suits ? takeSpan(shelf.takenColumns, patchWidth, width) : -1;
            if (x >= 0) {
                return new AtlasRegion(this, x, shelf.y, patchWidth, patchHeight);
            }
        }
        int y = patchWidth <= width ? takeSpan(takenRows, patchHeight, height) : -1;
        if (y < 0) {
            return null;
        }
        Shelf shelf = new Shelf(y, patchHeight, new BitSet());
        shelf.takenColumns.set(0, patchWidth);
        shelves.add(shelf);
        return new AtlasRegion(this, 0, y, patchWidth, patchHeight);
    }

    void giveBack(AtlasRegion patch) {
        for (Shelf shelf : shelves) {
            if (shelf.y == patch.y()) {
                shelf.takenColumns.clear(patch.x(), patch.x() + patch.width());
                if (shelf.takenColumns.isEmpty()) {
                    takenRows.clear(shelf.y, shelf.y + shelf.height);
                }
            }
        }
        shelves.removeIf(shelf -> shelf.takenColumns.isEmpty());
    }

    boolean isEmpty() {
        return shelves.isEmpty();
    }

    void dispose() {
        Gdx.gl20.glDeleteTexture(texture);
        Gdx.gl20.glDeleteTexture(normals);
    }

    /** Takes the first free span of a length and returns its start, or -1. */
    private static int takeSpan(BitSet taken, int length, int limit) {
        int start = taken.nextClearBit(0);
        while (start + length <= limit) {
            int end = taken.nextSetBit(start);
            if (end < 0 || end - start >= length) {
                taken.set(start, start + length);
                return start;
            }
            start = taken.nextClearBit(end);
        }
        return -1;
    }

    private record Shelf(int y, int height, BitSet takenColumns) {}
}
