package dev.tilewright.world.internal.view;

/** The camera between two ticks. It is only for show, and no part of the game's state. */
public final class CameraInterpolator {
    /** What goes further than this many pixels in a tick has been put there, and did not pass the places between. */
    private static final double LONGEST = 96;

    /** The middle of the view in this frame, with the shake. */
    public double x;

    public double y;

    /** How far it has glided in the last tick. */
    public double stepX;

    public double stepY;
    public double zoom;
    public double fade;

    /** Whether the last tick moved the world on, as a paused one does not. */
    public boolean moving;

    private final Ramp shake = new Ramp(0);
    private double fromX;
    private double fromY;
    private double toX;
    private double toY;
    private long movedAt = -1;

    /** Whether a tick's motion is to be shown at once, with no glide. */
    public static boolean isJump(double dx, double dy) {
        return Math.abs(dx) > LONGEST || Math.abs(dy) > LONGEST;
    }

    /** A shake never weakens one that is under way. */
    public void shake(double pixels, double now, double seconds) {
        if (pixels >= shake.at(now)) {
            shake.head(pixels, now, 0);
            shake.head(0, now, seconds);
        }
    }

    public void moveTo(double newX, double newY, long tick) {
        fromX = movedAt < 0 ? newX : toX;
        fromY = movedAt < 0 ? newY : toY;
        toX = newX;
        toY = newY;
        movedAt = tick;
    }

    /** Stands at a point, from which the next tick glides on. */
    public void jumpTo(double newX, double newY, long tick) {
        movedAt = -1;
        moveTo(newX, newY, tick);
    }

    /** Works out a frame, given where the camera is now. */
    public void show(double nowX, double nowY, long tick, double share, double clock) {
        moving = movedAt == tick;
        boolean glides = moving && !isJump(fromX - toX, fromY - toY);
        stepX = glides ? toX - fromX : 0;
        stepY = glides ? toY - fromY : 0;
        double strength = shake.at(clock);
        // Two waves that never fall into step look random, and need no generator.
        x = nowX - stepX * (1 - share) + strength * (Math.sin(clock * 71) * 0.6 + Math.sin(clock * 113) * 0.4);
        y = nowY - stepY * (1 - share) + strength * (Math.sin(clock * 83) * 0.6 + Math.sin(clock * 131) * 0.4);
    }
}
