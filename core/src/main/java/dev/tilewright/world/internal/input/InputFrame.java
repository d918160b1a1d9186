package dev.tilewright.world.internal.input;

import dev.tilewright.problem.Wording;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * All that reaches the simulation from outside in one tick. It owes nothing to the frame before, so a game that was
 * loaded needs no earlier ones. The second player's {@code jump} is named {@code 2:jump}.
 *
 * @param held the actions that are down, each with how far: above 0 and up to 1
 * @param x where the pointer is in the view
 * @param choice the choice of a dialogue that the pointer has moved or clicked on, from 1; otherwise 0
 * @param paused whether a menu holds the game still
 * @param commands lines from the console, and those of menus, such as {@link #RESTART}
 * @param events what the player has done to widgets
 */
public record InputFrame(
        Map<String, Double> held,
        Set<String> pressed,
        Set<String> released,
        double x,
        double y,
        int choice,
        boolean paused,
        List<String> commands,
        List<UiEvent> events) {
    /** Nobody does anything. */
    public static final InputFrame NONE =
            new InputFrame(Map.of(), Set.of(), Set.of(), 0, 0, 0, false, List.of(), List.of());

    /** The command to begin the game afresh. */
    public static final String RESTART = ":restart";

    /** The beginning of the command to load a slot, whose name follows. */
    public static final String LOAD = ":load ";

    /** The beginning of the command to load the save that a slot held before its last one. */
    public static final String LOAD_PREVIOUS = ":previous ";

    public InputFrame {
        held = Map.copyOf(held);
        pressed = Set.copyOf(pressed);
        released = Set.copyOf(released);
        commands = List.copyOf(commands);
        events = List.copyOf(events);
    }

    /** One line of ASCII, such as {@code right run=0.5 +jump -fire @120.0,80.0}. It is empty for {@link #NONE}. */
    public String encode() {
        StringJoiner words = new StringJoiner(" ");
        new TreeMap<>(held).forEach((action, value) -> words.add(escape(action) + (value == 1 ? "" : "=" + value)));
        new TreeSet<>(pressed).forEach(action -> words.add("+" + escape(action)));
        new TreeSet<>(released).forEach(action -> words.add("-" + escape(action)));
        if (Double.compare(x, 0) != 0 || Double.compare(y, 0) != 0) {
            words.add("@" + x + "," + y);
        }
        if (choice != 0) {
            words.add("?" + choice);
        }
        if (paused) {
            words.add("!");
        }
        commands.forEach(command -> words.add(">" + escape(command)));
        events.forEach(event -> words.add("#" + event.encode()));
        return words.toString();
    }

    /**
     * Reads what {@link #encode} wrote.
     *
     * @throws IllegalArgumentException if it is anything else
     */
    public static InputFrame decode(String line) {
        Map<String, Double> held = new HashMap<>();
        Set<String> pressed = new HashSet<>();
        Set<String> released = new HashSet<>();
        List<String> commands = new ArrayList<>();
        List<UiEvent> events = new ArrayList<>();
        double x = 0;
        double y = 0;
        int choice = 0;
        boolean paused = false;
        for (String word : line.isBlank() ? new String[0] : line.strip().split(" +", -1)) {
            String rest = word.substring(1);
            try {
                switch (word.charAt(0)) {
                    case '+' -> pressed.add(unescape(rest));
                    case '-' -> released.add(unescape(rest));
                    case '>' -> commands.add(unescape(rest));
                    case '#' -> events.add(UiEvent.decode(rest));
                    case '?' -> choice = Integer.parseInt(rest);
                    case '!' -> paused = true;
                    case '@' -> {
                        x = coordinate(Double.parseDouble(rest.substring(0, rest.indexOf(','))));
                        y = coordinate(Double.parseDouble(rest.substring(rest.indexOf(',') + 1)));
                    }
                    default -> {
                        String[] parts = word.split("=", 2);
                        held.put(unescape(parts[0]), parts.length == 1 ? 1 : strength(Double.parseDouble(parts[1])));
                    }
                }
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new IllegalArgumentException(Wording.quote(word) + " is not a piece of input", e);
            }
        }
        return new InputFrame(held, pressed, released, x, y, choice, paused, commands, events);
    }

    static String escape(String text) {
        String escaped = URLEncoder.encode(text, StandardCharsets.UTF_8);
        return escaped.replace("+", "%20").replaceFirst("^-", "%2D").replace("%3A", ":");
    }

    static String unescape(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }

    /** Checks how far an action is held. */
    public static double strength(double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException("an action's value must be from 0 to 1, but is " + value);
        }
        return value;
    }

    /** Checks a coordinate of the pointer. */
    public static double coordinate(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the pointer cannot be at " + value);
        }
        return value;
    }
}
