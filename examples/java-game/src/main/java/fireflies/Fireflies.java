package fireflies;

import dev.tilewright.desktop.Main;

/** Starts the game, or any other command, with a gusty wind. */
public final class Fireflies {
    private Fireflies() {}

    public static void main(String[] arguments) {
        Wind gusts = seconds -> 12 * StrictMath.sin(seconds / 2);
        Main.launch(Fireflies.class, arguments, setup -> setup.service(Wind.class, gusts));
    }
}
