package dev.tilewright.render.picture;

import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.gl.Quads;

/** Draws what stands for a missing picture: a dark box with a red frame and cross, like Tiled's. */
public final class Placeholder {
    private static final int SHADE = 0x80000000;
    private static final int RED = 0xffff0000;

    private final QuadTransform frame = new QuadTransform();
    private final QuadTransform part = new QuadTransform();

    public void add(Quads quads, QuadTransform at) {
        double width = Math.max(1, at.width());
        double height = Math.max(1, at.height());
        quads.fill(at, SHADE);
        frame.set(0, 0, 1 / width, 1 / height).within(at);
        quads.fill(part.set(0, 0, width, 1).within(frame), RED);
        quads.fill(part.set(0, height - 1, width, 1).within(frame), RED);
        quads.fill(part.set(0, 0, 1, height).within(frame), RED);
        quads.fill(part.set(width - 1, 0, 1, height).within(frame), RED);
        quads.fill(part.line(0.5, 0.5, width - 0.5, height - 0.5, 1).within(frame), RED);
        quads.fill(part.line(width - 0.5, 0.5, 0.5, height - 0.5, 1).within(frame), RED);
    }
}
