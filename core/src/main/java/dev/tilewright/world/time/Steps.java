package dev.tilewright.world.time;

import dev.tilewright.Internal;
import dev.tilewright.world.internal.state.InSnapshots;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A task for Java, which has no coroutines: {@code new Steps().then(this::aim).waitFor(0.5).then(this::fire)}. */
public final class Steps implements Task {
    /** Each says whether it has asked to wait. */
    private final List<Predicate<Wait>> steps = new ArrayList<>();

    @InSnapshots
    private int next;

    /** No steps yet. */
    public Steps() {}

    /** Adds something to do. */
    public Steps then(Runnable action) {
        return thenWithResult(result -> action.run());
    }

    /** Adds something to do with the result of the activity that was last waited for. */
    public Steps thenWithResult(Consumer<@Nullable Object> action) {
        steps.add(wait -> {
            action.accept(wait.outcome());
            return false;
        });
        return this;
    }

    /** Adds a wait of so many seconds. */
    public Steps waitFor(double seconds) {
        steps.add(wait -> {
            wait.seconds(seconds);
            return true;
        });
        return this;
    }

    /** Adds a step that begins an activity, such as a tween, and waits until it is done. */
    public Steps waitFor(Supplier<Activity> activity) {
        steps.add(wait -> {
            wait.until(activity.get());
            return true;
        });
        return this;
    }

    /** Starts again from the first step, in the next tick. */
    public Steps repeat() {
        return then(() -> next = -1);
    }

    /** How many steps it has. */
    @Internal
    public int size() {
        return steps.size();
    }

    /** How many of them are done. */
    @Internal
    public int position() {
        return next;
    }

    /** Takes so many steps as done. */
    @Internal
    public void skipTo(int position) {
        next = Math.max(0, position);
    }

    @Override
    public void resume(Wait wait) {
        while (next < steps.size()) {
            if (steps.get(next++).test(wait)) {
                return;
            }
            if (next < 0) {
                next = 0;
                wait.seconds(0);
                return;
            }
        }
    }
}
