package dev.tilewright.desktop.command;

import com.ctc.wstx.stax.WstxInputFactory;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.tilewright.game.Saves;
import dev.tilewright.lua.Lua;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.input.Input;
import dev.tilewright.world.internal.types.Members;
import dev.tilewright.world.motion.Body;
import dev.tilewright.world.sound.Sound;
import dev.tilewright.world.ui.Ui;
import dev.tilewright.world.view.Camera;
import dev.tilewright.world.view.Sprite;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.concurrent.Semaphore;
import javax.xml.stream.XMLStreamException;

/**
 * Loads what every game needs on a second thread, while the first reads the command line. It keeps nothing: the JVM
 * remembers the classes, and {@link Members} what it has found in them.
 */
final class Preloader extends Thread {
    private final Semaphore initialized = new Semaphore(0);

    private Preloader() {
        super("preloader");
    }

    static Preloader begin() {
        Preloader preloader = new Preloader();
        preloader.setDaemon(true);
        preloader.start();
        return preloader;
    }

    /** Call it before a game starts. Two threads that initialize LuaJ's classes, which need each other, can deadlock. */
    void awaitInitializers() {
        initialized.acquireUninterruptibly();
    }

    @Override
    public void run() {
        try {
            initialize();
        } catch (IOException | XMLStreamException e) {
            throw new IllegalStateException(e);
        } finally {
            initialized.release();
        }
        // Reflection runs no initializer of these.
        for (Class<?> exposed : List.of(
                World.class,
                Input.class,
                Sound.class,
                Ui.class,
                Saves.class,
                Entity.class,
                Sprite.class,
                Body.class,
                Camera.class)) {
            Members.of(exposed);
        }
    }

    private static void initialize() throws IOException, XMLStreamException {
        new Lua().newEnvironment(line -> {}).load("return {}".getBytes(StandardCharsets.UTF_8), "preloader");
        Normalizer.normalize("", Normalizer.Form.NFC);
        try (JsonParser json = new JsonFactory().createParser(new StringReader("{}"))) {
            json.nextToken();
        }
        new WstxInputFactory().createXMLStreamReader(new StringReader("<map/>")).next();
    }
}
