package dev.tilewright.world.internal.time;

import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.time.Activity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls a method or a function when its time is up, once or again and again. */
@SavedKind("timer")
final class Timer extends Activity {
    @Saved("ticksLeft")
    long ticksLeft;

    /** The ticks between calls, or 0 to call once. */
    @Saved("period")
    long period;

    @Saved("method")
    String method = "";

    @Saved("arguments")
    List<@Nullable Object> arguments = List.of();

    @Saved("function")
    @Nullable
    Runnable function;

    @Override
    public void tick(Entity owner) {
        ticksLeft -= countTicks(owner);
        while (ticksLeft <= 0 && !done() && EntityState.of(owner).runs()) {
            ticksLeft += period;
            fire(owner);
        }
    }

    private void fire(Entity owner) {
        if (period == 0) {
            finish(null);
        }
        if (function != null) {
            function.run();
        } else {
            owner.call(method, arguments.toArray());
        }
    }
}
