package dev.tilewright.lua.vm;

/** How much of the JVM's stack Lua takes before it moves its frames to the heap. Only a script's speed depends on it. */
final class JvmStack {
    /** Java cannot ask a thread for the size of its stack, so whoever gives {@code -Xss} says it again with this. */
    private static final String PROPERTY = "tilewright.lua.stackMegabytes";

    /** The call of a function with 250 registers takes nearly 10 KB, and a usual one under 1 KB. */
    private static final int FRAMES_PER_MEGABYTE = 100;

    private static final int FEWEST_FRAMES = 200;
    /** There a game runs on the first thread, whose stack ignores {@code -Xss}. */
    private static final int MEGABYTES_ON_MACOS = 8;

    static final int FRAMES = frames(
            Integer.getInteger(PROPERTY, 0), System.getProperty("os.name", "").startsWith("Mac"));

    private JvmStack() {}

    private static int frames(int megabytes, boolean onMacos) {
        long usable = onMacos ? Math.min(megabytes, MEGABYTES_ON_MACOS) : megabytes;
        return (int) Math.max(FEWEST_FRAMES, Math.min(usable * FRAMES_PER_MEGABYTE, HeapStack.roomAbove(0)));
    }
}
