package dev.tilewright.world.internal.input;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.input.Controls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of events such as {@code 30 +right}. Its ticks are the game's own, so after a load it joins in midway. */
public final class InputScript implements InputSource {
    private static final int LARGEST_FILE = 16 << 20;
    private static final Pattern HOLD = Pattern.compile("(\\d{1,18})\\s++\\+(\\S++)\\s++for\\s++([1-9]\\d{0,17})");

    private final List<Event> events = new ArrayList<>();
    private final Controls controls = new Controls();
    private final Set<String> actions;
    private final Problems problems;
    private int next;

    private record Event(long tick, Consumer<Controls> effect) {}

    /**
     * Reads the text of a file. An action that the game does not bind is a warning, and works.
     *
     * @throws ProblemException at the first line that is no event
     */
    public InputScript(String text, String file, Bindings bindings, Problems problems) {
        this.problems = problems;
        actions = bindings.actions();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).split("#", 2)[0].strip();
            if (!line.isEmpty()) {
                add(line, new Location(file, i + 1));
            }
        }
        events.sort(Comparator.comparingLong(Event::tick));
    }

    /** Reads a file, which messages call by the given name. */
    public static InputScript read(GameFile file, String name, Bindings bindings, Problems problems) {
        return new InputScript(file.text(LARGEST_FILE), name, bindings, problems);
    }

    /** The tick of the last event, or 0. */
    public long length() {
        return events.isEmpty() ? 0 : events.get(events.size() - 1).tick;
    }

    @Override
    public InputFrame frameAt(long tick) {
        // Of the ticks before a load, only the last can leave anything behind but what is still held.
        while (next < events.size() && events.get(next).tick < tick) {
            long skipped = events.get(next).tick;
            advanceTo(skipped);
            if (skipped < tick - 1) {
                controls.take();
            }
        }
        return advanceTo(tick);
    }

    private InputFrame advanceTo(long tick) {
        for (; next < events.size() && events.get(next).tick <= tick; next++) {
            events.get(next).effect.accept(controls);
        }
        return controls.take();
    }

    private void add(String line, Location at) {
        Matcher hold = HOLD.matcher(line);
        if (hold.matches()) {
            Event press = event(hold.group(1) + " +" + hold.group(2), at);
            events.add(press);
            events.add(new Event(press.tick + Long.parseLong(hold.group(3)), effect("-" + hold.group(2), at)));
        } else {
            events.add(event(line, at));
        }
    }

    private Event event(String line, Location at) {
        String[] words = line.split("\\s+", 2);
        try {
            if (words.length == 2 && words[0].matches("\\d{1,18}")) {
                return new Event(Math.max(1, Long.parseLong(words[0])), effect(words[1], at));
            }
        } catch (IllegalArgumentException e) {
            // The message below shows every form that a line can have.
        }
        throw new ProblemException(
                "bad-input",
                at,
                Wording.quote(line)
                        + " is not an event; write a tick and then +right, -right, +right for 15, right=0.5 (from 0 to 1)"
                        + ", pointer X Y, click TEXT or type TEXT");
    }

    private Consumer<Controls> effect(String text, Location at) {
        String[] words = text.split("\\s+", -1);
        if (words.length > 1 && (words[0].equals("click") || words[0].equals("type")) && !words[1].startsWith("=")) {
            String rest = text.substring(words[0].length()).strip();
            return words[0].equals("click")
                    ? target -> target.click(rest)
                    : target -> target.type(rest.replace("\\n", "\n"));
        }
        if (words.length == 3 && words[0].equals("pointer")) {
            double x = InputFrame.coordinate(Double.parseDouble(words[1]));
            double y = InputFrame.coordinate(Double.parseDouble(words[2]));
            return target -> target.point(x, y);
        }
        boolean signed = text.startsWith("+") || text.startsWith("-");
        String[] parts =
                signed ? new String[] {text.substring(1), text.startsWith("+") ? "1" : "0"} : text.split("=", -1);
        String action = parts[0].strip();
        if (parts.length != 2 || action.isEmpty() || action.matches(".*(=|\\s[-+]).*")) {
            throw new IllegalArgumentException(text);
        }
        double value = InputFrame.strength(Double.parseDouble(parts[1]));
        String name = action.replaceFirst("^\\d+:", "");
        if (!actions.contains(name) && value > 0) {
            problems.warning("unknown-action", at, Bindings.unknown(name, actions));
        }
        return target -> target.set(action, value);
    }
}
