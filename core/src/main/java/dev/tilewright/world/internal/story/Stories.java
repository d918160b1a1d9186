package dev.tilewright.world.internal.story;

import dev.tilewright.Difference;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.CallGuard;
import dev.tilewright.world.internal.sim.CostMeter;
import dev.tilewright.world.internal.sim.LimitException;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.ui.Dialogue;
import dev.tilewright.world.internal.ui.Phrase;
import dev.tilewright.world.internal.yarn.Saliency;
import dev.tilewright.world.internal.yarn.YarnEvaluator;
import dev.tilewright.world.internal.yarn.YarnProject;
import dev.tilewright.world.internal.yarn.YarnRunner;
import dev.tilewright.world.internal.yarn.syntax.YarnFile;
import dev.tilewright.world.time.Activity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A game's stories, which are told one after another, and what they remember. */
public final class Stories {
    public static final String NEEDS_RELEASE = "stories need markup; add engine = \"0.2\" to scripts/game.lua";

    private static final List<String> OPTIONS = List.of("entity", "pause", "portraits", "saliency");
    private static final int MOST_WAITING = 64;

    /** What one of the evaluator's steps costs a script. */
    private static final int WORK_OF_A_STEP = 100;

    private final Simulation simulation;
    private final YarnProject project;
    private final Consumer<Dialogue> box;

    @Saved("queue")
    private List<Story> queue = new ArrayList<>();

    /** Visits, views and what has run once. */
    @Saved("counts")
    private Map<String, Integer> counts = new TreeMap<>();

    /** Their lines are handed to the box. */
    public Stories(Simulation simulation, Consumer<Dialogue> box) {
        this.simulation = simulation;
        this.box = box;
        project = new YarnProject(simulation.files, simulation.problems);
    }

    public YarnProject project() {
        return project;
    }

    /** Begins a story, at once unless another is being told. */
    public Activity start(String path, String node, Map<String, ?> options) {
        simulation.checkMayChange();
        if (!simulation.release.has(Difference.MARKUP)) {
            throw new IllegalStateException(NEEDS_RELEASE);
        }
        Story story = described(path, node, options);
        for (Story loaded : queue) {
            if (loaded.hasLostTask()
                    && loaded.file.equals(story.file)
                    && loaded.node.equals(node)
                    && loaded.teller == story.teller) {
                return loaded;
            }
        }
        if (queue.size() >= simulation.costs.share(MOST_WAITING)) {
            throw new LimitException(
                    queue.size() + " stories have begun already; wait for each, or look at ui.talking first");
        }
        // A command that tells a story of its own would otherwise wait for ever.
        Story told = current();
        queue.add(
                told != null && told.actor != null && told.actor == simulation.guard.current()
                        ? queue.indexOf(told)
                        : queue.size(),
                story);
        run(story);
        return story;
    }

    /** Whether one is being told, be it between two lines. */
    public boolean isTelling() {
        return current() != null;
    }

    /** One tick, after the dialogue box has had its input. Once the game has ended, no command would ever finish. */
    public void tick(boolean ended) {
        if (queue.isEmpty()) {
            return;
        }
        for (int i = queue.size() - 1; i >= 0; i--) {
            Story story = queue.get(i);
            if (story.done()) {
                queue.remove(i);
                close(story);
            }
        }
        Story told = current();
        if (told != null && told.ticksLeft > 0) {
            told.ticksLeft--;
        } else if (told != null && ended) {
            told.actor = null;
        }
        for (int i = 0; told != null && i < MOST_WAITING; i++) {
            run(told);
            told = told.done() ? current() : null;
        }
    }

    /** Takes in edited files. The line that shows is replaced by what its file says now. */
    public void reload() {
        project.reload();
        Story told = current();
        if (told != null && told.runner != null && told.dialogue != null && !told.dialogue.done()) {
            close(told);
            told.runner.repeat();
            run(told);
        }
    }

    private Story described(String path, String node, Map<String, ?> options) {
        Options given = new Options(options, OPTIONS);
        Entity teller = options.get("entity") instanceof Entity named ? named : simulation.guard.current();
        if (options.get("entity") != null && teller != options.get("entity")) {
            throw new IllegalArgumentException("entity must be an entity");
        }
        simulation.costs.work(CostMeter.FILE_SEARCH);
        YarnFile file = project.file(path)
                .orElseThrow(() -> new IllegalArgumentException("there is no story " + Wording.quote(path)
                        + GamePaths.didYouMean(
                                path,
                                project.all().stream().map(other -> other.path).toList())));
        // A file's own mistake has been reported, and is not the caller's.
        if (file.mistakes.isEmpty()) {
            project.nodes(file, node);
        }
        Story story = new Story();
        story.belongTo(simulation);
        story.file = file.path;
        story.node = node;
        story.teller = teller;
        story.pauses = given.get("pause", Boolean.class, true);
        story.portraits =
                Phrase.of("", given.get("portraits", Map.class, Map.of())).values();
        story.saliency = given.get("saliency", Saliency.class, Saliency.BEST_LEAST_RECENTLY_SEEN);
        return story;
    }

    /** Goes on for as long as it is the story's turn and there is nothing to wait for. A mistake ends it. */
    private void run(Story story) {
        if (story != current() || story.isWaiting()) {
            return;
        }
        YarnFile file = project.file(story.file).orElse(null);
        if (file == null) {
            story.cancel();
            return;
        }
        StoryContext context = new StoryContext(simulation, project, counts, box, story.teller);
        YarnEvaluator values = new YarnEvaluator(context, file);
        boolean begins = story.runner == null;
        YarnRunner runner = story.runner != null ? story.runner : new YarnRunner(story.saliency, file.at(0));
        story.runner = runner;
        try {
            if (begins) {
                runner.enter(story.node, values);
            }
            while (story == current() && !story.isWaiting()) {
                story.step(context, runner, values);
            }
        } catch (IllegalArgumentException mistake) {
            context.report(runner.location(), String.valueOf(mistake.getMessage()));
            story.cancel();
        } catch (RuntimeException | StackOverflowError fault) {
            story.cancel();
            context.report(
                    runner.location(),
                    CallGuard.problemOf(fault, runner.location()).message());
        } finally {
            simulation.costs.work((long) values.steps() * WORK_OF_A_STEP);
        }
    }

    private static void close(Story story) {
        if (story.dialogue != null) {
            story.dialogue.cancel();
        }
    }

    private @Nullable Story current() {
        for (int i = 0; i < queue.size(); i++) {
            if (!queue.get(i).done()) {
                return queue.get(i);
            }
        }
        return null;
    }
}
