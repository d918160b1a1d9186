package dev.tilewright.game;

import dev.tilewright.Internal;
import dev.tilewright.world.internal.input.Button;
import dev.tilewright.world.internal.input.InputFrame;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What the players do in one tick. It is all that reaches a game from outside, so the same inputs give the same game. A
 * program that drives a game itself keeps them, sends them, or puts several players' together.
 */
public final class TickInput {
    /** Nobody does anything. */
    public static final TickInput NONE = new TickInput(InputFrame.NONE);

    final InputFrame frame;

    /** The input of a frame. */
    @Internal
    public TickInput(InputFrame frame) {
        this.frame = frame;
    }

    /**
     * Reads what {@link #encode} wrote, such as {@code right +jump}.
     *
     * @throws IllegalArgumentException if it is anything else
     */
    public static TickInput decode(String line) {
        InputFrame frame = InputFrame.decode(line);
        if (!frame.commands().isEmpty()) {
            throw new IllegalArgumentException("the input of a tick cannot hold a line of the console");
        }
        return new TickInput(frame);
    }

    /** One line of ASCII, as a replay has it. Commands of the console and of menus are left out. */
    public String encode() {
        return String.join(" ", words());
    }

    /** The first player's actions as those of another, counted from 1. The pointer and all else are left out. */
    public TickInput asPlayer(int player) {
        if (player < 1 || player > Button.MOST_PLAYERS) {
            throw new IllegalArgumentException(
                    "the player must be from 1 to " + Button.MOST_PLAYERS + ", but is " + player);
        }
        StringJoiner line = new StringJoiner(" ");
        for (String word : words()) {
            int start = word.startsWith("+") || word.startsWith("-") ? 1 : 0;
            // Names are percent-encoded, so any other mark begins something that is no action.
            if (word.matches("[+-]?[\\w%.*][^:]*")) {
                line.add(word.substring(0, start) + (player == 1 ? "" : player + ":") + word.substring(start));
            }
        }
        return decode(line.toString());
    }

    /** This with another's added, which prevails where both say something. */
    public TickInput and(TickInput other) {
        return new TickInput(InputFrame.decode(frame.encode() + " " + other.frame.encode()));
    }

    /** It as the engine has it. */
    @Internal
    public InputFrame frame() {
        return frame;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TickInput input && frame.equals(input.frame);
    }

    @Override
    public int hashCode() {
        return frame.hashCode();
    }

    @Override
    public String toString() {
        return encode();
    }

    private List<String> words() {
        return Arrays.stream(frame.encode().split(" ", -1))
                .filter(word -> !word.isEmpty() && !word.startsWith(">"))
                .toList();
    }
}
