package dev.tilewright.world.internal.time;

import dev.tilewright.world.internal.sim.CostMeter;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.LimitException;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.types.EntityFields;
import dev.tilewright.world.time.Activity;
import dev.tilewright.world.time.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One entity's activities. They belong to it alone, so they travel, stand still and end with it. */
public final class Scheduler {
    private static final int BYTES_OF_ACTIVITY = 200;
    private static final int STEPS_OF_ACTIVITY = 100;

    /** Going through up to so many activities is part of what any call costs. */
    private static final int FEW = 16;

    private final EntityState owner;
    private final int most;

    @InSnapshots
    private final ArrayList<Activity> activities = new ArrayList<>(2);

    public Scheduler(EntityState owner, int most) {
        this.owner = owner;
        this.most = most;
    }

    /** Whether it was given a function in place of a method's name. */
    public static boolean runsFunction(Activity activity) {
        return (activity instanceof Timer timer && timer.method.isEmpty())
                || (activity instanceof RunningTask running && running.method.isEmpty())
                || (activity instanceof FrameListener frames && frames.method.isEmpty())
                || (activity instanceof EventSubscription listener && listener.method.isEmpty());
    }

    /** The function of a timer or a listener, or what a task is running. */
    public static @Nullable Object codeOf(Activity activity) {
        if (activity instanceof RunningTask running) {
            return running.task;
        } else if (activity instanceof FrameListener frames) {
            return frames.function;
        }
        return activity instanceof Timer timer
                ? timer.function
                : activity instanceof EventSubscription listener ? listener.function : null;
    }

    public static boolean isTask(Object activity) {
        return activity instanceof RunningTask;
    }

    /** The method that a task was started with, or the empty text. */
    public static String methodOf(Activity task) {
        return ((RunningTask) task).method;
    }

    /** Has a task begin its method anew, or end if it has none. */
    public static void restart(Activity task) {
        ((RunningTask) task).restart();
    }

    /** Has a task go on in the next tick. */
    public static void stopWaiting(Activity task) {
        ((RunningTask) task).stopWaiting();
    }

    /** Adds an activity from a save, which goes on where it was. */
    public void restore(Activity activity) {
        if (runsFunction(activity) && codeOf(activity) == null) {
            // Its function could not be saved.
            activity.cancel();
        } else if (activity instanceof RunningTask running) {
            running.loaded();
        }
        keep(activity);
    }

    /** Those that are not done, in the order they began. */
    public List<Activity> activities() {
        return activities.stream().filter(activity -> !activity.done()).toList();
    }

    /** Also those that are done and not dropped yet. */
    public List<Activity> all() {
        return Collections.unmodifiableList(activities);
    }

    /** The first of a class that is not done. */
    public <T extends Activity> @Nullable T first(Class<T> kind) {
        payForWalk();
        for (int i = 0; i < activities.size(); i++) {
            if (!activities.get(i).done() && kind.isInstance(activities.get(i))) {
                return kind.cast(activities.get(i));
            }
        }
        return null;
    }

    /** Adds an activity, whose first tick is the next one. */
    public <T extends Activity> T add(T activity) {
        CostMeter costs = costs();
        int room = costs.share(most);
        costs.memory(BYTES_OF_ACTIVITY);
        // Looking for an earlier tween or walk goes through them all.
        boolean polls = !(activity instanceof Timer || activity instanceof EventSubscription);
        costs.work(STEPS_OF_ACTIVITY + (polls || activities.size() >= room ? 2L * activities.size() : 0));
        if (activities.size() >= room && activities().size() >= room) {
            throw new LimitException(
                    owner + " has " + room + " timers, tweens, tasks and listeners; does the chain ever end?"
                            + " (limits.activities in game.lua allows more)");
        }
        activity.belongTo(owner.simulation);
        activity.begin(owner.simulation.tick());
        if (owner.removed) {
            activity.cancel();
        } else {
            keep(activity);
        }
        return activity;
    }

    public Activity timer(double seconds, boolean repeats, String method, @Nullable Object[] arguments) {
        EntityFields.behaviorWith(owner.api, method);
        Timer timer = timer(seconds, repeats);
        timer.method = method;
        timer.arguments = Arrays.asList(arguments);
        return add(timer);
    }

    public Activity timer(double seconds, boolean repeats, Runnable function) {
        Timer timer = timer(seconds, repeats);
        timer.function = function;
        return add(timer);
    }

    public Activity start(String method, @Nullable Object[] arguments) {
        EntityFields.behaviorWith(owner.api, method);
        RunningTask running = new RunningTask();
        running.method = method;
        running.arguments = Arrays.asList(arguments);
        return start(running);
    }

    public Activity start(Task task) {
        RunningTask running = new RunningTask();
        running.task = task;
        return start(running);
    }

    public Activity tween(Map<String, ?> targets, double seconds, String easing) {
        Tween tween = Tween.of(owner.api, targets, seconds, easing);
        for (Activity activity : activities) {
            if (activity instanceof Tween earlier) {
                costs().work((long) Tween.STEPS_OF_A_FIELD * (earlier.size() + tween.size()));
                earlier.yieldTo(tween);
            }
        }
        return add(tween);
    }

    public Activity listen(String event, String method) {
        EntityFields.behaviorWith(owner.api, method);
        EventSubscription listener = new EventSubscription();
        listener.event = event;
        listener.method = method;
        return add(listener);
    }

    public Activity listen(String event, Consumer<List<@Nullable Object>> function) {
        EventSubscription listener = new EventSubscription();
        listener.event = event;
        listener.function = function;
        return add(listener);
    }

    public void tick() {
        tick(false);
    }

    /** A tick in which the world stands still, and only those run that go by real time. */
    public void tickStill() {
        for (int i = 0; i < activities.size(); i++) {
            if (activities.get(i).realtime()) {
                owner.simulation.guard.run(owner, () -> tick(true));
                return;
            }
        }
    }

    private void tick(boolean still) {
        long now = owner.simulation.tick();
        payForWalk();
        boolean anyDone = false;
        for (int i = 0, count = activities.size(); i < count && owner.runs(); i++) {
            Activity activity = activities.get(i);
            if (!activity.done() && !activity.beganIn(now) && (!still || activity.realtime())) {
                activity.tick(owner.api);
            }
            anyDone |= activity.done();
        }
        if (anyDone) {
            dropDone();
        }
    }

    /** Gives the functions, tasks and arguments that its activities keep, so that their memory can be counted. */
    public void forEachHeld(Consumer<@Nullable Object> visitor) {
        for (Activity activity : activities) {
            if (activity instanceof Timer timer) {
                visitor.accept(timer.function);
                timer.arguments.forEach(visitor);
            } else if (activity instanceof RunningTask running) {
                visitor.accept(running.task);
                running.arguments.forEach(visitor);
            } else {
                visitor.accept(codeOf(activity));
            }
        }
    }

    /** Begins anew the tasks that have ended in an error. */
    public void restartFailedTasks() {
        for (Activity activity : activities()) {
            if (activity instanceof RunningTask running && running.failed) {
                running.restart();
            }
        }
    }

    /** Begins anew the tasks that pass a test of their method's name and of what is running for it. */
    public void restartTasks(BiPredicate<String, Task> outdated) {
        for (Activity activity : activities()) {
            if (activity instanceof RunningTask running
                    && running.task != null
                    && !running.method.isEmpty()
                    && outdated.test(running.method, running.task)) {
                running.restart();
            }
        }
    }

    /** Whether a task waits for something that has ended. */
    public boolean hasAnswered() {
        for (int i = 0; i < activities.size(); i++) {
            if (activities.get(i) instanceof RunningTask running && running.isAnswered()) {
                return true;
            }
        }
        return false;
    }

    /** Resumes those tasks, though no time passes. */
    public void resumeAnswered() {
        for (int i = 0, count = activities.size(); i < Math.min(count, activities.size()) && owner.runs(); i++) {
            if (activities.get(i) instanceof RunningTask running && running.isAnswered()) {
                running.resume(owner.api);
            }
        }
    }

    public void cancelAll() {
        activities.forEach(Activity::cancel);
    }

    /** Ends them all and forgets them, for an owner that no longer runs. */
    public void clear() {
        cancelAll();
        activities.clear();
        activities.trimToSize();
    }

    private void keep(Activity activity) {
        activities.add(activity);
        owner.map.members.listeners.add(owner, activity);
    }

    private CostMeter costs() {
        return owner.simulation.costs;
    }

    private void payForWalk() {
        if (activities.size() > FEW) {
            costs().work(2L * activities.size());
        }
    }

    private Timer timer(double seconds, boolean repeats) {
        Timer timer = new Timer();
        timer.ticksLeft = Activity.ticksIn(seconds, owner.simulation.dt);
        timer.period = repeats ? timer.ticksLeft : 0;
        return timer;
    }

    private Activity start(RunningTask running) {
        add(running);
        owner.simulation.guard.run(owner, () -> running.resume(owner.api));
        return running;
    }

    /** Unlike removeIf, this allocates nothing. */
    private void dropDone() {
        int kept = 0;
        for (int i = 0; i < activities.size(); i++) {
            if (!activities.get(i).done()) {
                activities.set(kept++, activities.get(i));
            }
        }
        while (activities.size() > kept) {
            activities.remove(activities.size() - 1);
        }
    }
}
