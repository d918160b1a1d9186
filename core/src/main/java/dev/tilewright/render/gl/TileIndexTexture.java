package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A block of tiles of one size on its way to a {@link Mesh}, where it is a single quad: a small texture says which tile
 * each cell holds, and the shader looks that up. The driver is then spared four vertices for each tile.
 */
public final class TileIndexTexture {
    /** Any GPU has textures as wide. */
    public static final int MOST_COLUMNS = 1024;

    // A cell's bytes are the low bytes of x and y in the page, and then their high bits, each with two flags.
    private static final int MIRRORED = 1 << 13;
    private static final int TRANSPOSED = 1 << 14;
    private static final int UPSIDE_DOWN = 1 << 5;
    private static final int FILLED = 1 << 6;

    @Nullable
    AtlasPage page;

    final int tileWidth;
    final int tileHeight;
    int columns;
    int rows;

    private ByteBuffer cells = BufferUtils.newByteBuffer(0);

    public TileIndexTexture(int tileWidth, int tileHeight) {
        this.tileWidth = tileWidth;
        this.tileHeight = tileHeight;
    }

    /** Starts afresh. Every cell must then be added or skipped, row by row. */
    public void clear(int across, int down) {
        columns = across;
        rows = down;
        page = null;
        if (cells.capacity() < across * down * Integer.BYTES) {
            cells = BufferUtils.newByteBuffer(2 * across * down * Integer.BYTES).order(ByteOrder.BIG_ENDIAN);
        }
        cells.clear();
    }

    /** Leaves the next cell empty. */
    public void skip() {
        cells.putInt(0);
    }

    /**
     * Fills the next cell with the tile at a place in a picture, which is transposed before it is flipped. Returns false
     * if a tile index cannot show it, which is then of no use.
     */
    public boolean add(Image image, int x, int y, boolean mirrored, boolean upsideDown, boolean transposed) {
        AtlasRegion patch = image.patches[0];
        boolean inside = x >= 0 && y >= 0 && tileWidth <= patch.width() - x && tileHeight <= patch.height() - y;
        if (!inside || (page != null && page != patch.page()) || (transposed && tileWidth != tileHeight)) {
            return false;
        }
        page = patch.page();
        int left = patch.x() + x;
        int top = patch.y() + y;
        int flags = (mirrored ? MIRRORED : 0) | (upsideDown ? UPSIDE_DOWN : 0) | (transposed ? TRANSPOSED : 0);
        cells.putInt(left << 24 | (top & 255) << 16 | (left & 0xff00) | top >> 8 | flags | FILLED);
        return true;
    }

    void upload(Mesh mesh) {
        GL20 gl = Gdx.gl20;
        if (mesh.cells == 0) {
            mesh.cells = AtlasPage.emptyTexture(1, 1, GL20.GL_NEAREST);
        }
        gl.glBindTexture(GL20.GL_TEXTURE_2D, mesh.cells);
        gl.glPixelStorei(GL20.GL_UNPACK_ALIGNMENT, 4);
        gl.glTexImage2D(
                GL20.GL_TEXTURE_2D,
                0,
                GL20.GL_RGBA,
                columns,
                rows,
                0,
                GL20.GL_RGBA,
                GL20.GL_UNSIGNED_BYTE,
                cells.flip());
        mesh.isTileIndex = true;
        mesh.tileWidth = tileWidth;
        mesh.tileHeight = tileHeight;
        mesh.columns = columns;
        mesh.rows = rows;
    }
}
