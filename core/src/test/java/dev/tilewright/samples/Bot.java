package dev.tilewright.samples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.input.Controls;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * Plays a game as a player does: it looks, and holds actions down. So it survives small changes to maps and motion,
 * which a fixed list of key presses would not.
 */
abstract class Bot {
    static final int PATIENCE = 5 * 60 * 60;

    private final StringBuilder input = new StringBuilder();
    private final Controls controls = new Controls();
    private final String heroType;
    private Set<String> held = Set.of();
    private UnaryOperator<Game> afterTick = game -> game;
    private Game game;

    Bot(Game game, String heroType) {
        this.game = game;
        this.heroType = heroType;
    }

    /** Adds the actions to hold down in the next tick. */
    abstract void decide(Set<String> actions);

    /** Lets a test look at the game after each tick, or swap it for a loaded one. */
    final Bot afterEachTick(UnaryOperator<Game> step) {
        afterTick = step;
        return this;
    }

    /** Plays until the game is won or lost, and returns it. */
    final Game play() {
        while (game.ui().ending() == null) {
            assertTrue(world().tick() < PATIENCE && !game.problems().hasErrors(), this::whereabouts);
            Set<String> actions = new TreeSet<>();
            if (game.ui().talking() && game.ui().screen() == null) {
                if (world().tick() % 20 == 0) {
                    actions.add("action");
                }
            } else {
                decide(actions);
            }
            hold(actions);
            game.tick(controls.take());
            game = afterTick.apply(game);
        }
        return game;
    }

    /** What it has pressed, as a file for {@code simulate --input}. */
    final String input() {
        return input.toString();
    }

    /** Clicks a widget in the next tick. */
    final void click(String widget) {
        controls.click(widget);
        input.append(world().tick() + 1).append(" click ").append(widget).append('\n');
    }

    /** Types a line into the open field in the next tick. */
    final void enter(String line) {
        controls.type(line + "\n");
        input.append(world().tick() + 1).append(" type ").append(line).append("\\n\n");
    }

    final boolean seesScreen() {
        return game.ui().screen() != null;
    }

    final World world() {
        return game.world();
    }

    final Entity hero() {
        return world().first(heroType);
    }

    final boolean holds(String action) {
        return held.contains(action);
    }

    static double number(Entity entity, String field) {
        return entity.get(field, Double.class);
    }

    static boolean flag(Entity entity, String field) {
        return Boolean.TRUE.equals(entity.get(field));
    }

    private void hold(Set<String> actions) {
        for (String action : held) {
            if (!actions.contains(action)) {
                controls.release(action);
                input.append(world().tick() + 1).append(" -").append(action).append('\n');
            }
        }
        for (String action : actions) {
            if (!held.contains(action)) {
                controls.press(action);
                input.append(world().tick() + 1).append(" +").append(action).append('\n');
            }
        }
        held = actions;
    }

    private String whereabouts() {
        return "stuck in tick %d on %s at %.0f, %.0f; problems: %s"
                .formatted(
                        world().tick(),
                        world().map(),
                        hero().x(),
                        hero().y(),
                        game.problems().all());
    }
}
