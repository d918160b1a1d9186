package dev.tilewright.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;

/** Moves vertices to the GPU and tells OpenGL their layout. */
final class Buffers {
    private static final int STRIDE = Quads.INTS_PER_VERTEX * Integer.BYTES;

    private final int indices = Gdx.gl20.glGenBuffer();
    /** A core profile draws nothing without a vertex array object. */
    private final int[] vertexArray = new int[1];

    private IntBuffer staging = BufferUtils.newIntBuffer(2048 * Quads.INTS_PER_QUAD);

    Buffers() {
        ShortBuffer corners = BufferUtils.newShortBuffer(TextureRuns.MOST_QUADS * 6);
        int[] triangles = {0, 1, 2, 2, 3, 0};
        for (int i = 0; i < corners.capacity(); i++) {
            corners.put(i, (short) (i / 6 * 4 + triangles[i % 6]));
        }
        if (Gdx.gl30 != null) {
            Gdx.gl30.glGenVertexArrays(1, vertexArray, 0);
        }
        bind();
        Gdx.gl20.glBufferData(
                GL20.GL_ELEMENT_ARRAY_BUFFER, corners.capacity() * Short.BYTES, corners, GL20.GL_STATIC_DRAW);
        unbind();
    }

    void bind() {
        if (Gdx.gl30 != null) {
            Gdx.gl30.glBindVertexArray(vertexArray[0]);
        }
        Gdx.gl20.glBindBuffer(GL20.GL_ELEMENT_ARRAY_BUFFER, indices);
        for (int i = 0; i < Shader.ATTRIBUTES.size(); i++) {
            Gdx.gl20.glEnableVertexAttribArray(i);
        }
    }

    /** Leaves nothing bound, as libGDX's own classes expect. */
    void unbind() {
        for (int i = 0; i < Shader.ATTRIBUTES.size(); i++) {
            Gdx.gl20.glDisableVertexAttribArray(i);
        }
        Gdx.gl20.glBindBuffer(GL20.GL_ARRAY_BUFFER, 0);
        Gdx.gl20.glBindBuffer(GL20.GL_ELEMENT_ARRAY_BUFFER, 0);
        if (Gdx.gl30 != null) {
            Gdx.gl30.glBindVertexArray(0);
        }
    }

    /** The details may be left out of quads that will only be drawn aligned. */
    void upload(Quads quads, boolean withDetails, Mesh mesh, int usage) {
        mesh.alignedAt = quads.isAligned() ? quads.scale : 0;
        mesh.detailsAt = withDetails ? quads.length * Integer.BYTES : 0;
        mesh.runs.set(quads.runs);
        mesh.originX = quads.originX;
        mesh.originY = quads.originY;
        if (quads.length == 0) {
            return;
        }
        if (staging.capacity() < 2 * quads.length) {
            staging = BufferUtils.newIntBuffer(2 * quads.corners.length);
        }
        staging.clear().put(quads.corners, 0, quads.length);
        if (withDetails) {
            quads.complete();
            staging.put(quads.details, 0, quads.length);
        }
        staging.flip();
        Gdx.gl20.glBindBuffer(GL20.GL_ARRAY_BUFFER, mesh.buffer);
        Gdx.gl20.glBufferData(GL20.GL_ARRAY_BUFFER, staging.limit() * Integer.BYTES, staging, usage);
    }

    void draw(Mesh mesh, int firstQuad, int count) {
        GL20 gl = Gdx.gl20;
        int start = firstQuad * 4 * STRIDE;
        gl.glBindBuffer(GL20.GL_ARRAY_BUFFER, mesh.buffer);
        gl.glVertexAttribPointer(0, 2, GL20.GL_FLOAT, false, STRIDE, start);
        gl.glVertexAttribPointer(1, 2, GL20.GL_FLOAT, false, STRIDE, start + 8);
        gl.glVertexAttribPointer(2, 4, GL20.GL_UNSIGNED_SHORT, false, STRIDE, start + mesh.detailsAt);
        gl.glVertexAttribPointer(3, 4, GL20.GL_UNSIGNED_BYTE, true, STRIDE, start + mesh.detailsAt + 8);
        gl.glVertexAttribPointer(4, 2, GL20.GL_SHORT, false, STRIDE, start + mesh.detailsAt + 12);
        gl.glDrawElements(GL20.GL_TRIANGLES, count * 6, GL20.GL_UNSIGNED_SHORT, 0);
    }

    /** Draws the quads by way of a mesh's buffer. */
    void draw(FloatQuads quads, Mesh through) {
        if (quads.length == 0) {
            return;
        }
        GL20 gl = Gdx.gl20;
        gl.glBindBuffer(GL20.GL_ARRAY_BUFFER, through.buffer);
        quads.staging.clear().put(quads.floats, 0, quads.length).flip();
        gl.glBufferData(GL20.GL_ARRAY_BUFFER, quads.length * Float.BYTES, quads.staging, GL20.GL_STREAM_DRAW);
        for (int i = 0; i < FloatQuads.VECTORS; i++) {
            gl.glVertexAttribPointer(i, 4, GL20.GL_FLOAT, false, FloatQuads.VECTORS * 16, i * 16);
        }
        gl.glDrawElements(GL20.GL_TRIANGLES, quads.size() * 6, GL20.GL_UNSIGNED_SHORT, 0);
    }

    void dispose() {
        Gdx.gl20.glDeleteBuffer(indices);
        if (Gdx.gl30 != null) {
            Gdx.gl30.glDeleteVertexArrays(1, vertexArray, 0);
        }
    }
}
