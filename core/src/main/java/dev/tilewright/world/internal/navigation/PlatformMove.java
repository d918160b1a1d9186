package dev.tilewright.world.internal.navigation;

/**
 * One stretch of a route for a body with gravity, which ends with its middle at x, y.
 *
 * @param launch the speed with which it leaves the ground, upward
 * @param toLadder whether it ends holding on to a ladder
 */
record PlatformMove(Gait gait, double x, double y, double launch, boolean toLadder) {
    /** How it gets there. */
    enum Gait {
        WALK,
        CLIMB,
        /** Steers toward x from the start. With no launch, it walks off an edge. */
        JUMP,
        /** Steers only once it is high enough, which gets it round the lip of a ledge. */
        VAULT,
        /** Falls through the one-way platform underfoot. */
        DROP
    }

    boolean isFlight() {
        return gait != Gait.WALK && gait != Gait.CLIMB;
    }

    /** How far it goes to the side in a tick of its flight. Planning and walking both ask here, and so agree. */
    double steer(double atX, double atY, double vy, double stride) {
        return gait == Gait.VAULT && vy < 0 && atY > y ? 0 : Math.max(-stride, Math.min(stride, x - atX));
    }

    /** Whether a flight has come to the ladder that it is meant to catch. */
    boolean catches(double atX, double atY, double fallInTick) {
        return toLadder && Math.abs(x - atX) < 1e-6 && Math.abs(y - atY) <= Math.max(2, Math.abs(fallInTick));
    }
}
