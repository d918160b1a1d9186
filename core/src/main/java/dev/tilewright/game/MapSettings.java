package dev.tilewright.game;

import dev.tilewright.Difference;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.sim.WorldSettings;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.internal.types.ReservedProperties;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the settings on maps. A game of 0.1 may have settings of its own by these names, so they are not read there. */
final class MapSettings {
    private static final List<String> PLAYERS = List.of("player", "hero");
    private static final int TILE_MEGABYTES = 64;

    private MapSettings() {}

    static WorldSettings read(Settings settings, Problems problems) {
        long tileMemory = (long) settings.whole("limits.tileMemory", TILE_MEGABYTES, 1, 1 << 20) << 20;
        if (!settings.release().has(Difference.LIVING_WORLD)) {
            return new WorldSettings(false, PLAYERS, ReservedProperties.USUAL, tileMemory);
        }
        String player = settings.get("player", String.class, "");
        return new WorldSettings(
                settings.get("seamless", Boolean.class, false),
                player.isEmpty() ? PLAYERS : List.of(player),
                reserved(settings, problems),
                tileMemory);
    }

    private static ReservedProperties reserved(Settings settings, Problems problems) {
        Map<String, String> renamed = new TreeMap<>();
        Map<?, ?> given = settings.get("reserved", Map.class, Map.of());
        given.forEach((key, value) -> {
            String name = String.valueOf(key);
            if (!ReservedProperties.NAMES.contains(name)) {
                problems.error(
                        "bad-setting",
                        settings.location("reserved." + name),
                        Wording.quote(name) + " is no reserved property"
                                + Wording.didYouMean(name, ReservedProperties.NAMES));
            } else if (value instanceof String || Boolean.FALSE.equals(value)) {
                renamed.put(name, value instanceof String theirs ? theirs : "");
            } else {
                problems.error(
                        "bad-setting",
                        settings.location("reserved." + name),
                        "the setting " + Wording.quote("reserved." + name) + " must be another name or false, but is "
                                + PropertyConverter.describe(value));
            }
        });
        return new ReservedProperties(renamed);
    }
}
