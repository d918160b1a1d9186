package dev.tilewright.lua.differential;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Drops runs of lines from a failing program for as long as it still fails. */
final class Shrinker {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private Shrinker() {}

    static String shrink(String program, Predicate<String> fails) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        List<String> lines = program.lines().toList();
        for (int run = lines.size() / 2; run > 0; run = run > 8 ? run / 2 : run - 1) {
            int stride = run > 8 ? run / 4 : 1;
            int end = lines.size();
            while (end >= run && System.nanoTime() - deadline < 0) {
                List<String> rest = new ArrayList<>(lines);
                rest.subList(end - run, end).clear();
                if (fails.test(String.join("\n", rest))) {
                    lines = rest;
                    end -= run;
                } else {
                    end -= stride;
                }
            }
        }
        return String.join("\n", lines);
    }
}
