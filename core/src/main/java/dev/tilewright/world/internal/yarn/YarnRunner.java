package dev.tilewright.world.internal.yarn;

import static dev.tilewright.world.internal.yarn.YarnEvaluator.keyOf;

import dev.tilewright.problem.Location;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.yarn.Saliency.Salient;
import dev.tilewright.world.internal.yarn.YarnOutput.OfferedOption;
import dev.tilewright.world.internal.yarn.YarnOutput.OfferedOptions;
import dev.tilewright.world.internal.yarn.YarnOutput.SpokenLine;
import dev.tilewright.world.internal.yarn.YarnOutput.StoryCommand;
import dev.tilewright.world.internal.yarn.syntax.YarnNode;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.Branches;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.CallCommand;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.CommandWord;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.Evaluate;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.GoTo;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.IfTest;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.JumpToNode;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.LeaveNode;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.LineText;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.SayLine;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.SetVariable;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.YarnBranch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Where a story is: a stack of places in nodes. A mistake is an {@link IllegalArgumentException}, at {@link #location}. */
public final class YarnRunner {
    private static final int MOST_DETOURS = 100;
    private static final int STEPS_OF_A_STATEMENT = 5;

    @Saved("stack")
    private List<YarnFrame> stack = new ArrayList<>();

    @Saved("saliency")
    private Saliency saliency = Saliency.BEST_LEAST_RECENTLY_SEEN;

    private Location location = Location.of("");

    YarnRunner() {}

    /** A mistake before the first statement is given this location. */
    public YarnRunner(Saliency saliency, Location start) {
        this.saliency = saliency;
        location = start;
    }

    /** The line that ran last. */
    public Location location() {
        return location;
    }

    /** Goes into a node or a group, as by a detour. A group with nothing to run is passed over. */
    public void enter(String name, YarnEvaluator values) {
        if (stack.size() > MOST_DETOURS) {
            throw new IllegalArgumentException("detours are nested over the limit of " + MOST_DETOURS + " deep");
        }
        values.declareAll();
        List<Salient<YarnNode>> nodes = values.runnable(name);
        if (!nodes.isEmpty()) {
            YarnNode first = nodes.get(0).content();
            YarnNode node = first.isInGroup() ? saliency.pick(nodes, values.host) : first;
            stack.add(new YarnFrame(node));
            values.moveTo(node.file);
            values.declareAll();
        }
    }

    /** Runs up to the next line, options or command, and gives null at the end. Options with no choice are passed over. */
    public @Nullable YarnOutput next(YarnEvaluator values) {
        while (!stack.isEmpty()) {
            YarnFrame frame = top();
            YarnNode node = frame.find(values.host.project());
            if (node != null && frame.begun) {
                frame.goTo(
                        statementAt(node, frame.index) instanceof Branches asked
                                ? asked.end().index()
                                : frame.index + 1);
            }
            if (node == null || frame.index < 0 || frame.index >= node.body.size()) {
                leave(values);
                continue;
            }
            location = node.file.at(node.body.get(frame.index).line());
            values.moveTo(node.file);
            values.step(STEPS_OF_A_STATEMENT);
            frame.begin(node);
            YarnOutput output = run(node.body.get(frame.index).statement(), node, frame, values);
            if (output != null) {
                return output;
            }
        }
        return null;
    }

    /** The options that come straight after the line which was just given, so that both can show at once. */
    public @Nullable OfferedOptions optionsAhead(YarnEvaluator values) {
        YarnNode node = top().find(values.host.project());
        Branches ahead = node == null ? null : question(node);
        return node == null || ahead == null ? null : offer(ahead, node, values);
    }

    /** Takes one of the options that were given or are ahead. If it has been edited away, they are given again. */
    public void choose(String id, YarnEvaluator values) {
        YarnNode node = stack.isEmpty() ? null : top().find(values.host.project());
        Branches asked = node == null ? null : question(node);
        if (node == null || asked == null) {
            return;
        }
        repeat();
        for (YarnBranch branch : asked.all()) {
            if (branch.id().equals(id)) {
                if (branch.condition().once()) {
                    values.host.counts().put(keyOf(node, id), 1);
                }
                top().goTo(branch.target().index());
            }
        }
    }

    /** Has {@link #next} give the last line or options again, as the file has them now. */
    public void repeat() {
        if (!stack.isEmpty()) {
            top().begun = false;
        }
    }

    private @Nullable YarnOutput run(YarnStatement statement, YarnNode node, YarnFrame frame, YarnEvaluator values) {
        if (statement instanceof SayLine say) {
            return fill(say.text(), values);
        } else if (statement instanceof CallCommand command) {
            return command(command.words(), values);
        } else if (statement instanceof Branches branches && branches.asks()) {
            return offer(branches, node, values);
        } else if (statement instanceof Branches group) {
            List<Salient<YarnBranch>> lines = group.all().stream()
                    .filter(line -> holds(line, node, values))
                    .map(line -> new Salient<>(
                            line, keyOf(node, line.id()), line.condition().complexity()))
                    .toList();
            frame.goTo((lines.isEmpty()
                            ? group.end()
                            : saliency.pick(lines, values.host).target())
                    .index());
        } else if (statement instanceof IfTest test) {
            if (!values.holds(test.condition(), keyOf(node, test.id()))) {
                frame.goTo(test.otherwise().index());
            } else if (test.condition().once()) {
                values.host.counts().put(keyOf(node, test.id()), 1);
            }
        } else if (statement instanceof GoTo jump) {
            frame.goTo(jump.target().index());
        } else if (statement instanceof SetVariable set) {
            values.assign(set.name(), set.value());
        } else if (statement instanceof Evaluate evaluate) {
            values.value(evaluate.call());
        } else if (statement instanceof JumpToNode jump) {
            String name = YarnValues.text(values.value(jump.node()));
            while (!jump.returns() && !stack.isEmpty()) {
                leave(values);
            }
            enter(name, values);
        } else if (statement instanceof LeaveNode exit) {
            do {
                leave(values);
            } while (exit.stops() && !stack.isEmpty());
        }
        return null;
    }

    /** A node counts as visited once it is left. */
    private void leave(YarnEvaluator values) {
        YarnNode node = stack.remove(stack.size() - 1).find(values.host.project());
        if (node != null && !"never".equals(node.headers.get("tracking"))) {
            values.host.counts().merge(keyOf(node, "visited"), 1, Integer::sum);
        }
    }

    private @Nullable Branches question(YarnNode node) {
        int index = top().index + (statementAt(node, top().index) instanceof SayLine ? 1 : 0);
        while (statementAt(node, index) instanceof GoTo jump) {
            index = jump.target().index();
        }
        return statementAt(node, index) instanceof Branches branches && branches.asks() ? branches : null;
    }

    private OfferedOptions offer(Branches options, YarnNode node, YarnEvaluator values) {
        List<OfferedOption> all = new ArrayList<>();
        for (YarnBranch option : options.all()) {
            boolean available = holds(option, node, values);
            all.add(new OfferedOption(option.id(), fill(option.text(), values), available));
        }
        return new OfferedOptions(all);
    }

    private boolean holds(YarnBranch branch, YarnNode node, YarnEvaluator values) {
        location = node.file.at(branch.line());
        return values.holds(branch.condition(), keyOf(node, branch.id()));
    }

    private static SpokenLine fill(LineText line, YarnEvaluator values) {
        Map<String, String> texts = new TreeMap<>();
        line.values().forEach((name, expression) -> texts.put(name, YarnValues.text(values.value(expression))));
        return new SpokenLine(line, texts);
    }

    private static StoryCommand command(List<CommandWord> words, YarnEvaluator values) {
        List<String> texts = new ArrayList<>();
        List<Object> arguments = new ArrayList<>();
        for (CommandWord word : words) {
            List<Object> parts = word.parts().stream().map(values::value).toList();
            String text = String.join("", parts.stream().map(YarnValues::text).toList());
            texts.add(text);
            arguments.add(word.bare() ? YarnValues.ofWord(text) : parts.size() == 1 ? parts.get(0) : text);
        }
        return new StoryCommand(texts, arguments.subList(1, arguments.size()));
    }

    private static @Nullable YarnStatement statementAt(YarnNode node, int index) {
        return index >= 0 && index < node.body.size() ? node.body.get(index).statement() : null;
    }

    private YarnFrame top() {
        return stack.get(stack.size() - 1);
    }
}
