package dev.tilewright.check.internal.testing;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.state.Numbering;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Turns a running test's references to the entities that a load has replaced to those that stand for them now. */
final class LoadedEntities {
    private final Scripts scripts;
    private final Map<Long, Entity> bySerial = new HashMap<>();
    private final Set<LuaValue> met = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<LuaValue> pending = new ArrayDeque<>();

    private LoadedEntities(Scripts scripts) {
        this.scripts = scripts;
        scripts.forEachEntity(entity -> bySerial.put(EntityState.of(entity).sequence, entity));
    }

    static void giveTo(Coroutine test, Scripts scripts) {
        LoadedEntities entities = new LoadedEntities(scripts);
        test.stack.forEachFrame(frame -> {
            if (frame instanceof CallFrame call) {
                entities.visit(call.closure);
                for (int i = 0; i < call.closure.prototype().maxstacksize; i++) {
                    call.put(i, entities.visit(call.ref(i)), call.number(i));
                }
            }
        });
        while (!entities.pending.isEmpty()) {
            entities.enter(entities.pending.pop());
        }
    }

    private @Nullable LuaValue visit(@Nullable LuaValue value) {
        if (value instanceof Table table && table.host != null) {
            Entity loaded = table.host instanceof Entity old && old.removed()
                    ? bySerial.get(EntityState.of(old).sequence)
                    : null;
            return loaded == null ? value : scripts.bridge().tableOf(loaded);
        }
        if (value != null
                && Numbering.isObject(value)
                && value != scripts.state()
                && scripts.baseline().originOf(value) == null
                && met.add(value)) {
            pending.push(value);
        }
        return value;
    }

    private void enter(LuaValue value) {
        if (value instanceof Table table) {
            Tables.keys(table).forEach(key -> table.rawset(key, requireNonNull(visit(table.rawget(key)))));
        } else if (value instanceof UpvalueCell cell) {
            cell.ref = visit(cell.ref);
        } else if (value instanceof Closure closure) {
            Arrays.stream(closure.upvalues).forEach(this::visit);
        }
    }
}
