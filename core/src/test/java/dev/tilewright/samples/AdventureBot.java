package dev.tilewright.samples;

import dev.tilewright.game.Game;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Plays Emberwood. It works out its next errand from the game's state, and so can take over a loaded game. */
final class AdventureBot extends Bot {
    private static final double SWORD_REACH = 22;

    private final boolean armed;
    private final List<Point> route = new ArrayList<>();
    private Point refuge = new Point(160, 104);

    /** Unarmed, it walks up to the first slime that it meets and lets it win. */
    AdventureBot(Game game, boolean armed) {
        super(game, "hero");
        this.armed = armed;
    }

    @Override
    void decide(Set<String> actions) {
        Entity enemy = hero().nearest("enemy", 40);
        Entity heart = hero().nearest("heart", 60);
        Entity king = world().first("slime_king");
        Entity glob = hero().nearest("glob", SWORD_REACH + 6);
        if (king == null || !flag(king, "airborne")) {
            // He comes down where the hero stood when he leapt.
            refuge = new Point(hero().centerX() > 160 ? 104 : 216, hero().centerY() > 104 ? 56 : 152);
        }
        if (!armed && enemy != null) {
            walkTo(enemy, actions);
        } else if (king != null && flag(king, "airborne")) {
            walkTo(refuge.x(), refuge.y(), actions);
        } else if (glob != null) {
            fight(glob, actions);
        } else if (enemy != null && hero().sees(enemy)) {
            fight(enemy, actions);
        } else if (heart != null && hero().sees(heart) && number(hero(), "health") < number(hero(), "hearts")) {
            walkTo(heart, actions);
        } else if (!spikesAhead()) {
            runErrand(actions);
        }
    }

    private void runErrand(Set<String> actions) {
        String map = world().map();
        if (map.endsWith("village.tmx")) {
            if (world().state().containsKey("ember")) {
                use("beacon", actions);
            } else if (!world().state().containsKey("quest")) {
                use("Elder Rowan", actions);
            } else if (hero().centerX() < 440) {
                walkTo(450, 184, actions);
            } else {
                actions.add("right");
            }
        } else if (map.endsWith("throne_room.tmx")) {
            Entity king = world().first("slime_king");
            if (king != null || world().first("ember") != null) {
                walkTo(king != null ? king : world().first("ember"), actions);
            }
        } else if (world().first("key") != null) {
            walkTo(world().first("key"), actions);
        } else if (world().first("locked_door") == null) {
            walkTo(world().find(map.endsWith("forest.tmx") ? "crypt door" : "throne room door"), actions);
        } else if (number(hero(), "keys") > 0) {
            use(world().first("locked_door").name(), actions);
        } else {
            Entity gate = world().first("gate");
            use(gate != null && flag(gate, "body.solid") ? "lever" : "key chest", actions);
        }
    }

    /** Walks up to a thing from below, and presses the button. */
    private void use(String name, Set<String> actions) {
        Entity thing = world().find(name);
        double y = thing.body().bottom() + 5;
        if (Math.hypot(thing.centerX() - hero().centerX(), y - hero().centerY()) > 2) {
            walkTo(thing.centerX(), y, actions);
        } else if (!holds("action")) {
            actions.add("action");
        }
    }

    private void fight(Entity enemy, Set<String> actions) {
        double dx = enemy.centerX() - hero().centerX();
        double dy = enemy.centerY() - hero().centerY();
        if (Math.hypot(dx, dy) > SWORD_REACH + (enemy.width() - 16) / 2) {
            walkTo(enemy, actions);
        } else if (world().time() + world().dt() >= number(hero(), "swingEnds") && !holds("action")) {
            actions.add(Math.abs(dx) > Math.abs(dy) ? (dx > 0 ? "right" : "left") : (dy > 0 ? "down" : "up"));
            actions.add("action");
        }
    }

    private boolean spikesAhead() {
        return hero().touching("spikes").isEmpty()
                && world().inRadius(hero().centerX(), hero().centerY(), 7, "spikes").stream()
                        .anyMatch(spikes -> !spikes.sprite().playing().equals("down"));
    }

    private void walkTo(Entity target, Set<String> actions) {
        walkTo(target.centerX(), target.centerY(), actions);
    }

    private void walkTo(double x, double y, Set<String> actions) {
        if (route.isEmpty() || world().tick() % 15 == 0 || distance(route.get(route.size() - 1), x, y) > 12) {
            List<Point> found = world().route(hero(), x, y);
            route.clear();
            route.addAll(found == null || found.isEmpty() ? List.of(new Point(x, y)) : found);
        }
        while (route.size() > 1 && distance(route.get(0), hero().centerX(), hero().centerY()) < 2) {
            route.remove(0);
        }
        steer(route.get(0).x() - hero().centerX(), "left", "right", actions);
        steer(route.get(0).y() - hero().centerY(), "up", "down", actions);
    }

    private static void steer(double offset, String less, String more, Set<String> actions) {
        if (Math.abs(offset) > 1) {
            actions.add(offset < 0 ? less : more);
        }
    }

    private static double distance(Point point, double x, double y) {
        return Math.hypot(point.x() - x, point.y() - y);
    }
}
