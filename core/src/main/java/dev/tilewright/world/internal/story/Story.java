package dev.tilewright.world.internal.story;

import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.internal.ui.Dialogue;
import dev.tilewright.world.internal.yarn.Saliency;
import dev.tilewright.world.internal.yarn.YarnEvaluator;
import dev.tilewright.world.internal.yarn.YarnOutput;
import dev.tilewright.world.internal.yarn.YarnOutput.OfferedOption;
import dev.tilewright.world.internal.yarn.YarnOutput.OfferedOptions;
import dev.tilewright.world.internal.yarn.YarnOutput.SpokenLine;
import dev.tilewright.world.internal.yarn.YarnOutput.StoryCommand;
import dev.tilewright.world.internal.yarn.YarnRunner;
import dev.tilewright.world.internal.yarn.YarnValues;
import dev.tilewright.world.time.Activity;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One telling of a Yarn node. Its result is the last option that was chosen, as it is written. */
@SavedKind("story")
public final class Story extends Activity {
    @Saved("file")
    String file = "";

    @Saved("node")
    String node = "";

    /** The entity whose methods are its commands and functions. */
    @Saved("teller")
    @Nullable
    Entity teller;

    @Saved("pauses")
    boolean pauses;

    /** The picture of each speaker. */
    @Saved("portraits")
    Map<String, String> portraits = Map.of();

    @Saved("saliency")
    Saliency saliency = Saliency.BEST_LEAST_RECENTLY_SEEN;

    /** Null until its turn has come. */
    @Saved("runner")
    @Nullable
    YarnRunner runner;

    /** The line that shows, or that showed last. */
    @Saved("dialogue")
    @Nullable
    Dialogue dialogue;

    /** The id of each of the dialogue's choices. */
    @Saved("options")
    private List<String> options = List.of();

    @Saved("chosen")
    private @Nullable String chosen;

    /** The entity that is carrying out a command, and the task in which it does. */
    @Saved("actor")
    @Nullable
    Entity actor;

    @Saved("command")
    private @Nullable Activity command;

    /** What is left of a {@code <<wait>>}. */
    @Saved("ticksLeft")
    long ticksLeft;

    @Saved("awaited")
    private boolean awaited;

    /** False once it has been through a save which its task has not survived. */
    private boolean hasTask;

    public Story() {}

    @Override
    public void awaited() {
        awaited = true;
        hasTask = true;
    }

    /** Whether its task starts again from the top, and so will ask for this story once more. */
    boolean hasLostTask() {
        return awaited && !hasTask;
    }

    /** Whether it waits for the player, for time to pass or for a command. */
    boolean isWaiting() {
        // A task that gets no ticks would hold the story, and with it the player's input, for ever.
        if (actor != null && (command == null || (!command.done() && StoryContext.getsTicks(EntityState.of(actor))))) {
            return true;
        }
        actor = null;
        command = null;
        return ticksLeft > 0 || (dialogue != null && !dialogue.done());
    }

    /** Runs up to the next line or command. A mistake in the story is an {@link IllegalArgumentException}. */
    void step(StoryContext context, YarnRunner yarn, YarnEvaluator values) {
        if (dialogue != null && !options.isEmpty() && dialogue.result() instanceof String text) {
            chosen = text;
            yarn.choose(options.get(dialogue.selected()), values);
        }
        options = List.of();
        YarnOutput output = yarn.next(values);
        if (output instanceof SpokenLine line) {
            show(context, lineOf(line), available(yarn.optionsAhead(values)));
        } else if (output instanceof OfferedOptions offered
                && !available(offered).isEmpty()) {
            show(context, dialogue == null ? new Dialogue().again() : dialogue.again(), available(offered));
        } else if (output instanceof StoryCommand given) {
            obey(context, given, yarn);
        } else if (output == null) {
            finish(chosen);
        }
    }

    private Dialogue lineOf(SpokenLine spoken) {
        Dialogue shown = new Dialogue();
        shown.speaker = spoken.line().speaker();
        shown.pages = List.of(spoken.line().text());
        shown.values = spoken.values();
        String tagged = spoken.line().tag("portrait");
        shown.portrait = tagged.isEmpty() ? portraits.getOrDefault(shown.speaker, "") : tagged;
        return shown;
    }

    private void show(StoryContext context, Dialogue shown, List<OfferedOption> offered) {
        options = offered.stream().map(OfferedOption::id).toList();
        shown.choices =
                offered.stream().map(option -> option.text().line().text()).toList();
        shown.choiceValues =
                offered.stream().map(option -> option.text().values()).toList();
        shown.pauses = pauses;
        dialogue = shown;
        context.show(shown);
    }

    private void obey(StoryContext context, StoryCommand given, YarnRunner yarn) {
        String name = given.words().get(0);
        if (name.equals("wait")) {
            if (given.arguments().size() != 1) {
                throw new IllegalArgumentException("wait takes the seconds, as in <<wait 1.5>>");
            }
            ticksLeft = ticksIn(YarnValues.number(given.arguments().get(0)), context.simulation.dt);
            return;
        }
        Entity found = context.find(name);
        if (found == null) {
            // The rest of the story may well make sense without it.
            context.report(yarn.location(), context.missing("command", name));
            return;
        }
        actor = found;
        command = found.start(
                name.substring(name.lastIndexOf('.') + 1), given.arguments().toArray());
    }

    private static List<OfferedOption> available(@Nullable OfferedOptions offered) {
        return offered == null
                ? List.of()
                : offered.all().stream().filter(OfferedOption::available).toList();
    }
}
