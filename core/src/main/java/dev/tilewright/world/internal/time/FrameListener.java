package dev.tilewright.world.internal.time;

import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.internal.types.EntityFields;
import dev.tilewright.world.internal.view.AnimationNames;
import dev.tilewright.world.internal.view.SpriteAnimator;
import dev.tilewright.world.time.Activity;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Calls a method or a function as steps of its owner's animations begin. Sprites with no listener cost a tick nothing. */
@SavedKind("frameListener")
public final class FrameListener extends Activity {
    private static final int STEPS_OF_A_POLL = 10;

    @Saved("method")
    String method = "";

    @Saved("function")
    @Nullable
    Consumer<List<@Nullable Object>> function;

    /** Empty for every step of every animation. */
    @Saved("animation")
    private String animation = "";

    @Saved("step")
    private int step;

    /** Which start of an animation it has seen, and how many steps of that. */
    @Saved("start")
    private int start;

    @Saved("seen")
    private long seen;

    /** Begins to listen, with either a method's name or a function. */
    public static Activity add(
            Entity owner,
            String animation,
            int step,
            String method,
            @Nullable Consumer<List<@Nullable Object>> function) {
        if (function == null) {
            EntityFields.behaviorWith(owner, method);
        }
        SpriteAnimator animator = owner.sprite().animator();
        if (!animation.isEmpty()) {
            AnimationNames.checkStep(animator, animation, step);
        }
        FrameListener listener = new FrameListener();
        listener.method = method;
        listener.function = function;
        listener.animation = animation;
        listener.step = step;
        listener.start = animator.starts();
        listener.seen = animator.hasJustStarted() ? 0 : animator.stepsBegun();
        return EntityState.of(owner).scheduler().add(listener);
    }

    @Override
    public void tick(Entity owner) {
        SpriteAnimator animator = owner.sprite().animator();
        if (start != animator.starts()) {
            start = animator.starts();
            seen = 0;
        }
        String playing = animator.playing();
        long begun = animator.stepsBegun();
        int steps = animator.steps();
        // A fast animation passes several steps in a tick. Of more than a round, the last round counts.
        seen = Math.max(Math.min(seen, begun), begun - steps);
        EntityState.of(owner).simulation.costs.work(STEPS_OF_A_POLL * (1 + begun - seen));
        while (seen < begun
                && start == animator.starts()
                && !done()
                && EntityState.of(owner).runs()) {
            int now = (int) (seen++ % steps);
            if (animation.isEmpty() || (now == step && animation.equals(playing))) {
                if (function != null) {
                    function.accept(List.of(playing, now));
                } else {
                    owner.call(method, playing, now);
                }
            }
        }
    }
}
