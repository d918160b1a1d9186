package dev.tilewright.game.internal.save;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.problem.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Which game a save or a replay was made with: its title, its version and those of its mods. */
public record GameVersion(String title, String version, Map<String, String> mods) {
    public static GameVersion of(Game game) {
        return new GameVersion(
                game.settings().title(),
                game.settings().version(),
                new TreeMap<>(game.mods().versions()));
    }

    public static GameVersion read(Node written) {
        Node listed = written.node("mods");
        Map<String, String> mods = new TreeMap<>();
        for (int i = 0; i < listed.size(); i++) {
            mods.put(listed.name(i), listed.as(listed.value(i), String.class, "mods"));
        }
        return new GameVersion(written.text("title"), written.text("version"), mods);
    }

    public static String ofEngine() {
        return Objects.requireNonNullElse(Game.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    public Node write() {
        Node listed = new Node();
        mods.forEach(listed::add);
        return Node.of("title", title).add("version", version).addIfAny("mods", listed);
    }

    /** Phrases that say how this one differs from the game as it is now. */
    public List<String> differencesFrom(GameVersion now) {
        List<String> differences = new ArrayList<>();
        if (!version.equals(now.version)) {
            differences.add("version " + Wording.quote(version) + " of the game, not " + Wording.quote(now.version));
        }
        Set<String> ids = new TreeSet<>(mods.keySet());
        ids.addAll(now.mods.keySet());
        for (String id : ids) {
            String was = mods.get(id);
            String is = now.mods.get(id);
            if (was == null) {
                differences.add("no mod " + Wording.quote(id));
            } else if (!was.equals(is)) {
                differences.add("version " + Wording.quote(was) + " of the mod " + Wording.quote(id)
                        + (is == null ? ", which is missing" : ", not " + Wording.quote(is)));
            }
        }
        return differences;
    }
}
