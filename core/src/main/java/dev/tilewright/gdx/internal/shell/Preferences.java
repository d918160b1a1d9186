package dev.tilewright.gdx.internal.shell;

import dev.tilewright.files.TextDecoder;
import dev.tilewright.files.UserData;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.input.Button;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a player has chosen, in a file of {@code name = value} lines. Only the lines of changed settings are rewritten,
 * and a file that could not be read, or is from a newer engine, is never written.
 */
public final class Preferences {
    private static final int VERSION = 1;
    private static final int LARGEST_FILE = 1 << 20;
    private static final String KEYS = "keys.";

    private final Path file;
    private final Problems problems;
    private final List<String> lines = new ArrayList<>();
    private boolean writable = true;
    private boolean changed;

    /** The volumes that a player can set. */
    public enum Volume {
        MASTER,
        MUSIC,
        EFFECTS
    }

    /** Of a window. */
    public record Size(int width, int height) {}

    /** Reads those in a folder of user data. */
    public Preferences(Path folder, Problems problems) {
        this.problems = problems;
        file = folder.resolve("settings.txt");
        if (Files.exists(file)) {
            read();
        }
    }

    public Optional<Size> window() {
        return get("window", "a size such as 1280x720", text -> {
            String[] sides = text.toLowerCase(Locale.ROOT).split("x", -1);
            check(sides.length == 2);
            Size size = new Size(Integer.parseInt(sides[0].strip()), Integer.parseInt(sides[1].strip()));
            check(size.width > 0 && size.height > 0);
            return size;
        });
    }

    public void setWindow(Size size) {
        set("window", size.width + "x" + size.height);
    }

    public boolean fullScreen() {
        return flag("fullscreen").orElse(false);
    }

    public void setFullScreen(boolean full) {
        set("fullscreen", String.valueOf(full));
    }

    /** Whether gamepads may rumble. */
    public boolean vibration() {
        return flag("vibration").orElse(true);
    }

    public void setVibration(boolean on) {
        set("vibration", String.valueOf(on));
    }

    /** From 0 to 1. */
    public double volume(Volume volume) {
        return get(nameOf(volume), "a whole number from 0 to 100", text -> {
                    int percent = Integer.parseInt(text);
                    check(percent >= 0 && percent <= 100);
                    return percent / 100.0;
                })
                .orElse(1.0);
    }

    public void setVolume(Volume volume, double level) {
        set(nameOf(volume), String.valueOf(Math.round(level * 100)));
    }

    /** The chosen language, or else the system's. */
    public String language() {
        return get("language", "", text -> text).orElse(Locale.getDefault().toLanguageTag());
    }

    public void setLanguage(String tag) {
        set("language", tag);
    }

    /** The buttons of those actions that the player has rebound. */
    public Map<String, List<Button>> keys(Collection<String> actions) {
        Map<String, List<Button>> rebound = new HashMap<>();
        for (String action : actions) {
            get(nameOf(action), "names of keys and buttons", Preferences::buttons)
                    .ifPresent(buttons -> rebound.put(action, buttons));
        }
        return rebound;
    }

    public void setKeys(String action, List<Button> buttons) {
        set(nameOf(action), buttons.stream().map(Button::toString).collect(Collectors.joining(" ")));
    }

    public void resetKeys() {
        changed |= lines.removeIf(line -> nameIn(line).startsWith(KEYS));
    }

    /** Writes the file if anything has changed. Failing to is a warning. */
    public void save() {
        if (!changed || !writable) {
            return;
        }
        if (indexOf("version") < 0) {
            lines.add(0, "version = " + VERSION);
        }
        changed = false;
        try {
            UserData.write(file, (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            warn(0, "the settings cannot be saved; is the disk full, or the folder read-only?");
        }
    }

    private void read() {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_FILE);
            if (in.read() >= 0) {
                throw new IOException("too large");
            }
            TextDecoder.decode(bytes).lines().forEach(lines::add);
        } catch (IOException e) {
            leaveAlone(0, "the settings cannot be read");
        }
        if (get("version", "a whole number", Integer::parseInt).orElse(VERSION) > VERSION) {
            leaveAlone(indexOf("version") + 1, "the settings are from a newer version of the game");
        }
    }

    private void leaveAlone(int line, String why) {
        warn(line, why + ", so the defaults are used and changes are not kept");
        lines.clear();
        writable = false;
    }

    private Optional<Boolean> flag(String name) {
        return get(name, "true or false", text -> {
            check(text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"));
            return text.equalsIgnoreCase("true");
        });
    }

    private <T> Optional<T> get(String name, String wanted, Function<String, T> parser) {
        int index = indexOf(name);
        if (index < 0) {
            return Optional.empty();
        }
        String text = lines.get(index).split("=", 2)[1].strip();
        try {
            return Optional.of(parser.apply(text));
        } catch (IllegalArgumentException e) {
            warn(index + 1, name + " must be " + wanted + ", but is " + Wording.quote(text));
            return Optional.empty();
        }
    }

    private void set(String name, String value) {
        String line = name + " = " + value;
        int index = indexOf(name);
        changed |= index < 0 ? lines.add(line) : !lines.set(index, line).equals(line);
    }

    private int indexOf(String name) {
        int index = lines.size() - 1;
        while (index >= 0 && !nameIn(lines.get(index)).equals(name)) {
            index--;
        }
        return index;
    }

    private void warn(int line, String message) {
        problems.warning("bad-user-settings", new Location(file.toString(), line), message);
    }

    private static String nameIn(String line) {
        return line.substring(0, Math.max(0, line.indexOf('='))).strip();
    }

    private static String nameOf(Volume volume) {
        return "volume." + volume.name().toLowerCase(Locale.ROOT);
    }

    private static String nameOf(String action) {
        return KEYS + URLEncoder.encode(action, StandardCharsets.UTF_8);
    }

    private static List<Button> buttons(String text) {
        return Arrays.stream(text.split("[\\s,]+"))
                .filter(name -> !name.isEmpty())
                .map(Button::parse)
                .toList();
    }

    private static void check(boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException();
        }
    }
}
