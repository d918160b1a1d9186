package dev.tilewright.world.internal.yarn;

import java.util.Comparator;
import java.util.List;

/** Yarn's ways to pick one of the lines or nodes of a group whose conditions hold. */
public enum Saliency {
    FIRST,
    BEST,
    BEST_LEAST_RECENTLY_SEEN,
    RANDOM_BEST_LEAST_RECENTLY_SEEN;

    /** A line or a node that may run, with the key under which its runs are counted. */
    record Salient<T>(T content, String key, int complexity) {}

    /** Picks one of several, and counts it as seen. */
    <T> T pick(List<Salient<T>> all, YarnHost host) {
        Comparator<Salient<T>> best = Comparator.comparingInt(one -> -one.complexity);
        Comparator<Salient<T>> seldom =
                Comparator.comparingInt(one -> host.counts().getOrDefault(one.key, 0));
        Comparator<Salient<T>> order = this == BEST ? best : seldom.thenComparing(best);
        Salient<T> first = this == FIRST ? all.get(0) : all.stream().min(order).orElseThrow();
        Salient<T> picked = first;
        if (this == RANDOM_BEST_LEAST_RECENTLY_SEEN) {
            List<Salient<T>> equal =
                    all.stream().filter(one -> order.compare(one, first) == 0).toList();
            picked = equal.get((int) (host.random() * equal.size()));
        }
        host.counts().merge(picked.key, 1, Integer::sum);
        return picked.content;
    }
}
