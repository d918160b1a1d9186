package dev.tilewright.world.internal.atlas;

/** Where a slice is from a frame on, in the untrimmed frame's pixels. Its pivot is its middle unless it was given one. */
public record SliceKey(int frame, AtlasFrame.PixelBox box, double pivotX, double pivotY) {
    static SliceKey centered(int frame, AtlasFrame.PixelBox box) {
        return new SliceKey(frame, box, box.x() + box.width() / 2.0, box.y() + box.height() / 2.0);
    }
}
