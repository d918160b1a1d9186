package dev.tilewright.desktop.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.Chunk;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Meter;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.ScriptRunner;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.Simulation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;
import org.luaj.vm2.Varargs;

/** Runs what the user types, in a frame's scope. The game is charged nothing for it. */
final class Evaluator {
    private static final String CHUNK = "expression";
    private static final String READ_ONLY = "this would change the game, which only the debug console may do";
    private static final long BUDGET = 10_000_000;
    private static final int MOST_PARSED = 256;
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
    private static final List<Field> METER_STATE = meterState();

    final Scripts scripts;

    private final Lua lua;
    private final Machine machine;
    private final Runnable onEdit;
    private final Map<List<Object>, Code> parsed = new HashMap<>();
    private boolean busy;

    /** The listener hears of each change that the user makes to the game. */
    Evaluator(Scripts scripts, Runnable onEdit) {
        this.scripts = scripts;
        this.onEdit = onEdit;
        lua = scripts.lua();
        machine = lua.machine();
    }

    /** Whether the Lua that is running is the user's own. */
    boolean isBusy() {
        return busy;
    }

    /** The values of an expression that changes nothing. With no frame, it has the game's globals. */
    Varargs read(String text, @Nullable LuaFrame frame) {
        return readOnly(() -> run(text, frame));
    }

    /** As {@link #read}, for any expression or statement. Only one that needs to is let change the game. */
    Varargs execute(String text, @Nullable LuaFrame frame) {
        try {
            return read(text, frame);
        } catch (RequestException e) {
            if (!READ_ONLY.equals(e.getMessage())) {
                throw e;
            }
            return change(() -> run(text, frame));
        }
    }

    /** Does work that can change nothing. A Lua error is thrown as a {@link RequestException}. */
    <T> T readOnly(Supplier<T> work) {
        return isolate(READ_ONLY, work);
    }

    <T> T change(Supplier<T> work) {
        onEdit.run();
        return isolate(null, work);
    }

    private <T> T isolate(@Nullable String frozen, Supplier<T> work) {
        CallStack calls = machine.calls;
        Meter before = new Meter();
        copy(machine.meter, before);
        String wasFrozen = machine.frozen;
        int stamp = machine.stamp;
        Environment environment = calls.environment;
        World world = scripts.world();
        boolean wasDrawing = world != null && Simulation.of(world).isDrawing();
        boolean wasBusy = busy;
        busy = true;
        // With no environment there are no boundaries, at which a mod would be charged or blamed.
        calls.environment = null;
        machine.frozen = null;
        if (frozen != null) {
            // As for a draw, which gets random numbers that are not the game's.
            machine.freeze(frozen);
            setDrawing(world, true);
        }
        lua.setBudget(BUDGET);
        lua.setRemainingWork(BUDGET);
        try {
            return work.get();
        } catch (LuaException e) {
            throw new RequestException(e.reason().endsWith(ScriptRunner.FROZEN) ? READ_ONLY : e.reason());
        } finally {
            // What a stopped draw has made is writable by its stamp.
            machine.stamp = wasFrozen == null ? machine.stamp : stamp;
            machine.frozen = wasFrozen;
            calls.environment = environment;
            setDrawing(world, wasDrawing);
            busy = wasBusy;
            copy(before, machine.meter);
        }
    }

    private static void setDrawing(@Nullable World world, boolean drawing) {
        if (world != null) {
            Simulation.of(world).setDrawing(drawing);
        }
    }

    /** The text becomes a function whose upvalues are the variables that it names. */
    private Varargs run(String text, @Nullable LuaFrame frame) {
        Map<String, LuaFrame.NamedValue> visible = new TreeMap<>();
        if (frame != null) {
            frame.upvalues().forEach(variable -> visible.put(variable.name(), variable));
            frame.locals().forEach(variable -> visible.put(variable.name(), variable));
        }
        Set<String> named = NAME.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
        visible.keySet().removeIf(name -> !named.contains(name) && !name.equals("_ENV"));
        Environment environment = frame != null
                ? frame.code().environment
                : scripts.owners().get(0).environment();
        Code code = compile(text, List.copyOf(visible.keySet()), environment);

        UpvalueCell[] cells = new UpvalueCell[code.prototype.upvalues.length];
        Map<LuaFrame.NamedValue, UpvalueCell> copies = new HashMap<>();
        for (int i = 0; i < cells.length; i++) {
            LuaFrame.NamedValue variable = visible.get(Strings.text(code.prototype.upvalues[i].name));
            UpvalueCell shared = variable == null ? null : variable.cell();
            cells[i] = shared != null ? shared : oldCell(variable == null ? environment.globals() : variable.get());
            if (variable != null && shared == null) {
                copies.put(variable, cells[i]);
            }
        }
        Varargs rest = frame == null ? null : frame.varargs();
        Varargs results = lua.invoke(Closure.create(machine, code, cells), rest == null ? LuaValue.NONE : rest);
        if (machine.frozen == null) {
            copies.forEach((variable, cell) -> variable.set(NumberBoxing.box(cell.ref, cell.number)));
        }
        return results;
    }

    /** One that counts as older than the freeze, as the local that it stands for is. */
    private UpvalueCell oldCell(LuaValue value) {
        UpvalueCell cell = UpvalueCell.create(machine, NumberBoxing.refOf(value), NumberBoxing.numberOf(value));
        cell.stamp--;
        return cell;
    }

    private Code compile(String text, List<String> names, Environment environment) {
        if (parsed.size() > MOST_PARSED) {
            parsed.clear();
        }
        return parsed.computeIfAbsent(
                List.of(text, names, environment),
                key -> new Code(machine, new Chunk(environment, 0), parse(text, names)).inner(0));
    }

    /** Parses an expression, or else statements, and throws a {@link LuaException} if it is neither. */
    static Prototype parse(String text, List<String> names) {
        String body = text;
        try {
            Lua.parse(("return " + text).getBytes(UTF_8), CHUNK);
            body = "return " + text;
        } catch (LuaException notAnExpression) {
            // Alone, so that the text cannot end the function around it.
            try {
                Lua.parse(text.getBytes(UTF_8), CHUNK);
            } catch (LuaException notAStatement) {
                throw text.matches("(?s).*[^=~<>]=[^=].*") ? notAStatement : notAnExpression;
            }
        }
        String locals = names.isEmpty() ? "" : "local " + String.join(", ", names);
        return Lua.parse((locals + " return function(...) " + body + "\nend").getBytes(UTF_8), CHUNK);
    }

    private static void copy(Meter from, Meter to) {
        try {
            for (Field field : METER_STATE) {
                field.set(to, field.get(from));
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Found by reflection, so that no count which the meter gains is forgotten here. */
    private static List<Field> meterState() {
        List<Field> fields = Arrays.stream(Meter.class.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()) && !Modifier.isFinal(field.getModifiers()))
                .toList();
        fields.forEach(field -> field.setAccessible(true));
        return fields;
    }
}
