package dev.tilewright.game.internal.console;

import dev.tilewright.game.Game;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.property.PropertyType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The command {@code spawn TYPE [name] [key=value…] [@X,Y]}, which puts the new entity's middle at the point. */
final class SpawnCommand {
    static final String USAGE = "spawn TYPE [name] [key=value…]";

    /** What can be given beside a type's properties. */
    static final List<String> PLACEMENT = List.of("x", "y", "width", "height", "name", "layer", "persistent");

    private static final Pattern POINT = Pattern.compile("@(-?\\d+(?:\\.\\d+)?),(-?\\d+(?:\\.\\d+)?)");
    private static final Pattern SETTING = Pattern.compile("(?s)(\"[^\"]*\"|[^\"'=]+)=(.*)");

    private final Game game;
    private final TypeDefinition type;
    private final Map<String, PropertyType> declared = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private final StringBuilder remarks = new StringBuilder();
    private @Nullable Point middle;

    SpawnCommand(Game game, List<String> words) {
        if (words.isEmpty() || words.get(0).startsWith("@")) {
            throw new IllegalArgumentException("write " + USAGE + "; \"types\" lists the types");
        }
        this.game = game;
        String name = CommandTokenizer.unquoted(words.get(0));
        type = game.registry()
                .find(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no type " + Wording.quote(name)
                        + game.registry().suggestionFor(name)));
        declared.put("name", PropertyType.Plain.STRING);
        declared.put("layer", PropertyType.Plain.STRING);
        type.properties().forEach(property -> declared.put(property.name(), property.type()));
        words.subList(1, words.size()).forEach(this::take);
    }

    String spawn() {
        if (middle != null) {
            Tile tile = Simulation.of(game.world()).map().defaults.tileOf(type);
            values.putIfAbsent("x", middle.x() - size("width", tile == null ? 0 : tile.width()) / 2);
            values.putIfAbsent("y", middle.y() - size("height", tile == null ? 0 : tile.height()) / 2);
        }
        return game.world().spawn(type.name(), values).toString() + remarks;
    }

    private void take(String word) {
        Matcher point = POINT.matcher(word);
        Matcher setting = SETTING.matcher(word);
        if (point.matches()) {
            // The console adds the pointer's at the end, so one that was typed wins.
            if (middle == null) {
                middle = new Point(Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2)));
            }
        } else if (setting.matches()) {
            String key = CommandTokenizer.unquoted(setting.group(1));
            values.put(key, new Literals(game).read(setting.group(2), declared.get(key), null));
            if (!declared.containsKey(key) && !PLACEMENT.contains(key)) {
                remarks.append("\n" + type.name() + " declares no property " + Wording.quote(key))
                        .append(Wording.didYouMean(key, declared.keySet()));
            }
        } else if (values.putIfAbsent("name", CommandTokenizer.unquoted(word)) != null) {
            throw new IllegalArgumentException(Wording.quote(word)
                    + " is neither key=value nor the first name; put quotes around text with spaces");
        }
    }

    private double size(String key, double otherwise) {
        return values.get(key) instanceof Number given ? given.doubleValue() : otherwise;
    }
}
