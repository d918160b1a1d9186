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
        int milliseconds) {
    /** Where a format has no durations. */
    static final int USUAL_MILLISECONDS = 100;

    /** A rectangle of whole pixels. */
    public record PixelBox(int x, int y, int width, int height) {}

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
