package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.Disposable;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Puts pictures on the GPU. Small ones share textures, so that sprites in any order make one draw call. */
public final class Atlas implements Disposable {
    private static final int PAGE_SIZE = 2048;
    /** Drivers that promise more often fail to find it in one piece. */
    private static final int LARGEST_PATCH = 8192;

    private static final Pixels FLAT = (x, y) -> 0;

    private final int patchSize;
    private final int pageSize;
    private final int filter;
    private final List<AtlasPage> pages = new ArrayList<>();
    private final IntBuffer strip = BufferUtils.newIntBuffer(LARGEST_PATCH * 8);

    /** Smooth pictures are interpolated when they are scaled. Otherwise their pixels stay square. */
    public Atlas(boolean smooth) {
        filter = smooth ? GL20.GL_LINEAR : GL20.GL_NEAREST;
        patchSize = Math.min(LARGEST_PATCH, GpuLimits.largestTexture());
        pageSize = Math.min(PAGE_SIZE, patchSize);
    }

    /** Uploads a picture of at least one pixel. */
    public Image add(int width, int height, Pixels pixels) {
        List<AtlasRegion> patches = new ArrayList<>();
        for (int top = 0; top < height; top += patchSize) {
            for (int left = 0; left < width; left += patchSize) {
                AtlasRegion patch = room(Math.min(patchSize, width - left), Math.min(patchSize, height - top));
                upload(patch.page().texture, patch, pixels, left, top);
                if (patch.page().normals != 0) {
                    upload(patch.page().normals, patch, FLAT, 0, 0);
                }
                patches.add(patch);
            }
        }
        return new Image(width, height, patchSize, patches.toArray(AtlasRegion[]::new));
    }

    /** Gives a picture a normal map of its own size. */
    public void setNormals(Image image, Pixels normals) {
        for (int top = 0; top < image.height(); top += patchSize) {
            for (int left = 0; left < image.width(); left += patchSize) {
                AtlasRegion patch = image.patch(left / patchSize, top / patchSize);
                AtlasPage page = patch.page();
                if (page.normals == 0) {
                    page.normals = AtlasPage.emptyTexture(page.width, page.height, filter);
                    upload(page.normals, new AtlasRegion(page, 0, 0, page.width, page.height), FLAT, 0, 0);
                }
                upload(page.normals, patch, (x, y) -> normals.at(x, y) | 0xff000000, left, top);
            }
        }
    }

    /** Whether any picture has had a normal map. */
    public boolean hasNormals() {
        for (int i = 0; i < pages.size(); i++) {
            if (pages.get(i).normals != 0) {
                return true;
            }
        }
        return false;
    }

    /** Frees a picture's room, and any texture that it leaves empty. */
    public void remove(Image image) {
        for (AtlasRegion patch : image.patches) {
            AtlasPage page = patch.page();
            page.giveBack(patch);
            if (page.isEmpty() && pages.remove(page)) {
                page.dispose();
            }
        }
    }

    /** How many textures exist. */
    public int textures() {
        return pages.size();
    }

    @Override
    public void dispose() {
        pages.forEach(AtlasPage::dispose);
        pages.clear();
    }

    private AtlasRegion room(int width, int height) {
        for (AtlasPage page : pages) {
            AtlasRegion patch = page.take(width, height);
            if (patch != null) {
                return patch;
            }
        }
        boolean shares = width <= pageSize && height <= pageSize && width * height <= pageSize * pageSize / 4;
        AtlasPage page = shares ? new AtlasPage(pageSize, pageSize, filter) : new AtlasPage(width, height, filter);
        pages.add(page);
        return Objects.requireNonNull(page.take(width, height));
    }

    private void upload(int texture, AtlasRegion patch, Pixels pixels, int left, int top) {
        GL20 gl = Gdx.gl20;
        gl.glBindTexture(GL20.GL_TEXTURE_2D, texture);
        gl.glPixelStorei(GL20.GL_UNPACK_ALIGNMENT, 4);
        int stripRows = strip.capacity() / patch.width();
        for (int first = 0; first < patch.height(); first += stripRows) {
            int rows = Math.min(stripRows, patch.height() - first);
            strip.clear();
            for (int y = first; y < first + rows; y++) {
                for (int x = 0; x < patch.width(); x++) {
                    strip.put(Colors.packed(pixels.at(left + x, top + y)));
                }
            }
            gl.glTexSubImage2D(
                    GL20.GL_TEXTURE_2D,
                    0,
                    patch.x(),
                    patch.y() + first,
                    patch.width(),
                    rows,
                    GL20.GL_RGBA,
                    GL20.GL_UNSIGNED_BYTE,
                    strip.flip());
        }
    }
}
