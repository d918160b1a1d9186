package dev.tilewright.samples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.game.Game;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.input.Controls;
import dev.tilewright.world.internal.ui.Dialogue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The hands of {@link HomesteadBot}: walks, reads and clicks, and writes down what it presses. Each call takes ticks. */
class HomesteadPlayer {
    /** The ticks in which any chore is done. */
    private static final int PATIENCE = 4000;

    final Game game;

    private final Controls controls = new Controls();
    private final List<String> lines = new ArrayList<>();
    private final Map<String, Press> held = new HashMap<>();
    private Deque<Point> route = new ArrayDeque<>();
    private long noted;
    private Point last = new Point(0, 0);

    /** What it has seen of its bag in this tick. */
    private final Map<Object, Stack> bag = new HashMap<>();

    private record Stack(int slot, int count) {}

    private record Press(int line, long tick) {}

    HomesteadPlayer(Game game) {
        this.game = game;
    }

    /** What it has pressed, as a file for {@code simulate --input}. */
    String input() {
        return String.join("\n", lines) + "\n";
    }

    void note(String comment) {
        lines.add(comment);
        noted = world().tick();
    }

    /** Runs a tick with these actions held. */
    void tick(String... actions) {
        long tick = world().tick() + 1;
        assertTrue(
                state("day") < 70 && tick < noted + PATIENCE && !game.problems().hasErrors(),
                () -> "stuck on %s at %.0f, %.0f; %s"
                        .formatted(
                                world().map(),
                                hero().centerX(),
                                hero().centerY(),
                                game.problems().all()));
        for (String action : Set.copyOf(held.keySet())) {
            if (!List.of(actions).contains(action)) {
                controls.release(action);
                held.remove(action);
            }
        }
        for (String action : actions) {
            if (held.putIfAbsent(action, new Press(lines.size(), tick)) == null) {
                controls.press(action);
                lines.add("");
            }
            Press press = held.get(action);
            lines.set(press.line, press.tick + " +" + action + " for " + (tick - press.tick + 1));
        }
        game.tick(controls.take());
        bag.clear();
    }

    void tap(String action) {
        while (held.containsKey(action) || (!game.ui().talking() && world().time() < Bot.number(hero(), "busyUntil"))) {
            tick();
        }
        tick(action);
    }

    void click(String text) {
        controls.click(text);
        lines.add(world().tick() + 1 + " click " + text);
        tick();
    }

    void enter(String text) {
        controls.type(text + "\n");
        lines.add(world().tick() + 1 + " type " + text + "\\n");
        tick();
    }

    /** Reads until the talk ends or opens a screen. Takes the wanted choice where there is one, and else the first. */
    void read(String wanted) {
        for (int quiet = 0; quiet < 3 && game.ui().screen() == null && game.ui().ending() == null; quiet++) {
            Dialogue open = game.ui().dialogue();
            quiet = game.ui().talking() ? 0 : quiet;
            if (open == null) {
                tick();
            } else if (open.lastPageChoices().isEmpty()) {
                tap("action");
            } else {
                List<String> choices = open.lastPageChoices().stream()
                        .map(choice -> game.ui().read(choice).words())
                        .toList();
                click(Stream.of(wanted, "Not yet")
                        .filter(choices::contains)
                        .findFirst()
                        .orElse(choices.get(0)));
            }
        }
    }

    void hold(String item) {
        if (Bot.number(hero(), "held") != slot(item)) {
            tick("slot" + slot(item));
        }
    }

    void walk(double x, double y) {
        String map = world().map();
        while (!step(x, y) && (isOutdoors() || world().map().equals(map))) {}
    }

    /** Takes a step along the route to a point, unless it is there. */
    boolean step(double x, double y) {
        Point goal = new Point(x, y);
        Point here = new Point(hero().centerX(), hero().centerY());
        if (isAt(goal)) {
            return true;
        }
        if (route.isEmpty()
                || distance(goal, route.getLast()) > 8
                || distance(here, last) < 1
                || distance(here, last) > 5) {
            List<Point> found = world().route(hero(), x, y);
            // A map that is far off is asleep, and all can be reached from the crossroads.
            found = found == null && isOutdoors() ? world().route(hero(), 470, 140) : found;
            route = new ArrayDeque<>(Objects.requireNonNullElse(found, List.of()));
        } else {
            route.removeLast();
        }
        route.add(goal);
        while (isAt(route.element())) {
            route.remove();
        }
        double dx = route.element().x() - here.x();
        double dy = route.element().y() - here.y();
        // Against a corner, the smallest difference counts.
        double least = distance(here, last) < 1 ? 0.05 : 1.8;
        last = here;
        tick(Stream.of(
                        Math.abs(dx) < least ? null : dx > 0 ? "right" : "left",
                        Math.abs(dy) < least ? null : dy > 0 ? "down" : "up")
                .filter(Objects::nonNull)
                .toArray(String[]::new));
        return false;
    }

    /** Takes a step toward a thing, or turns to it, or presses the button. Tells whether it did that. */
    boolean approach(Entity thing, double reach) {
        double dx = thing.centerX() - hero().centerX();
        double dy = thing.centerY() - hero().centerY();
        boolean sideways = Math.abs(dx) > Math.abs(dy);
        if (Math.hypot(dx, dy) > reach) {
            Point here = new Point(hero().centerX(), hero().centerY());
            Point side = Stream.of(new Point(0, 15), new Point(-15, 0), new Point(15, 0), new Point(0, -15))
                    .map(each -> new Point(thing.centerX() + each.x(), thing.centerY() + each.y()))
                    .filter(each -> !world().solidAt(each.x() - 4, each.y() - 3, 8, 6))
                    .min(Comparator.comparingDouble(each -> distance(each, here)))
                    .orElse(new Point(thing.centerX(), thing.centerY()));
            if (step(side.x(), side.y())) {
                tick();
            }
        } else if (Bot.number(hero(), sideways ? "facingX" : "facingY") * (sideways ? dx : dy) < 0.01
                && dx * dx + dy * dy > 9) {
            tick(sideways ? (dx > 0 ? "right" : "left") : (dy > 0 ? "down" : "up"));
        } else {
            tap("action");
            return true;
        }
        return false;
    }

    World world() {
        return game.world();
    }

    Entity hero() {
        return world().first("farmer");
    }

    boolean isOutdoors() {
        return world().properties().containsKey("outdoors");
    }

    int state(String key) {
        return ((Number) world().state().get(key)).intValue();
    }

    int slot(String item) {
        return stack(item).slot;
    }

    int count(String item) {
        return item.equals("gold") ? state("gold") : stack(item).count;
    }

    private Stack stack(String item) {
        if (bag.isEmpty()) {
            Object slots = ((Map<?, ?>) hero().get("bag")).get("slots");
            if (slots instanceof List<?> list) {
                IntStream.range(0, list.size()).forEach(i -> see(i + 1, list.get(i)));
            } else {
                ((Map<?, ?>) slots).forEach(this::see);
            }
        }
        return bag.getOrDefault(item, new Stack(0, 0));
    }

    private void see(Object slot, Object stack) {
        if (stack instanceof Map<?, ?> fields) {
            bag.put(
                    fields.get("id"),
                    new Stack((int) Double.parseDouble(slot.toString()), ((Number) fields.get("count")).intValue()));
        }
    }

    private boolean isAt(Point point) {
        return Math.abs(point.x() - hero().centerX()) < 2 && Math.abs(point.y() - hero().centerY()) < 2;
    }

    private static double distance(Point one, Point other) {
        return Math.hypot(one.x() - other.x(), one.y() - other.y());
    }
}
