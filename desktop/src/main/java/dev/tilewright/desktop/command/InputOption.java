package dev.tilewright.desktop.command;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.world.internal.input.InputScript;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --input}, for commands to mix in. */
final class InputOption {
    @Option(names = "--input", paramLabel = "F", description = "Plays a file of events, such as '30 +right'.")
    private @Nullable Path typed;

    boolean isGiven() {
        return typed != null;
    }

    /** Feeds the file to the play, if one was named. */
    void feed(Play play, Terminal terminal) {
        if (typed == null) {
            return;
        }
        Path path = terminal.existing(typed);
        GameFile file = GameFiles.around(terminal.folder())
                .find(path.toString())
                .orElseThrow(() -> new UsageException("--input takes a file, and " + typed + " is not one"));
        Game game = play.game();
        play.feed(InputScript.read(file, typed.toString(), game.input().bindings(), game.problems()));
    }
}
