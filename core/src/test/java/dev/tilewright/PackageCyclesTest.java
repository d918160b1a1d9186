package dev.tilewright;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Packages lie in a cycle only through the uses that are listed here, each with its reason. */
class PackageCyclesTest {
    private static final List<Allowed> ALLOWED = List.of(
            new Allowed("tiled", "tiled\\.internal.*", "The reader makes the public values, and they keep its grids."),
            new Allowed(
                    "lua", "lua\\..*", "The runtime's front holds the values that every tier and library works on."),
            new Allowed(
                    "lua\\.vm",
                    "lua\\..*",
                    "The machine hands running code to the tiers and knows some library functions, and all call back."),
            new Allowed(
                    "world(\\.(?!internal)\\w+)?",
                    "world.*",
                    "The API is a front for state that hands out the API's own objects."),
            new Allowed(
                    "world\\.internal\\.sim",
                    "world\\.internal.*",
                    "A simulation, a map and an entity own their parts, and each part knows its owner."),
            new Allowed(
                    "world\\.internal\\.state",
                    "world\\.internal.*",
                    "It puts every part back, and every part is marked with its annotations."),
            new Allowed(
                    "world\\.internal\\.view",
                    "world\\.internal\\.builtin",
                    "The camera looks for its rooms, which lie with the other built-in types to be registered as such."),
            new Allowed(
                    "lua\\.interpreter",
                    "lua\\.compiler",
                    "The interpreter hands hot code to the compiler, which reads its profile and falls back to it."),
            new Allowed(
                    "script\\.budget",
                    "script\\.(bind|type)",
                    "The memory audit weighs what entities and types keep, and those charge the budgets."),
            new Allowed(
                    "script",
                    "script\\..*",
                    "Scripts owns the binder, the budgets and the types, which find each other through it."),
            new Allowed(
                    "game", "game\\.internal.*", "Game and Saves are fronts for subsystems that read the whole game."));

    /** For each package, those that it uses, each with an example. */
    private static final Map<String, Map<String, String>> USES = uses();

    private record Allowed(String from, String to, String reason) {}

    @Test
    void thereIsNoOtherCycle() {
        assertThat(inCycles(ALLOWED)).isEmpty();
    }

    @Test
    void eachListedUseIsStillInACycle() {
        assertThat(ALLOWED).allSatisfy(use -> assertThat(
                        inCycles(ALLOWED.stream().filter(other -> other != use).toList()))
                .as("%s is in no cycle any more, so take it off the list: %s", use.from, use.reason)
                .isNotEmpty());
    }

    /** The uses from which a way leads back, with the allowed ones left out. */
    private static List<String> inCycles(List<Allowed> allowed) {
        Map<String, Map<String, String>> graph = new TreeMap<>();
        USES.forEach((from, used) -> {
            graph.put(from, new TreeMap<>(used));
            allowed.stream()
                    .filter(use -> from.matches(use.from))
                    .forEach(use -> graph.get(from).keySet().removeIf(to -> to.matches(use.to)));
        });
        return graph.entrySet().stream()
                .flatMap(user -> user.getValue().entrySet().stream()
                        .filter(use -> reaches(graph, use.getKey(), user.getKey()))
                        .map(use -> user.getKey() + " -> " + use.getKey() + ", as " + use.getValue()))
                .toList();
    }

    private static boolean reaches(Map<String, Map<String, String>> graph, String from, String goal) {
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty()) {
            graph.getOrDefault(open.pop(), Map.of()).keySet().stream()
                    .filter(seen::add)
                    .forEach(open::push);
        }
        return seen.contains(goal);
    }

    private static Map<String, Map<String, String>> uses() {
        Map<String, Map<String, String>> uses = new TreeMap<>();
        for (JavaClass type : ArchitectureTest.ENGINE) {
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                JavaClass used = dependency.getTargetClass();
                if (used.getPackageName().startsWith("dev.tilewright.")
                        && !used.getPackageName().equals(type.getPackageName())) {
                    uses.computeIfAbsent(shortName(type), any -> new TreeMap<>())
                            .putIfAbsent(shortName(used), type.getSimpleName() + " uses " + used.getSimpleName());
                }
            }
        }
        return uses;
    }

    private static String shortName(JavaClass type) {
        return type.getPackageName().replace("dev.tilewright.", "");
    }
}
