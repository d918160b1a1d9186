package dev.tilewright.gdx;

import dev.tilewright.game.Game;
import dev.tilewright.game.TickInput;
import org.jspecify.annotations.Nullable;

/** Decides when a {@link GameScreen}'s game ticks and with what input, as online play has to. */
@FunctionalInterface
public interface TickDriver {
    /**
     * The input of the game's next tick, or null to hold that tick back until the next frame. It is asked whenever a tick
     * is due, and may {@link Game#restore} a snapshot and play ticks again before it answers.
     *
     * @param game {@link Game#takeInput} gives what the player at this machine has done
     */
    @Nullable
    TickInput nextInput(Game game);
}
