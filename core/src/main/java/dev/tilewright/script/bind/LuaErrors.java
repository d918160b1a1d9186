package dev.tilewright.script.bind;

import dev.tilewright.files.GamePaths;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.CodePosition;
import dev.tilewright.lua.library.NumberText;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.LimitException;
import dev.tilewright.world.internal.types.Behavior;
import dev.tilewright.world.internal.types.JavaSources;
import dev.tilewright.world.internal.types.Members;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.luaj.vm2.LuaBoolean;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Words Lua's errors as problems. */
public final class LuaErrors {
    private static final String MISSING = "attempt to [a-z ]+ (method|field|global) '([^']+)' \\(a nil value\\)";

    private static final int LONGEST_MESSAGE = 2000;

    private final Bridge bridge;

    LuaErrors(Bridge bridge) {
        this.bridge = bridge;
    }

    /** The error as a problem, at the given place if it has none of its own. */
    public static Problem problemOf(LuaException error, Location otherwise) {
        Throwable cause = error.getCause();
        if (cause instanceof ProblemException known) {
            return known.problem();
        }
        Location location = locationOf(error, otherwise);
        boolean syntax = error.kind() == LuaException.ErrorKind.SYNTAX;
        String code = syntax
                ? "syntax-error"
                : !error.isCatchable() || cause instanceof LimitException ? LimitException.CODE : "script-error";
        String reason = Wording.shorten(error.reason(), LONGEST_MESSAGE);
        Problem problem = Problem.error(code, location, syntax ? SyntaxHints.explain(reason) : reason)
                .withTraceback(error.traceback());
        if (cause == null || cause instanceof IllegalArgumentException || cause instanceof IllegalStateException) {
            return problem;
        }
        Location inJava = JavaSources.of(cause, location);
        return problem.withMessage(
                        JavaSources.describe(cause) + (inJava.equals(location) ? "" : " (at " + inJava + ")"))
                .withCause(cause);
    }

    /** A value as a message names it. */
    public static String describe(LuaValue value) {
        if (value instanceof LuaString text) {
            return Wording.quote(Strings.text(text));
        }
        if (value instanceof Table table && table.host != null) {
            return table.host instanceof Entity entity
                    ? entity.toString()
                    : "the " + HostClass.nameOf(table.host.getClass());
        }
        if (value instanceof LuaNumber) {
            return NumberText.format(value.todouble());
        }
        return value.isnil() || value instanceof LuaBoolean ? value.tojstring() : "a " + value.typename();
    }

    /** The Lua error that has come out through Java code, so that it goes on as it was; or else what was thrown. */
    public static RuntimeException resumed(RuntimeException thrown) {
        return thrown instanceof ProblemException
                        && thrown.getSuppressed().length > 0
                        && thrown.getSuppressed()[0] instanceof LuaException error
                ? error
                : thrown;
    }

    /** The error of a call to the code, whose first argument was {@code self}. */
    public ProblemException of(LuaException error, LuaValue code, LuaValue self) {
        Problem problem = problemOf(error, placeOf(code, self));
        ProblemException carrier =
                new ProblemException(problem.withMessage(problem.message() + hint(problem.message(), code, self)));
        carrier.addSuppressed(error);
        return carrier;
    }

    /** Code that was made by {@code load} is in no file, so the file that has called it is named. */
    private static Location locationOf(LuaException error, Location otherwise) {
        CodePosition caller = error.frames().innermost(".lua");
        if (caller != null && !GamePaths.extension(error.file()).equalsIgnoreCase("lua")) {
            return new Location(caller.file(), caller.line());
        }
        return error.file().isEmpty() ? otherwise : new Location(error.file(), error.line());
    }

    static Location placeOf(LuaValue code, LuaValue self) {
        if (code instanceof Closure closure) {
            return new Location(Strings.text(closure.prototype().source), closure.prototype().linedefined);
        }
        TypeDefinition type = self instanceof Table table && table.host instanceof Entity entity
                ? EntityState.of(entity).definition
                : null;
        return type != null ? type.owner() : Location.of("scripts");
    }

    /** The nearest name to one that was nil. It is looked for only now, so that reading nil costs nothing. */
    private String hint(String message, LuaValue code, LuaValue self) {
        Matcher missing = Pattern.compile(MISSING).matcher(message);
        if (!missing.matches()) {
            return "";
        }
        if (missing.group(1).equals("global") && Set.of("package", "io", "bit").contains(missing.group(2))) {
            return "; Lua's library of that name needs engine = \"0.2\" in scripts/game.lua";
        }
        Set<String> known = new HashSet<>();
        if (!missing.group(1).equals("global")) {
            addMembers(self, missing.group(1).equals("method"), known);
        } else if (code instanceof Closure closure) {
            known.addAll(Tables.names(closure.code.environment.globals()));
        }
        String name = missing.group(2);
        return known.contains(name) || name.length() < 3 ? "" : Wording.didYouMean(name, known);
    }

    private void addMembers(LuaValue self, boolean methods, Set<String> known) {
        for (HostClass hostClass : bridge.classes()) {
            Members members = hostClass.members();
            known.addAll(methods ? members.methods().keySet() : members.fields().keySet());
        }
        if (self instanceof Table table && table.host instanceof Entity entity) {
            Behavior behavior = EntityState.of(entity).behavior;
            if (!methods) {
                known.addAll(Tables.names(table));
            } else if (behavior != null) {
                behavior.methods().forEach(known::add);
            }
        }
    }
}
