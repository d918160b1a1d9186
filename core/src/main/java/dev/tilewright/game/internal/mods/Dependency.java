package dev.tilewright.game.internal.mods;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Another mod that a mod loads after.
 *
 * @param range conditions that its version must all meet, as in {@code >= 1.2 < 2}; empty for any
 * @param optional whether the mod does without it
 */
public record Dependency(String id, String range, boolean optional, Location location) {
    private static final Pattern CONDITION = Pattern.compile("\\G[\\s,]*(>=|<=|==|>|<|=)?\\s*([^\\s,<>=]+)");

    /** The range begins at a comparison, or at a word that starts with a digit. */
    private static final Pattern RANGE = Pattern.compile("[<>=~^]|(?<=\\s)\\d");

    /** Reads an id with or without a range behind it. */
    static Dependency parse(String text, boolean optional, Location location) {
        Matcher range = RANGE.matcher(text.strip());
        int split = range.find() ? range.start() : text.strip().length();
        return of(text.strip().substring(0, split), text.strip().substring(split), optional, location);
    }

    static Dependency of(String id, String range, boolean optional, Location location) {
        Dependency dependency =
                new Dependency(id.strip(), range.strip().equals("*") ? "" : range.strip(), optional, location);
        Matcher condition = CONDITION.matcher(dependency.range);
        int end = 0;
        while (condition.find() && Version.parse(condition.group(2)).isPresent()) {
            end = condition.end();
        }
        if (dependency.id.isEmpty() || end < dependency.range.length()) {
            throw new ProblemException(
                    "bad-mod",
                    location,
                    Wording.quote(dependency.toString())
                            + " is no dependency; write an id and any versions, as in \"other >= 1.2 < 2\"");
        }
        return dependency;
    }

    boolean accepts(Version version) {
        Matcher condition = CONDITION.matcher(range);
        boolean accepted = true;
        while (accepted && condition.find()) {
            Version bound = Version.parse(condition.group(2)).orElseThrow();
            int order = version.compare(bound);
            accepted = switch (condition.group(1) == null ? "" : condition.group(1)) {
                case ">=" -> order >= 0;
                case ">" -> order > 0;
                case "<=" -> order <= 0;
                case "<" -> order < 0;
                case "=", "==" -> order == 0;
                default -> version.isWithin(bound);
            };
        }
        return accepted;
    }

    @Override
    public String toString() {
        return (id + " " + range).strip();
    }
}
