package dev.tilewright.world.internal.time;

import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.internal.types.EntityFields;
import dev.tilewright.world.time.Activity;
import dev.tilewright.world.time.Task;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resumes a task whenever its wait is over.  */
@SavedKind("task")
final class RunningTask extends Activity implements Task.Wait {
    @Saved("method")
    String method = "";

    @Saved("arguments")
    List<@Nullable Object> arguments = List.of();

    /** Null until it has begun, and after a load if it is to begin again. */
    @Saved("task")
    @Nullable
    Task task;

    /** Its task has thrown, and cannot go on from there. */
    @Saved("failed")
    boolean failed;

    @Saved("ticksLeft")
    private long ticksLeft;

    @Saved("awaited")
    private @Nullable Activity awaited;

    private double dt;
    private @Nullable Object outcome;

    @Override
    public void tick(Entity owner) {
        if (awaited == null) {
            ticksLeft -= countTicks(owner);
        } else if (realtime() && awaited instanceof Tween) {
            awaited.setRealtime(true);
        }
        if (awaited != null ? awaited.done() : ticksLeft <= 0) {
            resume(owner);
        }
    }

    boolean isAnswered() {
        return !done() && awaited != null && awaited.done();
    }

    void resume(Entity owner) {
        if (task == null) {
            task = EntityFields.behaviorWith(owner, method).task(method, arguments.toArray());
        }
        if (task instanceof MethodTask loaded && loaded.needsMethod()) {
            loaded.takeMethodOf(EntityFields.behaviorWith(owner, method).task(method, arguments.toArray()));
        }
        dt = owner.world().dt();
        outcome = awaited == null ? null : awaited.result();
        awaited = null;
        ticksLeft = 0;
        failed = true;
        task.resume(this);
        failed = false;
        if (awaited == null && ticksLeft == 0) {
            finish(null);
        }
    }

    /** Begins its method anew in the next tick. A task that is only a function cannot, and ends. */
    void restart() {
        stopWaiting();
        task = null;
        if (method.isEmpty()) {
            cancel();
        }
    }

    /** Goes on in the next tick. What it waited for ends, since it will come to that again. */
    void stopWaiting() {
        if (awaited != null) {
            awaited.cancel();
        }
        awaited = null;
        failed = false;
        ticksLeft = 0;
    }

    /** Tells what it waits for that it has come through a save. */
    void loaded() {
        if (awaited != null && task != null) {
            until(awaited);
        }
    }

    @Override
    public void seconds(double seconds) {
        ticksLeft = ticksIn(seconds, dt);
        if (seconds == 0) {
            roundUp();
        }
    }

    @Override
    public void until(Activity activity) {
        awaited = activity;
        activity.awaited();
    }

    @Override
    public @Nullable Object outcome() {
        return outcome;
    }
}
