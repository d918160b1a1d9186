package dev.tilewright.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;

/** Times pieces of work in turns, so that a busy spell of the machine slows them all alike. */
public final class Stopwatch {
    private Stopwatch() {}

    /** The median milliseconds of each piece of work, after the rounds that warm it up. */
    public static double[] race(int warmUps, int rounds, Runnable... works) {
        double[][] millis = new double[works.length][rounds];
        for (int round = -warmUps; round < rounds; round++) {
            for (int i = 0; i < works.length; i++) {
                long start = System.nanoTime();
                works[i].run();
                if (round >= 0) {
                    millis[i][round] = (System.nanoTime() - start) / 1e6;
                }
            }
        }
        return Arrays.stream(millis).mapToDouble(Stopwatch::median).toArray();
    }

    /** The milliseconds of this thread's processor time that the work takes, which other programs do not add to. */
    public static double cpuMillis(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadCpuTime();
        work.run();
        return (threads.getCurrentThreadCpuTime() - before) / 1e6;
    }

    /** The bytes that one run of the work allocates, on average. */
    public static double bytesPerRun(int runs, Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < runs; i++) {
            work.run();
        }
        return (threads.getCurrentThreadAllocatedBytes() - before) / (double) runs;
    }

    public static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }
}
