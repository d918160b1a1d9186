package arcade;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import dev.tilewright.game.Game;
import dev.tilewright.gdx.GameScreen;
import java.nio.file.Path;

/**
 * A plain libGDX application that shows a game as its screen.
 *
 * <pre>
 * mvn compile dependency:copy-dependencies
 * java -cp 'target/classes:target/dependency/*' arcade.Arcade ../platformer
 * </pre>
 */
public final class Arcade extends com.badlogic.gdx.Game {
    private final Path folder;

    private Arcade(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] arguments) {
        new Lwjgl3Application(new Arcade(Path.of(arguments[0])));
    }

    @Override
    public void create() {
        setScreen(new GameScreen(Game.in(folder).start()).withoutTitleScreen());
    }

    @Override
    public void dispose() {
        screen.dispose();
    }
}
