package dev.tilewright.world.internal.atlas;

import dev.tilewright.problem.Wording;

/**
 * One picture of an atlas.
 *
 * @param page the path of the picture that holds it, or the empty text for a frame of an Aseprite file
 * @param region where it is on the page, with the width and height that it has upright
 * @param turns the quarter turns clockwise with which it is stored
 * @param left what was trimmed off on that side
 * @param width what it had before it was trimmed
 * @param originX the point of the untrimmed frame that stands on the middle of the bottom of its entity's box
 */
public record AtlasFrame(
        String name,
        String page,
        PixelBox region,
        int turns,
        int left,
        int top,
        int width,
        int height,
        int milliseconds,
        double originX,
        double originY) {
    /** Where a format has no durations. */
    static final int USUAL_MILLISECONDS = 100;

    /** A rectangle of whole pixels. */
    public record PixelBox(int x, int y, int width, int height) {}

    /** One with no pivot, which stands on the middle of its bottom. */
    AtlasFrame(
            String name,
            String page,
            PixelBox region,
            int turns,
            int left,
            int top,
            int width,
            int height,
            int milliseconds) {
        this(name, page, region, turns, left, top, width, height, milliseconds, width / 2.0, height);
    }

    /** The same frame, standing on a point that is from 0 to 1 across it and down it. */
    AtlasFrame withPivot(double across, double down) {
        // TexturePacker writes six digits, and what it means is a whole pixel or the middle of one.
        return new AtlasFrame(
                name,
                page,
                region,
                turns,
                left,
                top,
                width,
                height,
                milliseconds,
                Math.rint(2 * across * width) / 2,
                Math.rint(2 * down * height) / 2);
    }

    /** How far the untrimmed frame's middle is to the right of where it stands. */
    public double middleX(boolean flipped) {
        return flipped ? originX - width / 2.0 : width / 2.0 - originX;
    }

    /** How far its middle is below where it stands. */
    public double middleY() {
        return height / 2.0 - originY;
    }

    public int storedWidth() {
        return turns % 2 == 0 ? region.width : region.height;
    }

    public int storedHeight() {
        return turns % 2 == 0 ? region.height : region.width;
    }

    public boolean fits(int pageWidth, int pageHeight) {
        return region.x + storedWidth() <= pageWidth && region.y + storedHeight() <= pageHeight;
    }

    /** What to say if it does not fit. */
    public String misfit(int pageWidth, int pageHeight) {
        return "the frame " + Wording.quote(name) + " lies outside " + Wording.quote(page) + ", which is " + pageWidth
                + "×" + pageHeight + " pixels; export the two together";
    }
}
