package dev.tilewright.script.type;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.table.TableShape;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Indexing;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.bind.LuaTask;
import dev.tilewright.script.bind.ScriptRunner;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.script.budget.Account;
import dev.tilewright.script.budget.Budgets;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.internal.types.Behavior;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.types.Members;
import dev.tilewright.world.time.Task;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaFunction;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The behavior of an entity that is written in Lua. Its methods are looked up at each call, as Lua would. */
final class LuaBehavior implements Behavior {
    private final LuaType type;
    private final Table self;
    private final ScriptRunner runner;

    /** Makes the callbacks that the script leaves to the Java type that it extends. */
    private final @Nullable Behavior java;

    /** It changes when the entity gets a new key, which may be a {@code touch} that the world has to hear of. */
    @InSnapshots
    private @Nullable TableShape shape;

    /** Whether a table of that shape has no {@code update}, {@code touch} or {@code leave} of its own. */
    @InSnapshots
    private boolean inheritsCallbacks;

    /** Whether a mod's {@code init} has left out the original, which is then due if the override is taken back. */
    @InSnapshots
    private boolean lacksInit;

    LuaBehavior(LuaType type, Table self, @Nullable Behavior java) {
        this.type = type;
        this.self = self;
        this.java = java;
        runner = type.bridge.runner();
    }

    /** An entity may be given an update at any time, as state machines do. */
    @Override
    public boolean handles(Hook hook) {
        return hook == Hook.UPDATE || find(hook).isfunction() || (java != null && java.handles(hook));
    }

    @Override
    public void update(double dt) {
        if (type.isOverride()) {
            runOrFallBack(Hook.UPDATE, () -> callUpdate(dt));
        } else if (find(type.update) instanceof LuaFunction function) {
            // Not through callUpdate, since the JVM inlines only so many calls deep.
            runner.update(account(), function, self, dt);
        } else if (java != null) {
            java.update(dt);
        }
        if (self.shape != shape) {
            shape = self.shape;
            inheritsCallbacks =
                    type.update.isAbsentFrom(shape) && type.touch.isAbsentFrom(shape) && type.leave.isAbsentFrom(shape);
            EntityState.of(entity()).map.members.enlist(EntityState.of(entity()));
        }
    }

    @Override
    public long prefetch() {
        return Double.doubleToRawLongBits(self.number0) + self.stamp + (self.shape == shape ? 1 : 0);
    }

    @Override
    public void run(Hook hook, @Nullable Object argument) {
        if (type.isOverride()) {
            runOrFallBack(hook, () -> callHook(hook, argument));
        } else {
            callHook(hook, argument);
        }
    }

    @Override
    public boolean recovers(Throwable fault) {
        Account account = Budgets.accountOf(entity());
        if (account != type.account() || !Fallback.after(fault, type)) {
            return false;
        }
        Scheduler scheduler = EntityState.of(entity()).scheduler;
        if (scheduler != null && !type.bridge.lua().isFrozen()) {
            scheduler.restartFailedTasks();
        }
        if (lacksInit && type.isWithdrawn() && !type.bridge.lua().isFrozen()) {
            run(Hook.INIT, null);
        }
        return true;
    }

    /** If a mod's callback fails before it has called the original, that is called in its place, so no tick is lost. */
    private void runOrFallBack(Hook hook, Runnable callback) {
        EntityState state = EntityState.of(entity());
        TypeDefinition base = type;
        while (base instanceof LuaType script && script.isOverride()) {
            base = script.parent();
        }
        LuaValue name = type.hooks.name(hook);
        LuaValue original = base instanceof LuaType script ? script.methods().get(name) : name;
        boolean[] failed = {false};
        boolean reached = runner.reaches(original.isnil() ? name : original, () -> {
            try {
                callback.run();
            } catch (ProblemException fault) {
                failed[0] = true;
                state.simulation.guard.stop(state, fault);
            }
        });
        if (failed[0] && !reached && state.runs()) {
            runOrFallBack(hook, callback);
        } else if (hook == Hook.INIT) {
            lacksInit = !reached;
        }
    }

    private void callUpdate(double dt) {
        if (find(type.update) instanceof LuaFunction function) {
            runner.update(account(), function, self, dt);
        } else if (java != null) {
            java.update(dt);
        }
    }

    private void callHook(Hook hook, @Nullable Object argument) {
        LuaValue function = find(hook);
        if (!function.isfunction()) {
            runInJava(hook, argument);
            return;
        }
        if (hook == Hook.TOUCH || hook == Hook.LEAVE) {
            runner.tell(account(), function, self, type.bridge.toLua(argument));
            return;
        }
        Object given = hook == Hook.UPDATE ? (Object) entity().world().dt() : argument;
        Varargs arguments = given == null ? self : LuaValue.varargsOf(self, type.bridge.toLua(given));
        if (hook == Hook.DRAW || hook == Hook.HUD) {
            runner.callFrozen(function, arguments);
        } else {
            runner.invoke(function, arguments);
        }
    }

    @Override
    public Iterable<String> methods() {
        Set<String> names = new TreeSet<>(Tables.names(self));
        names.addAll(Members.of(entity().getClass()).methods().keySet());
        for (TypeDefinition ancestor = type; ancestor instanceof LuaType script; ancestor = script.parent()) {
            names.addAll(Tables.names(script.methods()));
        }
        names.removeIf(name -> name.startsWith("__") || !hasMethod(name));
        return names;
    }

    @Override
    public boolean hasMethod(String method) {
        return lookUp(type.bridge.name(method)).isfunction();
    }

    @Override
    public @Nullable Object call(String method, @Nullable Object... arguments) {
        LuaValue function = method(method);
        Varargs all = type.bridge.toLua(self, arguments);
        return type.bridge.toJava(
                Simulation.of(entity().world()).isDrawing()
                        ? runner.callFrozen(function, all)
                        : runner.call(function, all));
    }

    @Override
    public Task task(String method, @Nullable Object... arguments) {
        LuaValue function = method(method);
        return java != null && !(function instanceof Closure) && java.hasMethod(method)
                ? java.task(method, arguments)
                : new LuaTask(type.bridge, function, type.bridge.toLua(self, arguments));
    }

    @Override
    public @Nullable Object get(String field) {
        return type.bridge.toJava(lookUp(type.bridge.name(field)));
    }

    @Override
    public void set(String field, @Nullable Object value) {
        try {
            self.set(type.bridge.name(field), type.bridge.toLua(value));
        } catch (LuaException e) {
            throw runner.faults().of(e, NIL, self);
        }
    }

    void runInJava(Hook hook, @Nullable Object argument) {
        runner.notice(type.hooks.name(hook));
        if (java != null && hook == Hook.UPDATE && argument instanceof Double dt) {
            java.update(dt);
        } else if (java != null && java.handles(hook)) {
            java.run(hook, argument);
        }
    }

    private LuaValue find(Hook hook) {
        return hook == Hook.TOUCH || hook == Hook.LEAVE
                ? find(hook == Hook.TOUCH ? type.touch : type.leave)
                : lookUp(type.hooks.name(hook));
    }

    /** While the entity has the keys that it had, the search can begin at its type. */
    private LuaValue find(MethodCache callback) {
        LuaValue found = self.shape == shape && inheritsCallbacks ? callback.find(self.metatable) : null;
        return found != null ? found : lookUp(callback.name);
    }

    private Account account() {
        return runner.budgets().isModded()
                ? requireNonNullElse(Budgets.accountOf(entity()), type.account())
                : type.account();
    }

    private Entity entity() {
        return (Entity) requireNonNull(self.host);
    }

    private LuaValue method(String name) {
        LuaValue function = lookUp(type.bridge.name(name));
        if (!function.isfunction()) {
            throw new ProblemException(
                    "script-error",
                    type.owner(),
                    "it has no method " + Wording.quote(name) + Wording.didYouMean(name, methods()));
        }
        return function;
    }

    /** A script's own {@code __index} may fail, and that must be its entity's fault, whoever was asking. */
    private LuaValue lookUp(LuaString name) {
        LuaValue plain = Indexing.plainField(self, name);
        if (plain != Signal.UNDECIDED) {
            return plain != null ? plain : self.get(name);
        }
        try {
            return runner.index(account(), self, name);
        } catch (ProblemException e) {
            Simulation.of(entity().world()).guard.stop(EntityState.of(entity()), e);
            return NIL;
        }
    }
}
