package dev.tilewright.world.internal.input;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.types.PropertyConverter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Which buttons work which actions. */
public final class Bindings {
    /** The action that talks, confirms and turns a dialogue's page. */
    public static final String ACTION = "action";

    public static final String PAUSE = "pause";
    public static final String CLICK = "click";

    private final Map<String, List<Button>> buttons = new LinkedHashMap<>();
    private final int players;
    private Function<Button, String> labels = Button::label;

    private Bindings(int players) {
        this.players = players;
    }

    /** The defaults, with the actions of the setting {@code input} added or put in their place. */
    public static Bindings of(Map<?, ?> setting, int players, Function<String, Location> where, Problems problems) {
        Map<String, List<Button>> given = new LinkedHashMap<>();
        setting.forEach((action, names) -> {
            Location at = where.apply("input." + action);
            if (action instanceof String name && !name.isBlank() && !name.contains(":")) {
                given.put(name, buttons(name, names, at, problems));
            } else {
                problems.error(
                        "bad-setting", at, PropertyConverter.describe(action) + " cannot be the name of an action");
            }
        });
        List<Button> all = given.values().stream().flatMap(List::stream).toList();
        Bindings bindings = new Bindings(all.stream().mapToInt(Button::player).reduce(players, Math::max));
        for (String direction : List.of("up:w", "down:s", "left:a", "right:d")) {
            String[] way = direction.split(":", 2);
            bindings.byDefault(all, way[0], way[0], way[1], "pad:" + way[0], "pad:stick-" + way[0]);
        }
        bindings.byDefault(all, ACTION, "space", "enter", "e", "pad:a");
        bindings.byDefault(all, PAUSE, "escape", "pad:start");
        bindings.byDefault(all, CLICK, "mouse:left");
        bindings.buttons.putAll(given);
        return bindings;
    }

    /** Every action, the default ones first. */
    public Set<String> actions() {
        return Collections.unmodifiableSet(buttons.keySet());
    }

    /** How many play at this machine. */
    public int players() {
        return players;
    }

    public List<Button> buttons(String action) {
        return buttons.getOrDefault(action, List.of());
    }

    /** These bindings with other buttons for some actions. Actions that the game does not have are left out. */
    public Bindings with(Map<String, List<Button>> rebound) {
        Bindings changed = new Bindings(players);
        buttons.forEach((action, own) -> changed.buttons.put(action, List.copyOf(rebound.getOrDefault(action, own))));
        return changed;
    }

    /** These bindings, with the buttons labelled as they are on the player's own keyboard. */
    public Bindings labelled(Function<Button, String> labels) {
        Bindings changed = with(Map.of());
        changed.labels = labels;
        return changed;
    }

    /** What a player reads for a button. */
    public String label(Button button) {
        return labels.apply(button);
    }

    /** Whether a button of a device works the action, for any player. */
    public boolean works(String action, String button) {
        return buttons(action).stream().anyMatch(bound -> bound.matches(button));
    }

    /**
     * The actions that change when a button replaces an action's others on that device. Whichever action had the button
     * loses it, unless the game itself lets the two share one; if it was its last, the two swap.
     */
    public Map<String, List<Button>> rebinding(String action, Button button, Bindings original) {
        Predicate<Button> sameDevice = other -> other.isPad() == button.isPad() && other.player() == button.player();
        Optional<Button> freed = buttons(action).stream()
                .filter(sameDevice.and(old -> !old.equals(button)))
                .findFirst();
        Map<String, List<Button>> changes = new LinkedHashMap<>();
        buttons.forEach((other, before) -> {
            List<Button> after = new ArrayList<>(before);
            if (other.equals(action)) {
                after.removeIf(old -> sameDevice.test(old) || old.name().equals(button.name()));
                after.add(0, button);
            } else if (Collections.disjoint(original.buttons(action), original.buttons(other))
                    && after.removeIf(old -> old.matches(button.name()))
                    && after.stream().noneMatch(sameDevice)) {
                freed.ifPresent(after::add);
            }
            if (!after.equals(before)) {
                changes.put(other, after);
            }
        });
        return changes;
    }

    public static String unknown(String action, Set<String> known) {
        String hint = Wording.didYouMean(action, known);
        return "no button works the action " + Wording.quote(action)
                + (hint.isEmpty() ? "; bind it under input in scripts/game.lua" : hint);
    }

    /** A key that the game gives to another player is no longer the first one's. */
    private void byDefault(List<Button> given, String action, String... names) {
        List<Button> free = new ArrayList<>();
        for (String name : names) {
            if (given.stream()
                    .noneMatch(taken -> taken.player() > 1 && taken.name().equals(name))) {
                free.add(new Button(name, 1));
            }
        }
        buttons.put(action, List.copyOf(free));
    }

    private static List<Button> buttons(String action, Object names, Location at, Problems problems) {
        List<Button> buttons = new ArrayList<>();
        for (Object name : names instanceof List<?> list ? list : Map.of().equals(names) ? List.of() : List.of(names)) {
            try {
                buttons.add(Button.parse(name instanceof String text ? text : PropertyConverter.describe(name)));
            } catch (IllegalArgumentException e) {
                problems.error("bad-setting", at, "the action " + Wording.quote(action) + ": " + e.getMessage());
            }
        }
        return List.copyOf(buttons);
    }
}
