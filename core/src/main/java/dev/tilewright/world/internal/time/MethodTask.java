package dev.tilewright.world.internal.time;

import static java.util.Objects.requireNonNull;

import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.time.Steps;
import dev.tilewright.world.time.Task;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls a Java method and, if that returned a task, goes on as that one. A save has how far it has come in the method's
 * {@link Steps}; after a load the method is called again for them, and those that were done are passed over.
 */
@SavedKind("steps")
public final class MethodTask implements Task {
    @Saved("done")
    private int stepsDone;

    /** How many steps there were. If the method gives another number now, they begin again. */
    @Saved("steps")
    private int steps;

    @InSnapshots
    private @Nullable Supplier<@Nullable Object> method;

    @InSnapshots
    private @Nullable Task rest;

    public MethodTask(@Nullable Supplier<@Nullable Object> method) {
        this.method = method;
    }

    boolean needsMethod() {
        return method == null && rest == null;
    }

    /** The type may be written in Lua by now. */
    void takeMethodOf(Task fresh) {
        if (fresh instanceof MethodTask java) {
            method = java.method;
        } else {
            rest = fresh;
        }
    }

    /** Whether its method has returned a task of the game's own making, of which a save knows nothing. */
    public boolean isOpaque() {
        return rest != null && !(rest instanceof Steps);
    }

    @Override
    public void resume(Wait wait) {
        if (rest == null && requireNonNull(method).get() instanceof Task returned) {
            rest = returned;
            if (returned instanceof Steps list && steps > 0 && list.size() == steps) {
                list.skipTo(stepsDone);
            }
        }
        if (rest != null) {
            rest.resume(wait);
        }
        if (rest instanceof Steps list) {
            steps = list.size();
            stepsDone = list.position();
        }
    }
}
