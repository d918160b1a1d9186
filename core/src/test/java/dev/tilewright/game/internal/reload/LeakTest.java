package dev.tilewright.game.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

@Tag("slow")
class LeakTest extends Editing {
    private static final int RELOADS = 500;

    /** Each edit has its own code, texts and object. Names of methods recur, since the runtime keeps each that it meets. */
    @Test
    void fiveHundredReloadsLeaveNoMoreObjectsThanFifty() {
        write(0);
        start();
        int early = 0;
        for (int i = 1; i <= RELOADS; i++) {
            if (i % 10 == 5) {
                save("scripts/entities/a.lua", "mistake" + i + "(");
            }
            write(i);
            editing.apply(Stream.of("scripts/lib/m.lua", "scripts/entities/a.lua", "assets/start.tmx")
                    .map(files.folder::resolve)
                    .collect(Collectors.toSet()));
            play.run(2);
            early = i == 50 ? objectsOf(play) : early;
        }
        assertThat(problems()).isEmpty();
        assertThat(entity(1).get("n")).isEqualTo((double) RELOADS);
        // Less than one object in ten reloads.
        assertThat(objectsOf(play)).isGreaterThan(1000).isLessThan(early + RELOADS / 10);
    }

    private void write(int edit) {
        files.file(
                        "scripts/lib/m.lua",
                        "local M = savable('m', {}) function M.n() local v%1$d = %1$d return v%1$d end return M"
                                .formatted(edit))
                .script("b", type("extends = 'a'", ""))
                .script("a", type("properties = { speed = " + edit + " }", """
                        local M = require("m")
                        function T:init() self:start("loop") self:on("ping", "act") end
                        function T:loop() while true do self:act() wait(0) end end
                        function T:act() self.n = M.n() self:move(0, 0) end
                        function T:unused%d() return "text %d" end
                        function T:touch() end""".formatted(edit % 5, edit)))
                .objects(object(1, "b", 0, "") + object(2 + edit, "a", 4, ""));
    }

    /** Counts all that the root keeps alive, through the fields of the engine's classes and the JDK's collections. */
    private static int objectsOf(Object root) {
        // This empties the weak collections of what nothing else holds.
        System.gc();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Object next = waiting.pop();
            if (seen.add(next)) {
                heldBy(next).stream().filter(Objects::nonNull).forEach(waiting::push);
            }
        }
        return seen.size();
    }

    private static List<Object> heldBy(Object holder) {
        List<Object> held = new ArrayList<>();
        boolean ofJdk = holder.getClass().getModule().isNamed();
        if (holder instanceof Object[] array) {
            held.addAll(Arrays.asList(array));
        } else if (ofJdk && holder instanceof Map<?, ?> map) {
            held.addAll(map.keySet());
            held.addAll(map.values());
        } else if (ofJdk && holder instanceof Collection<?> items) {
            held.addAll(items);
        } else if (holder instanceof Optional<?> optional) {
            held.add(optional.orElse(null));
        }
        for (Class<?> type = holder.getClass();
                !type.isArray() && !type.getModule().isNamed();
                type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers())) {
                    held.add(ReflectionSupport.tryToReadFieldValue(field, holder)
                            .getOrThrow(IllegalStateException::new));
                }
            }
        }
        return held;
    }
}
