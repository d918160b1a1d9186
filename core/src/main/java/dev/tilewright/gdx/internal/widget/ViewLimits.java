package dev.tilewright.gdx.internal.widget;

/** Bounds what widgets cost a frame. No script is running while they are drawn, so no budget of one would. */
final class ViewLimits {
    private static final int MOST_VIEWS = 30_000;
    private static final int MOST_COVERINGS = 100;

    private int made;
    private int shown;
    private double covered;

    /** The screen that is being worked on has passed a limit. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        Exceeded(String what) {
            super("a screen is not drawn, since with it the widgets " + what);
        }
    }

    void beginFrame() {
        beginScreen();
        shown = 0;
        covered = 0;
    }

    void beginScreen() {
        made = 0;
    }

    void made() {
        check(++made);
    }

    void show(int views) {
        shown += views;
        check(shown);
    }

    /** A widget is drawn over a share of the view. */
    void cover(double share) {
        covered += share;
        if (covered > MOST_COVERINGS) {
            throw new Exceeded("cover the view more than " + MOST_COVERINGS + " times");
        }
    }

    private static void check(int views) {
        if (views > MOST_VIEWS) {
            throw new Exceeded("and the items in sight are more than " + MOST_VIEWS);
        }
    }
}
