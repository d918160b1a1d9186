package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.IntBuffer;

/** What the GPU can do. */
public final class GpuLimits {
    private GpuLimits() {}

    /** The longest side of a texture. */
    public static int largestTexture() {
        IntBuffer answer = BufferUtils.newIntBuffer(16);
        Gdx.gl20.glGetIntegerv(GL20.GL_MAX_TEXTURE_SIZE, answer);
        return answer.get(0);
    }
}
