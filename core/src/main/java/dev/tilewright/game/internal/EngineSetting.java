package dev.tilewright.game.internal;

import dev.tilewright.Release;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.types.PropertyConverter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the setting {@code engine}: the release that a game is written for. */
public final class EngineSetting {
    /** A third number is a patch, which changes no game. */
    private static final Pattern VERSION = Pattern.compile("[vV]?(\\d{1,9})\\.(\\d{1,9})(\\.\\d+)?");

    private EngineSetting() {}

    /**
     * The release that a value names, and otherwise 0.1. A game of 0.1 may have a setting of its own by this name, so
     * other values are no error, and a table is not even doubted.
     *
     * @throws ProblemException if it is later than this engine
     */
    public static Release read(@Nullable Object value, Location location, Problems problems) {
        if (value == null || value instanceof Map || value instanceof List) {
            return Release.V0_1;
        }
        String written = value instanceof String text ? text.strip() : PropertyConverter.describe(value);
        int[] wanted = numbers(written);
        for (Release release : Release.values()) {
            if (Arrays.equals(wanted, numbers(release.toString()))) {
                return release;
            }
        }
        if (Arrays.compare(wanted, numbers(Release.LATEST.toString())) > 0) {
            throw new ProblemException(
                    "newer-engine",
                    location,
                    "the game is written for Tilewright " + written + ", and this is Tilewright " + Release.LATEST
                            + "; play it with " + written + " or later");
        }
        problems.warning(
                "bad-setting",
                location,
                "the setting \"engine\" must name a release, such as \"" + Release.LATEST + "\", but is "
                        + PropertyConverter.describe(value) + "; the game plays as one of " + Release.V0_1);
        return Release.V0_1;
    }

    /** The major and the minor number, or none. */
    private static int[] numbers(String version) {
        Matcher parts = VERSION.matcher(version);
        return parts.matches()
                ? new int[] {Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))}
                : new int[0];
    }
}
