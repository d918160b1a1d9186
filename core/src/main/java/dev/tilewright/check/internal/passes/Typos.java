package dev.tilewright.check.internal.passes;

import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a misspelt name from another word, where any name is allowed and so only a close likeness is suspect. */
final class Typos {
    private static final int SHORT = 4;
    private static final int LONG = 8;
    private static final Pattern SUFFIX = Pattern.compile("(?:[ _]?\\d+|(?<=[a-z])[A-Z]|_[a-z])$");

    private Typos() {}

    /** The known name that this one is a slip for: {@code sped} for {@code speed}, but not {@code food} for {@code mood}. */
    static Optional<String> meantBy(String name, Collection<String> known) {
        if (known.contains(name)) {
            return Optional.empty();
        }
        List<String> alike = new ArrayList<>();
        String key = TypeNames.key(name);
        for (String other : known) {
            String otherKey = TypeNames.key(other);
            if (keysAreJumbled(key, otherKey)
                    || isStutter(key, otherKey)
                    || (isClose(key, otherKey) && !areSiblings(name, other))) {
                alike.add(other);
            }
        }
        return alike.isEmpty() ? Optional.empty() : Wording.nearest(name, alike, name.length() + LONG);
    }

    /** Whether they differ only in letter case, in separators, or by two neighbours that have changed places. */
    static boolean isJumbled(String name, String other) {
        return keysAreJumbled(TypeNames.key(name), TypeNames.key(other));
    }

    private static boolean keysAreJumbled(String a, String b) {
        if (a.length() != b.length()) {
            return false;
        }
        int at = firstDifference(a, b);
        return at == a.length()
                || (a.length() > 2
                        && at + 1 < a.length()
                        && a.charAt(at) == b.charAt(at + 1)
                        && a.charAt(at + 1) == b.charAt(at)
                        && a.endsWith(b.substring(at + 2)));
    }

    /** Whether one letter was struck twice. */
    private static boolean isStutter(String a, String b) {
        int at = firstDifference(a, b);
        return a.length() == b.length() + 1
                && b.length() > 1
                && at > 0
                && Character.isLetter(a.charAt(at))
                && a.charAt(at) == a.charAt(at - 1)
                && a.endsWith(b.substring(at));
    }

    /** One slip is allowed, or two in a long name, but hardly any in the first letter. */
    private static boolean isClose(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int longer = Math.max(a.length(), b.length());
        int slips = shorter >= LONG ? 2 : 1;
        return longer >= SHORT
                && longer - shorter <= slips
                && (a.charAt(0) == b.charAt(0)
                        || (longer > SHORT && b.substring(1).equals(a)))
                && Wording.nearest(a, List.of(b), slips).isPresent();
    }

    private static boolean areSiblings(String name, String other) {
        return arePartners(name, other) || stem(name).equals(stem(other));
    }

    /** Names such as {@code minSpeed} and {@code maxSpeed}. */
    private static boolean arePartners(String name, String other) {
        return name.replace("min", "max")
                .replace("Min", "Max")
                .equals(other.replace("min", "max").replace("Min", "Max"));
    }

    /** Without what tells {@code speedX} from {@code speedY}, and {@code speed2} from {@code speed}. */
    private static String stem(String name) {
        return SUFFIX.matcher(name).replaceFirst("");
    }

    private static int firstDifference(String a, String b) {
        int at = 0;
        while (at < Math.min(a.length(), b.length()) && a.charAt(at) == b.charAt(at)) {
            at++;
        }
        return at;
    }
}
