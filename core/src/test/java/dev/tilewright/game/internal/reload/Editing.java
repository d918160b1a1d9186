package dev.tilewright.game.internal.reload;

import dev.tilewright.TestGame;
import dev.tilewright.game.Play;
import dev.tilewright.world.Entity;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A game that is edited while it runs. The tests say which files have changed, so they wait for no watch. */
abstract class Editing {
    TestGame files;
    Play play;
    HotReloader editing;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        files = new TestGame(folder);
    }

    void start() {
        play = new Play(files.start());
        editing = new HotReloader(play);
        play.tick();
    }

    /** Writes a file, or with null deletes it, and runs a tick. */
    void save(String path, String text) {
        if (text != null) {
            files.file(path, text);
        } else {
            try {
                Files.delete(files.folder.resolve(path));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        saved(path);
    }

    void saved(String path) {
        editing.apply(Set.of(files.folder.resolve(path)));
        while (editing.isBehind()) {
            LockSupport.parkNanos(1_000_000);
            editing.catchUp();
        }
        play.tick();
    }

    static String type(String header, String methods) {
        return "local T = entity { " + header + " }\n" + methods + "\nreturn T\n";
    }

    static String object(int id, String type, int x, String properties) {
        return "<object id='%d' type='%s' name='o%d' x='%d' y='0' width='8' height='8'><properties>%s</properties></object>\n"
                .formatted(id, type, id, x, properties);
    }

    Entity entity(int id) {
        return play.game().world().find("o" + id);
    }

    List<String> problems() {
        return TestGame.problems(play.game());
    }
}
