package dev.tilewright.render.gl;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;

/** Lends render targets within a frame, and frees those that a whole frame has not needed. */
public final class RenderTargets implements Disposable {
    private final Array<RenderTarget> all = new Array<>();
    private final Array<RenderTarget> lent = new Array<>();
    private final Array<RenderTarget> needed = new Array<>();

    /** A target that holds anything, until it is given back or the frame ends. */
    public RenderTarget take(int width, int height, boolean smooth) {
        RenderTarget found = null;
        for (int i = 0; i < all.size && found == null; i++) {
            RenderTarget target = all.get(i);
            boolean fits = target.page.width == width && target.page.height == height && target.page.smooth == smooth;
            found = fits && !lent.contains(target, true) ? target : null;
        }
        if (found == null) {
            found = new RenderTarget(width, height, smooth);
            all.add(found);
        }
        lent.add(found);
        needed.add(found);
        return found;
    }

    /** What was drawn from it must have been flushed. */
    public void giveBack(RenderTarget target) {
        lent.removeValue(target, true);
    }

    public void endFrame() {
        for (int i = all.size - 1; i >= 0; i--) {
            if (!needed.contains(all.get(i), true)) {
                all.removeIndex(i).dispose();
            }
        }
        lent.clear();
        needed.clear();
    }

    @Override
    public void dispose() {
        needed.clear();
        endFrame();
    }
}
