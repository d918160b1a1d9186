package dev.tilewright.samples;

import dev.tilewright.game.Game;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Farms, mines and shops its way to Homestead's feast in four days, by a list of chores. */
final class HomesteadBot extends Bot {
    private static final int FIRST_COLUMN = 9;
    private static final int ROW = 10;

    /** Each is tried in every tick until it says that it is done. */
    private final Deque<BooleanSupplier> chores = new ArrayDeque<>();

    private Set<String> actions = Set.of();
    private Deque<Point> route = new ArrayDeque<>();
    private String pending;

    HomesteadBot(Game game) {
        super(game, "farmer");
        until(() -> count("turnip_seeds") > 0, () -> {
            if (seesScreen()) {
                enter("Robin");
            }
        });
        tend(0, 6, "hoe", "turnip_seeds", "can");
        mine();
        enterHouse("shop");
        trade(
                () -> count("copper") + count("amethyst") == 0,
                () -> click("goods:" + Math.max(slot("copper"), slot("amethyst"))));
        trade(() -> count("pumpkin_seeds") == 3, () -> click("Pumpkin seeds"));
        leaveHouse();
        tend(6, 9, "hoe", "pumpkin_seeds", "can");
        enterHouse("farmhouse");
        sleep(2);
        sleep(3); // It has rained, so the turnips are ripe.
        leaveHouse();
        tend(0, 6, "can");
        tend(6, 9, "can");
        enterHouse("farmhouse");
        sleep(4);
        leaveHouse();
        tend(6, 9, "can");
        chores.add(() -> walk(600, 144));
        until(() -> false, () -> use(world().find("Odile")));
    }

    @Override
    void decide(Set<String> pressed) {
        actions = pressed;
        while (chores.element().getAsBoolean()) {
            chores.remove();
        }
    }

    private void until(BooleanSupplier done, Runnable work) {
        chores.add(() -> {
            if (done.getAsBoolean()) {
                return true;
            }
            work.run();
            return false;
        });
    }

    /** Goes along the row of plots, and uses each of the items on each. */
    private void tend(int from, int to, String... items) {
        for (int plot = from; plot < to; plot++) {
            double x = (FIRST_COLUMN + plot) * 16 + 8;
            chores.add(() -> walk(x, ROW * 16 - 6));
            chores.add(() -> once("down"));
            for (String item : items) {
                chores.add(() -> hold(item) && once("action"));
            }
        }
    }

    private void enterHouse(String name) {
        until(() -> world().map().endsWith("/" + name + ".tmx"), () -> {
            Entity door = world().find(name + " door");
            if (door == null) {
                walk(440, 144);
            } else if (Math.abs(hero().centerX() - door.x()) < 3 && Math.abs(hero().centerY() - door.y()) < 20) {
                actions.add("up");
            } else {
                walk(door.x(), door.y());
            }
        });
    }

    private void leaveHouse() {
        until(() -> world().properties().containsKey("outdoors"), () -> {
            if (seesScreen()) {
                slowly(() -> click("Goodbye"));
            } else {
                walk(96, 138);
            }
        });
    }

    private void trade(BooleanSupplier done, Runnable deal) {
        until(done, () -> {
            Entity bram = world().find("Bram");
            if (seesScreen()) {
                slowly(deal);
            } else if (bram != null && flag(bram, "arrived")) {
                use(bram);
            }
        });
    }

    private void sleep(int day) {
        until(() -> world().state().get("day").equals((double) day), () -> {
            if (!flag(world().system("clock"), "asleep")) {
                use(world().first("bed"));
            }
        });
    }

    /** Digs enough ore for three bags of pumpkin seeds on the way down to the sunstone. */
    private void mine() {
        chores.add(() -> hold("pick") && walk(464, 40));
        until(() -> world().map().startsWith("mine/"), () -> use(world().find("mine")));
        until(() -> count("sunstone") == 1 && worth() >= 70, () -> {
            Entity slime = hero().nearest("slime", 22);
            Entity ore = world().all("rock").stream()
                    .filter(rock -> rock.get("ore").equals("sunstone")
                            || (worth() < 70 && !rock.get("ore").equals("stone")))
                    .findFirst()
                    .orElse(null);
            if (slime != null || ore != null) {
                use(slime != null ? slime : ore);
            } else if (world().first("pickup") == null) {
                use(world().all("ladder").get(1));
            }
        });
        until(() -> !world().map().startsWith("mine/"), () -> {
            Entity slime = hero().nearest("slime", 22);
            use(slime != null ? slime : world().first("ladder"));
        });
        chores.add(() -> walk(464, 40));
    }

    private double worth() {
        return 15 * count("copper") + 60 * count("amethyst");
    }

    /** Goes up to a thing, faces it and presses the button. */
    private void use(Entity thing) {
        double dx = thing.centerX() - hero().centerX();
        double dy = thing.centerY() - hero().centerY();
        boolean sideways = Math.abs(dx) > Math.abs(dy);
        if (Math.hypot(dx, dy) > 21) {
            List<Point> sides = List.of(new Point(0, 17), new Point(-17, 0), new Point(17, 0), new Point(0, -17));
            sides.stream()
                    .map(side -> new Point(thing.centerX() + side.x(), thing.centerY() + side.y()))
                    .filter(side -> !world().solidAt(side.x() - 4, side.y() - 3, 8, 6))
                    .findFirst()
                    .ifPresent(side -> walk(side.x(), side.y()));
        } else if (number(hero(), sideways ? "facingX" : "facingY") * (sideways ? dx : dy) <= 0) {
            actions.add(sideways ? (dx > 0 ? "right" : "left") : (dy > 0 ? "down" : "up"));
        } else if (isIdle() && !holds("action")) {
            actions.add("action");
        }
    }

    /** Takes a step along the route to a point, and tells whether it is there. */
    private boolean walk(double x, double y) {
        Entity farmer = hero();
        if (Math.abs(x - farmer.centerX()) < 2 && Math.abs(y - farmer.centerY()) < 2) {
            return true;
        }
        Point goal = new Point(x, y);
        if (!goal.equals(route.peekLast()) || world().tick() % 90 == 0) {
            List<Point> found = world().route(farmer, x, y);
            route = new ArrayDeque<>(found == null ? List.of() : found);
            route.add(goal);
        }
        while (route.size() > 1
                && Math.abs(route.element().x() - farmer.centerX()) < 2
                && Math.abs(route.element().y() - farmer.centerY()) < 2) {
            route.remove();
        }
        double dx = route.element().x() - farmer.centerX();
        double dy = route.element().y() - farmer.centerY();
        if (Math.abs(dx) >= 1) {
            actions.add(dx > 0 ? "right" : "left");
        }
        if (Math.abs(dy) >= 1) {
            actions.add(dy > 0 ? "down" : "up");
        }
        return false;
    }

    /** Steps along the hotbar, and tells whether the item is in hand. */
    private boolean hold(String item) {
        int steps = slot(item) - (int) number(hero(), "held");
        if (steps != 0 && slot(item) > 0) {
            String way = steps > 0 ? "next" : "previous";
            if (!holds(way)) {
                actions.add(way);
            }
            return false;
        }
        return true;
    }

    /** Presses an action, and tells in the next tick that it has. */
    private boolean once(String action) {
        boolean done = action.equals(pending);
        pending = null;
        if (!done && isIdle() && !holds(action)) {
            actions.add(action);
            pending = action;
        }
        return done;
    }

    private boolean isIdle() {
        return world().time() >= number(hero(), "busyUntil");
    }

    private void slowly(Runnable click) {
        if (world().tick() % 15 == 0) {
            click.run();
        }
    }

    private int slot(String item) {
        for (int slot = 1; slot <= 24; slot++) {
            if (item.equals(stack(slot).get("id"))) {
                return slot;
            }
        }
        return 0;
    }

    private double count(String item) {
        return slot(item) == 0 ? 0 : (Double) stack(slot(item)).get("count");
    }

    private Map<?, ?> stack(int slot) {
        Object bag = world().state().get("bag");
        Object stack = bag instanceof List<?> list
                ? (slot <= list.size() ? list.get(slot - 1) : null)
                : ((Map<?, ?>) bag).get((double) slot);
        return stack == null ? Map.of() : (Map<?, ?>) stack;
    }
}
