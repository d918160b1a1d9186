package dev.tilewright.lua.state;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.Code;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LocVars;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;
import org.luaj.vm2.Upvaldesc;

/** The functions of one chunk by their {@link FunctionName}s, which find them again after the file has been edited. */
public final class FunctionIndex {
    private final Map<String, List<Indexed>> byLabel = new LinkedHashMap<>();
    private final Map<Code, Indexed> byCode = new IdentityHashMap<>();

    /** For each upvalue it has the file-level local that this is, if it is one. */
    private record Indexed(
            Code code,
            String label,
            String fingerprint,
            @Nullable String[] fileLocals) {}

    /** A function for a saved name, and whether its code is still the same. */
    public record Match(Code code, boolean same) {}

    public FunctionIndex(Code main) {
        add(main, "", new @Nullable String[] {"_ENV"}, true);
    }

    public FunctionName nameOf(Code code) {
        Indexed own = requireNonNull(byCode.get(code));
        List<Indexed> namesakes = requireNonNull(byLabel.get(own.label));
        return new FunctionName(
                own.label,
                namesakes.stream().map(Indexed::fingerprint).toList(),
                namesakes.indexOf(own),
                upvaluesOf(code));
    }

    /** The function that a name stood for, or null if it is gone or cannot be told from the others. */
    public @Nullable Match find(FunctionName saved) {
        List<Indexed> namesakes = byLabel.getOrDefault(saved.label(), List.of());
        List<Indexed> same = having(saved.fingerprint(), namesakes);
        int twins = Collections.frequency(saved.namesakes(), saved.fingerprint());
        if (same.size() >= twins) {
            int twin = Collections.frequency(saved.namesakes().subList(0, saved.index()), saved.fingerprint());
            return new Match(same.get(twin).code, true);
        }
        Indexed edited = edited(saved, namesakes);
        if (edited != null) {
            return new Match(edited.code, edited.fingerprint.equals(saved.fingerprint()));
        }
        // It may have been renamed, or the function around it.
        List<Indexed> moved = same.isEmpty() ? having(saved.fingerprint(), byCode.values()) : same;
        return moved.size() == 1 ? new Match(moved.get(0).code, true) : null;
    }

    /** The name of the file-level local that an upvalue is, or null. A second local of one name has a prime. */
    public @Nullable String fileLocalOf(Code code, int upvalue) {
        return requireNonNull(byCode.get(code)).fileLocals[upvalue];
    }

    public static List<String> upvaluesOf(Code code) {
        return Arrays.stream(code.prototype.upvalues)
                .map(upvalue -> Strings.text(upvalue.name))
                .toList();
    }

    /** Among namesakes, those that have changed are paired in their order, or else by the variables that they share. */
    private static @Nullable Indexed edited(FunctionName saved, List<Indexed> namesakes) {
        if (namesakes.size() == saved.namesakes().size()
                && IntStream.range(0, namesakes.size())
                        .allMatch(i -> i == saved.index()
                                || namesakes
                                        .get(i)
                                        .fingerprint
                                        .equals(saved.namesakes().get(i)))) {
            return namesakes.get(saved.index());
        }
        List<Indexed> fresh = namesakes.stream()
                .filter(one -> !saved.namesakes().contains(one.fingerprint))
                .toList();
        List<Integer> lost = IntStream.range(0, saved.namesakes().size())
                .filter(i -> having(saved.namesakes().get(i), namesakes).isEmpty())
                .boxed()
                .toList();
        if (fresh.size() == lost.size() && lost.contains(saved.index())) {
            return fresh.get(lost.indexOf(saved.index()));
        }
        List<Indexed> alike = fresh.stream()
                .filter(one -> Set.copyOf(upvaluesOf(one.code)).equals(Set.copyOf(saved.upvalues())))
                .toList();
        return alike.size() == 1 && lost.size() == 1 ? alike.get(0) : null;
    }

    private static List<Indexed> having(String fingerprint, Collection<Indexed> functions) {
        return functions.stream()
                .filter(one -> one.fingerprint.equals(fingerprint))
                .toList();
    }

    private void add(Code code, String label, @Nullable String[] fileLocals, boolean isMain) {
        Prototype function = code.prototype;
        Indexed indexed = new Indexed(code, label, Fingerprints.of(function), fileLocals);
        byCode.put(code, indexed);
        byLabel.computeIfAbsent(label, any -> new ArrayList<>(1)).add(indexed);
        for (int at = 0; at < function.code.length; at++) {
            int word = function.code[at];
            if (Lua.GET_OPCODE(word) == Lua.OP_SETLIST && Lua.GETARG_C(word) == 0) {
                at++;
            } else if (Lua.GET_OPCODE(word) == Lua.OP_CLOSURE) {
                Code inner = code.inner(Lua.GETARG_Bx(word));
                @Nullable String[] taken = new String[inner.prototype.upvalues.length];
                for (int i = 0; i < taken.length; i++) {
                    Upvaldesc upvalue = inner.prototype.upvalues[i];
                    taken[i] =
                            !upvalue.instack ? fileLocals[upvalue.idx] : isMain ? localAt(function, upvalue, at) : null;
                }
                add(inner, (isMain ? "" : label + "/") + FunctionLabels.of(function, at), taken, false);
            }
        }
    }

    private static String localAt(Prototype main, Upvaldesc upvalue, int at) {
        int earlier = upvalue.name.raweq(LuaValue.ENV) ? 0 : -1;
        for (LocVars local : main.locvars) {
            // A local function is its own upvalue before its scope begins.
            earlier += local.startpc <= at + 1 && local.varname.raweq(upvalue.name) ? 1 : 0;
        }
        return Strings.text(upvalue.name) + "'".repeat(Math.max(0, earlier));
    }
}
