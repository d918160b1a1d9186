package dev.tilewright.render.gl;

import com.badlogic.gdx.graphics.GL20;

/** What the GPU can do. */
public final class GpuLimits {
    private GpuLimits() {}

    /** The longest side of a texture. */
    public static int largestTexture() {
        return GlState.integer(GL20.GL_MAX_TEXTURE_SIZE);
    }
}
