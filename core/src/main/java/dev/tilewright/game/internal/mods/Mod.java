package dev.tilewright.game.internal.mods;

import dev.tilewright.files.GameFiles;
import dev.tilewright.script.Owner;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One mod that was found, and what has become of it. */
public final class Mod {
    /** Whether it is part of the game. */
    public enum State {
        ON,
        /** The player has turned off it or a mod that it needs. */
        OFF,
        /** It cannot be loaded. */
        FAILED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int LARGEST_MANIFEST = 1 << 24;

    Manifest manifest = Manifest.UNREAD;

    @Nullable
    Owner owner;

    private final String id;
    private final String place;
    private final @Nullable GameFiles files;
    private final boolean named;
    private State state = State.ON;
    private String reason = "";

    Mod(String id, String place, @Nullable GameFiles files, boolean named) {
        this.id = id;
        this.place = place;
        this.files = files;
        this.named = named;
    }

    /** What ids are compared by. */
    public static String key(String id) {
        return id.toLowerCase(Locale.ROOT);
    }

    public String id() {
        return id;
    }

    /** What players read: the name that it gives itself, or else its id. */
    public String name() {
        return manifest.name().isBlank() ? id : manifest.name();
    }

    /** Empty if its {@code mod.lua} has not been read, as that of a mod which is turned off never is. */
    public String version() {
        return manifest.version();
    }

    public String description() {
        return manifest.description();
    }

    public List<Dependency> dependencies() {
        return manifest.dependencies();
    }

    /** Its folder or zip as messages call it, which begins the name of each of its files. */
    public String place() {
        return place;
    }

    /** Whether it was named for this run, as by {@code --mod}, and so is on whatever the player has chosen. */
    public boolean isNamed() {
        return named;
    }

    public State state() {
        return state;
    }

    public boolean isOn() {
        return state == State.ON;
    }

    /** Why it is not on, or the empty text. */
    public String reason() {
        return reason;
    }

    /** Its own files, which only a mod that is on is sure to have. */
    public GameFiles files() {
        return Objects.requireNonNull(files);
    }

    /** Its scripts, which only a mod that is on is sure to have. */
    public Owner owner() {
        return Objects.requireNonNull(owner);
    }

    /** Whether its {@code onMap} may give a map something of this name, to judge by the text of its mod.lua. */
    public boolean mayAdd(String name) {
        return manifest.onMap() != null
                && files().find(Manifest.FILE)
                        .filter(file -> file.text(LARGEST_MANIFEST).contains(name))
                        .isPresent();
    }

    void turnOff(State state, String reason) {
        this.state = state;
        this.reason = reason;
    }

    @Override
    public String toString() {
        return id;
    }
}
