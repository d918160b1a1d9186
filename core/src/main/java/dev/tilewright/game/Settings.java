package dev.tilewright.game;

import dev.tilewright.Difference;
import dev.tilewright.Internal;
import dev.tilewright.Release;
import dev.tilewright.game.internal.EngineSetting;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.budget.BudgetLimits;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.input.Button;
import dev.tilewright.world.internal.sim.SimulationLimits;
import dev.tilewright.world.internal.sim.WorldSettings;
import dev.tilewright.world.internal.types.JavaValues;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.internal.view.RenderSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What {@code scripts/game.lua} says. Every setting has a default, which also stands in for a value that does not fit. */
public final class Settings {
    /** The path of the file that makes a folder a game. */
    public static final String FILE = "scripts/game.lua";

    private static final int FEWEST_STEPS = 10_000;
    private static final double MOST_STEPS = 1e17;

    private final Map<String, ?> values;
    private final Function<String, Location> locations;
    private final String folderName;
    private final Problems problems;
    private final Release release;
    private @Nullable WorldSettings maps;

    Settings(Map<String, ?> values, Function<String, Location> locations, String folderName, Problems problems) {
        this.values = values;
        this.locations = locations;
        this.folderName = folderName;
        this.problems = problems;
        release = EngineSetting.read(values.get("engine"), locations.apply("engine"), problems);
    }

    /** The release that the game and its mods are written for: the setting {@code engine}. */
    @Internal
    public Release release() {
        return release;
    }

    /** The game's name; by default its folder's. */
    public String title() {
        return get("title", String.class, folderName);
    }

    /** The game's own version, which saves and replays note. */
    public String version() {
        return get("version", String.class, "0");
    }

    /** The map that play begins on, or the empty text for the first in {@code assets}. */
    public String start() {
        return get("start", String.class, "");
    }

    /** How many of the map's pixels the view is wide. */
    public int width() {
        return whole("width", 640, 16, 16_384);
    }

    /** How many of the map's pixels the view is high. */
    public int height() {
        return whole("height", 360, 16, 16_384);
    }

    /** What the renderer goes by: the settings {@code pixelArt}, {@code font}, {@code fontSize} and {@code modShaders}. */
    @Internal
    public RenderSettings rendering() {
        Map<String, String> fonts = new TreeMap<>();
        List<String> fallbacks = new ArrayList<>();
        if (release.has(Difference.FONT_SETTINGS)) {
            Map<?, ?> named = get("fonts", Map.class, Map.of());
            named.forEach((name, path) -> fonts.put(String.valueOf(name), String.valueOf(path)));
            List<?> listed = get("fallbackFonts", List.class, List.of());
            listed.forEach(path -> fallbacks.add(String.valueOf(path)));
        }
        return new RenderSettings(
                get("pixelArt", Boolean.class, true),
                get("font", String.class, ""),
                location("font"),
                whole("fontSize", Math.max(8, height() / 30), 1, 1000),
                fonts,
                fallbacks,
                release.has(Difference.PICTURE_PROPERTIES) && get("modShaders", Boolean.class, false));
    }

    /** The actions and their buttons: the settings {@code input} and {@code players}. */
    @Internal
    public Bindings bindings() {
        int players = whole("players", 1, 1, Button.MOST_PLAYERS);
        return Bindings.of(get("input", Map.class, Map.of()), players, locations, problems);
    }

    /** The budgets of scripts: the settings {@code limits.work}, {@code workPerTick}, {@code memory} and {@code print}. */
    @Internal
    public BudgetLimits budgetLimits() {
        BudgetLimits usual = BudgetLimits.DEFAULT;
        return new BudgetLimits(
                steps("limits.work", usual.work()),
                steps("limits.workPerTick", usual.workPerTick()),
                (long) whole("limits.memory", (int) (usual.memory() >> 20), 4, 1 << 20) << 20,
                whole("limits.print", usual.lines(), 1, Integer.MAX_VALUE));
    }

    /** The settings {@code limits.entities}, {@code activities}, {@code maps}, {@code nesting} and {@code sleepingEntities}. */
    @Internal
    public SimulationLimits limits() {
        return new SimulationLimits(
                whole("limits.entities", SimulationLimits.DEFAULT.entities(), 1, Integer.MAX_VALUE),
                whole("limits.activities", SimulationLimits.DEFAULT.activities(), 1, Integer.MAX_VALUE),
                whole("limits.maps", SimulationLimits.DEFAULT.maps(), 0, Integer.MAX_VALUE),
                whole("limits.nesting", SimulationLimits.DEFAULT.nesting(), 4, SimulationLimits.DEEPEST),
                whole("limits.sleepingEntities", SimulationLimits.DEFAULT.sleepingEntities(), -1, Integer.MAX_VALUE),
                budgetLimits().memory());
    }

    /** How maps are played: the settings {@code seamless}, {@code player}, {@code reserved} and {@code limits.tileMemory}. */
    @Internal
    public WorldSettings maps() {
        if (maps == null) {
            maps = MapSettings.read(this, problems);
        }
        return maps;
    }

    /** How far the game may rewind itself: the setting {@code limits.rewind}, which is in seconds. */
    @Internal
    public int ticksToRewind() {
        return whole("limits.rewind", 0, 0, 600) * tickRate();
    }

    /** How many ticks make a second. */
    public int tickRate() {
        return whole("tickRate", 60, 1, 1000);
    }

    /**
     * Any setting, a game's own too, as a Boolean, Integer, Long, Double, String, Color, enum, record, List or Map. A dot
     * leads into a table, as in {@code limits.work}.
     */
    public <T> T get(String name, Class<T> type, T otherwise) {
        try {
            Object value = JavaValues.toJava(find(name), type, "the setting " + Wording.quote(name));
            return value == null ? otherwise : type.cast(value);
        } catch (IllegalArgumentException e) {
            problems.error("bad-setting", location(name), String.valueOf(e.getMessage()));
            return otherwise;
        }
    }

    /** A whole number within bounds. */
    @Internal
    public int whole(String name, int otherwise, int least, int most) {
        int value = get(name, Integer.class, otherwise);
        if (value >= least && value <= most) {
            return value;
        }
        problems.error(
                "bad-setting",
                location(name),
                "the setting " + Wording.quote(name) + " must be from " + least + " to " + most + ", but is "
                        + PropertyConverter.describe(value));
        return otherwise;
    }

    /** The settings that the file gives. */
    @Internal
    public Set<String> names() {
        return Set.copyOf(values.keySet());
    }

    /** Where a setting is written. */
    @Internal
    public Location location(String name) {
        return locations.apply(name);
    }

    private long steps(String name, long otherwise) {
        double steps = get(name, Double.class, (double) otherwise);
        if (steps >= FEWEST_STEPS) {
            return (long) Math.min(steps, MOST_STEPS);
        }
        problems.error(
                "bad-setting",
                location(name),
                "the setting " + Wording.quote(name) + " must be at least " + FEWEST_STEPS + " steps, but is "
                        + PropertyConverter.describe(steps));
        return otherwise;
    }

    private @Nullable Object find(String name) {
        Object value = values;
        for (String key : name.split("\\.")) {
            value = value instanceof Map<?, ?> table ? table.get(key) : null;
        }
        return value;
    }
}
