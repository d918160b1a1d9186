package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.world.internal.time.MethodTask;
import dev.tilewright.world.internal.types.Behavior;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.types.Members;
import dev.tilewright.world.time.Task;
import dev.tilewright.world.view.Canvas;
import java.lang.reflect.Method;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The behavior of an entity that is written in Java: its own methods and annotated fields. */
@Internal
public final class JavaBehavior implements Behavior {
    private final Entity entity;
    private final Set<Hook> hooks;

    public JavaBehavior(Entity entity, Set<Hook> hooks) {
        this.entity = entity;
        this.hooks = hooks;
    }

    /** The callbacks that a class overrides. */
    public static Set<Hook> hooksOf(Class<?> type) {
        Set<Hook> hooks = EnumSet.noneOf(Hook.class);
        for (Class<?> owner = type; owner != Entity.class; owner = owner.getSuperclass()) {
            for (Method method : owner.getDeclaredMethods()) {
                for (Hook hook : Hook.values()) {
                    if (hook.method().equals(method.getName())) {
                        hooks.add(hook);
                    }
                }
            }
        }
        return hooks;
    }

    /** Makes the one callback that every entity has, whatever its behavior. */
    public static void migrate(Entity entity, int version, Map<String, @Nullable Object> fields) {
        entity.migrate(version, fields);
    }

    /** Makes the callback {@code prepare} or {@code enter} of a system. */
    public static void tell(GameSystem system, String callback, String map) {
        if (callback.equals("prepare")) {
            system.prepare(map);
        } else {
            system.enter(map);
        }
    }

    @Override
    public boolean handles(Hook hook) {
        return hooks.contains(hook);
    }

    @Override
    public void update(double dt) {
        entity.update(dt);
    }

    @Override
    public void run(Hook hook, @Nullable Object argument) {
        switch (hook) {
            case INIT -> entity.init();
            case UPDATE -> entity.update(entity.world().dt());
            case TOUCH -> entity.touch((Entity) Objects.requireNonNull(argument));
            case LEAVE -> entity.leave((Entity) Objects.requireNonNull(argument));
            case DRAW -> entity.draw((Canvas) Objects.requireNonNull(argument));
            case HUD -> entity.hud((Canvas) Objects.requireNonNull(argument));
            case ARRIVE -> entity.arrive();
            case PAUSED -> entity.paused();
            case RESTORE -> entity.restore();
        }
    }

    @Override
    public Iterable<String> methods() {
        return members().methods().keySet();
    }

    @Override
    public boolean hasMethod(String method) {
        return members().methods().containsKey(method);
    }

    @Override
    public @Nullable Object call(String method, @Nullable Object... arguments) {
        return members().call(entity, method, arguments);
    }

    @Override
    public Task task(String method, @Nullable Object... arguments) {
        return new MethodTask(() -> call(method, arguments));
    }

    @Override
    public @Nullable Object get(String field) {
        return members().get(entity, field);
    }

    @Override
    public void set(String field, @Nullable Object value) {
        members().set(entity, field, value);
    }

    private Members members() {
        return Members.of(entity.getClass(), entity.state.simulation.release);
    }
}
