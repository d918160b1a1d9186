package dev.tilewright.game.internal.mods;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns off the mods whose dependencies are not met, and orders the rest: by {@code depends}, then by id. */
final class LoadOrder {
    private final SortedMap<String, Mod> mods;
    private final Problems problems;

    /** The mods are by the keys of their ids. */
    LoadOrder(SortedMap<String, Mod> mods, Problems problems) {
        this.mods = mods;
        this.problems = problems;
    }

    /** Turns off a mod that cannot be loaded and all that need it, and reports that as one problem. */
    void fail(Mod mod, Problem problem) {
        fail(List.of(mod), problem);
    }

    /** The mods that are still on, in the order they load. */
    List<Mod> resolve() {
        mods.values().stream()
                .filter(mod -> mod.state() == Mod.State.OFF)
                .toList()
                .forEach(off -> turnOffDependents(List.of(off), Mod.State.OFF));
        // What is missing goes first, so that no mod is blamed for the version of one that would not load anyway.
        on().forEach(this::checkPresence);
        on().forEach(this::checkCircle);
        on().forEach(this::checkVersions);
        List<Mod> waiting = new ArrayList<>(on());
        List<Mod> order = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Mod next = waiting.stream()
                    .filter(mod -> isReady(mod, waiting, dependency -> true))
                    .findFirst()
                    // Optional dependencies may form a circle. One in it goes first, at no cost to the others.
                    .or(() -> waiting.stream()
                            .filter(mod -> isReady(mod, waiting, dependency -> !yields(mod, dependency)))
                            .findFirst())
                    .orElseThrow();
            waiting.remove(next);
            order.add(next);
        }
        return order;
    }

    @Nullable
    Mod find(Dependency dependency) {
        return mods.get(Mod.key(dependency.id()));
    }

    private List<Mod> on() {
        return mods.values().stream().filter(Mod::isOn).toList();
    }

    private boolean isReady(Mod mod, List<Mod> waiting, Predicate<Dependency> counts) {
        return mod.dependencies().stream()
                .noneMatch(dependency -> waiting.contains(find(dependency)) && counts.test(dependency));
    }

    private boolean yields(Mod mod, Dependency dependency) {
        Mod other = find(dependency);
        return dependency.optional()
                && other != null
                && reachedFrom(other, true).contains(mod);
    }

    private void checkPresence(Mod mod) {
        List<Dependency> missing = mod.dependencies().stream()
                .filter(dependency -> !dependency.optional() && find(dependency) == null)
                .toList();
        if (!missing.isEmpty()) {
            List<String> others = mods.values().stream()
                    .filter(other -> other != mod)
                    .map(Mod::id)
                    .toList();
            String message = Wording.quote(mod.id()) + " needs " + names(missing) + ", which "
                    + (missing.size() == 1 ? "is" : "are") + " not installed"
                    + Wording.nearest(missing.get(0).id(), others)
                            .map(near -> " (" + Wording.quote(near) + " is)")
                            .orElse("");
            fail(mod, Problem.error("missing-dependency", missing.get(0).location(), message));
        }
    }

    private void checkCircle(Mod mod) {
        List<Mod> circle = reachedFrom(mod, false).stream()
                .filter(other -> reachedFrom(other, false).contains(mod))
                .sorted((a, b) -> Mod.key(a.id()).compareTo(Mod.key(b.id())))
                .toList();
        if (mod.isOn() && !circle.isEmpty()) {
            Location location = mod.dependencies().get(0).location();
            String message =
                    names(circle) + (circle.size() == 1 ? " depends on itself" : " depend on each other in a circle");
            fail(circle, Problem.error("dependency-cycle", location, message));
        }
    }

    private void checkVersions(Mod mod) {
        for (Dependency dependency : mod.dependencies()) {
            Mod other = find(dependency);
            if (mod.isOn()
                    && other != null
                    && other.isOn()
                    && !dependency.accepts(Version.parse(other.version()).orElseThrow())) {
                String message = Wording.quote(mod.id()) + " needs " + Wording.quote(dependency.toString())
                        + ", but version " + other.version() + " is installed";
                fail(mod, Problem.error("wrong-version", dependency.location(), message));
            }
        }
    }

    /** The mods that are on and that it depends on, however indirectly. */
    private Set<Mod> reachedFrom(Mod start, boolean optionalToo) {
        Set<Mod> reached = new LinkedHashSet<>();
        List<Mod> pending = new ArrayList<>(List.of(start));
        while (!pending.isEmpty()) {
            for (Dependency dependency : pending.remove(pending.size() - 1).dependencies()) {
                Mod other = find(dependency);
                if (other != null && other.isOn() && (optionalToo || !dependency.optional()) && reached.add(other)) {
                    pending.add(other);
                }
            }
        }
        return reached;
    }

    private void fail(List<Mod> culprits, Problem problem) {
        culprits.forEach(mod -> mod.turnOff(Mod.State.FAILED, problem.message()));
        List<Mod> all = turnOffDependents(culprits, Mod.State.FAILED);
        problems.report(problem.withMessage(problem.message()
                + (all.size() == 1 ? "; the mod " + names(all) + " is off" : "; the mods " + names(all) + " are off")));
    }

    /** Returns them with all that needed them. */
    private List<Mod> turnOffDependents(List<Mod> causes, Mod.State state) {
        List<Mod> all = new ArrayList<>(causes);
        for (int i = 0; i < all.size(); i++) {
            Mod needed = all.get(i);
            for (Mod mod : on()) {
                if (mod.dependencies().stream().anyMatch(one -> !one.optional() && find(one) == needed)) {
                    mod.turnOff(
                            state,
                            "it needs " + Wording.quote(needed.id()) + ", which "
                                    + (state == Mod.State.OFF ? "is off" : "cannot be loaded"));
                    all.add(mod);
                }
            }
        }
        return all;
    }

    private static String names(Collection<?> named) {
        List<String> quoted =
                named.stream().map(one -> Wording.quote(one.toString())).toList();
        int last = quoted.size() - 1;
        return last == 0
                ? quoted.get(0)
                : quoted.stream().limit(last).collect(Collectors.joining(", ")) + " and " + quoted.get(last);
    }
}
