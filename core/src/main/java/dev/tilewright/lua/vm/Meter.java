package dev.tilewright.lua.vm;

import dev.tilewright.lua.LuaException;

/**
 * Counts work and allocation. Running code tests only the fuel, at the start of each function and of each round of a
 * loop; when a walk of memory is due, the fuel is put aside so that the next such test fails.
 */
public final class Meter {
    private static final long UNLIMITED = Long.MAX_VALUE / 4;
    private static final long BYTES_BETWEEN_CHECKS = 1 << 20;
    private static final long LEAST_BYTES_BETWEEN_WALKS = 4 << 20;
    private static final int BYTES_PER_STEP = 16;

    static final int BYTES_WALKED_PER_STEP = 64;

    private long budget = UNLIMITED;
    private long fuel = UNLIMITED;
    private long fuelAside;
    private boolean running;
    /** All the fuel that it has been given, less what was taken back. It may overflow. */
    private long filled = UNLIMITED;

    private long limit = UNLIMITED;
    private long granted = BYTES_BETWEEN_CHECKS;
    private long headroom = BYTES_BETWEEN_CHECKS;
    private long allocatedAtCall;
    private long allocatedAtWalk;
    private long allocatedWhenDue;
    private long retained;
    private long paidTowardsWalk;
    private boolean walkDue;
    private boolean weakTablesPossible;

    /** Takes the steps if that needs no further thought. */
    public boolean spend(int steps) {
        if (fuel < steps) {
            return false;
        }
        fuel -= steps;
        return true;
    }

    /** Takes the steps now, and leaves it to the next test to notice an overdraft. */
    public void spendLater(long steps) {
        fuel -= steps;
    }

    public void charge(long steps) {
        fuel -= Math.min(steps, UNLIMITED);
        if (fuel < 0 && remaining() < 0) {
            if (running) {
                throw outOfWork();
            }
            setRemaining(UNLIMITED);
        }
    }

    /** Follows a {@link #spend} that failed. Returns whether a walk is due; if not, the steps are now there. */
    public boolean poll(int steps) {
        fuel = remaining();
        fuelAside = 0;
        if (fuel < steps) {
            throw outOfWork();
        }
        return walkDue;
    }

    public long remaining() {
        return fuel + fuelAside;
    }

    /** A clock for debuggers: the difference across a stretch of play is the same on every tier. */
    public long spent() {
        return filled - remaining();
    }

    public void setRemaining(long steps) {
        filled += Math.min(steps, UNLIMITED) - remaining();
        // A walk that is due must not be put off by calls within calls, each of which changes the budget.
        fuel = walkDue ? 0 : Math.min(steps, UNLIMITED);
        fuelAside = walkDue ? Math.min(steps, UNLIMITED) : 0;
    }

    /** Does work of the host's in the midst of a call, which no limit may cut short. Only its memory is counted. */
    public void uninterrupted(Runnable work) {
        boolean wasRunning = running;
        long steps = remaining();
        running = false;
        try {
            work.run();
        } finally {
            running = wasRunning;
            setRemaining(steps);
        }
    }

    public void setBudget(long steps) {
        budget = Math.min(steps, UNLIMITED);
    }

    public void setLimit(long bytes) {
        limit = Math.min(bytes, UNLIMITED);
    }

    public void allocate(long bytes) {
        fuel -= bytes / BYTES_PER_STEP;
        headroom -= bytes;
        if (headroom < 0) {
            checkMemory(bytes);
        }
    }

    public void checkRoomFor(long bytes) {
        if (running && bytes > limit / 2) {
            throw outOfMemory();
        }
    }

    public long allocated() {
        return granted - headroom;
    }

    private void checkMemory(long bytes) {
        long total = allocated();
        if (running && (bytes > limit / 2 || (walkDue && total - allocatedWhenDue > limit / 2))) {
            headroom += bytes;
            throw outOfMemory();
        }
        granted = total + BYTES_BETWEEN_CHECKS;
        headroom = BYTES_BETWEEN_CHECKS;
        boolean greedy = total - Math.max(allocatedAtCall, allocatedAtWalk) > limit / 4;
        boolean stale =
                weakTablesPossible && total - allocatedAtWalk > Math.max(LEAST_BYTES_BETWEEN_WALKS, 4 * retained);
        if (running && (greedy || stale)) {
            allocatedWhenDue = walkDue ? allocatedWhenDue : total;
            walkDue = true;
            fuelAside += fuel;
            fuel = 0;
        }
    }

    /** Notes what a walk found. Only a call that has itself allocated much is blamed for passing the limit. */
    void walked(long bytes) {
        retained = bytes;
        paidTowardsWalk = 0;
        allocatedAtWalk = allocated();
        walkDue = false;
        if (running && bytes > limit && allocatedAtWalk - allocatedAtCall > limit / 4) {
            throw outOfMemory();
        }
    }

    /** What the last walk found, and all that has been allocated since. */
    public long estimateInUse() {
        return retained + allocated() - allocatedAtWalk;
    }

    /** Until some code names {@code __mode} or a table has that key, walks have nothing to clear and are left out. */
    public void expectWeakTables() {
        weakTablesPossible = true;
    }

    public boolean expectsWeakTables() {
        return weakTablesPossible;
    }

    /** Charges for walking so many bytes, and returns whether all that may be in use has now been paid for. */
    public boolean payTowardsWalk(long bytes) {
        long paid = Math.min(bytes, Math.max(0, estimateInUse() - paidTowardsWalk));
        paidTowardsWalk += paid;
        charge(paid / BYTES_WALKED_PER_STEP);
        return paidTowardsWalk >= estimateInUse();
    }

    long paidTowardsWalk() {
        return paidTowardsWalk;
    }

    void beginOutermostCall() {
        filled += budget - remaining();
        fuel = budget;
        fuelAside = 0;
        allocatedAtCall = allocated();
        walkDue = false;
        running = true;
    }

    void endOutermostCall() {
        running = false;
    }

    private static LuaException outOfWork() {
        return new LuaException(LuaException.ErrorKind.WORK, "the script ran too long; is there an endless loop?");
    }

    static LuaException outOfMemory() {
        return new LuaException(LuaException.ErrorKind.MEMORY, "not enough memory");
    }
}
