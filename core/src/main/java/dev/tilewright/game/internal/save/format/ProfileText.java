package dev.tilewright.game.internal.save.format;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.world.internal.data.JsonValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A profile as JSON. Its sections are by owner: the empty text for the game, and each mod's id in lower case. */
public final class ProfileText {
    /** Raise it with any change that an older engine would misread, and keep a fixture of the new one. */
    static final int VERSION = 1;

    public static final String NEWER = "newer-profile";

    private static final String FORMAT = "tilewright profile";

    private ProfileText() {}

    /** The sections. It throws {@link ProblemException} for a damaged profile or a newer one. */
    public static Map<String, Map<Object, Object>> read(String text, String file) {
        Map<String, Map<Object, Object>> sections = new TreeMap<>();
        if (!(JsonValues.parse(text, file) instanceof Map<?, ?> all
                && FORMAT.equals(all.get("format"))
                && all.get("version") instanceof Double version)) {
            throw damaged(file);
        } else if (version > VERSION) {
            throw new ProblemException(
                    NEWER,
                    Location.of(file),
                    "the profile is from a newer Tilewright, in format " + JsonValues.numberText(version)
                            + "; it is left as it is, so update the game");
        } else if (all.get("mods") instanceof Map<?, ?> mods) {
            mods.forEach((id, section) -> sections.put(String.valueOf(id), section(section, file)));
            sections.put("", section(all.get("game"), file));
            return sections;
        }
        throw damaged(file);
    }

    public static String write(Map<String, Map<Object, Object>> sections) {
        Map<String, Object> mods = new TreeMap<>();
        sections.forEach((id, section) -> {
            if (!id.isEmpty() && !section.isEmpty()) {
                mods.put(id, withKeys(section, ProfileText::written));
            }
        });
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("format", FORMAT);
        all.put("version", VERSION);
        all.put("game", withKeys(sections.getOrDefault("", Map.of()), ProfileText::written));
        all.put("mods", mods);
        return JsonValues.write(all, true) + "\n";
    }

    private static Map<Object, Object> section(@Nullable Object value, String file) {
        if (value instanceof Map<?, ?> members) {
            return withKeys(members, ProfileText::meant);
        }
        throw damaged(file);
    }

    /** JSON's keys are text, so the number 3 is written [3], and a bracket that begins text is doubled. */
    private static Object written(Object key) {
        if (key instanceof Double number) {
            return "[" + JsonValues.numberText(number) + "]";
        }
        return key.toString().startsWith("[") ? "[" + key : key;
    }

    private static Object meant(Object key) {
        String text = key.toString();
        if (text.matches("\\[-?\\d+(\\.\\d+)?(E-?\\d+)?]")) {
            return Double.valueOf(text.substring(1, text.length() - 1));
        }
        return text.startsWith("[[") ? text.substring(1) : text;
    }

    private static Map<Object, Object> withKeys(Map<?, ?> members, UnaryOperator<Object> change) {
        Map<Object, Object> copy = new LinkedHashMap<>();
        members.forEach((key, value) -> {
            if (value != null) {
                copy.put(change.apply(key), changed(value, change));
            }
        });
        return copy;
    }

    private static Object changed(Object value, UnaryOperator<Object> change) {
        if (value instanceof List<?> items) {
            List<@Nullable Object> copy = new ArrayList<>();
            items.forEach(item -> copy.add(item == null ? null : changed(item, change)));
            return copy;
        }
        return value instanceof Map<?, ?> members ? withKeys(members, change) : value;
    }

    private static ProblemException damaged(String file) {
        return new ProblemException("damaged-profile", Location.of(file), "it is not laid out as a profile is");
    }
}
