package dev.tilewright.check.internal.passes;

import dev.tilewright.problem.Wording;
import dev.tilewright.world.TypeNames;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Tells a misspelt name from another word, where any name is allowed and so only a close likeness is suspect. */
final class Slips {
    private static final int SHORT = 4;
    private static final int LONG = 8;

    private Slips() {}

    /** The known name that this one is a slip for: {@code sped} for {@code speed}, but not {@code food} for {@code mood}. */
    static Optional<String> meantBy(String name, Collection<String> known) {
        if (known.contains(name)) {
            return Optional.empty();
        }
        return Wording.nearest(
                name, known.stream().filter(other -> isSlip(name, other)).toList(), name.length() + LONG);
    }

    /** Whether they differ only in letter case, in separators, or by two neighbours that have changed places. */
    static boolean isJumbled(String name, String other) {
        String a = TypeNames.key(name);
        String b = TypeNames.key(other);
        return a.equals(b) || (a.length() >= SHORT - 1 && sorted(a).equals(sorted(b)) && isWithin(a, b, 1));
    }

    private static boolean isSlip(String name, String other) {
        if (isJumbled(name, other)) {
            return true;
        }
        String a = TypeNames.key(name);
        String b = TypeNames.key(other);
        if (a.length() > 2
                && b.length() > 1
                && a.replaceFirst("(\\p{L})\\1", "$1").equals(b)) {
            return true; // A key was struck twice.
        }
        int longer = Math.max(a.length(), b.length());
        return longer >= SHORT
                && Math.min(a.length(), b.length()) > 0
                && (a.charAt(0) == b.charAt(0)
                        || (longer > SHORT && b.substring(1).equals(a)))
                && isWithin(a, b, Math.min(a.length(), b.length()) >= LONG && !arePartners(name, other) ? 2 : 1)
                && !stem(name).equals(stem(other));
    }

    /** Names such as {@code minSpeed} and {@code maxSpeed}. */
    private static boolean arePartners(String name, String other) {
        return name.replace("min", "max")
                .replace("Min", "Max")
                .equals(other.replace("min", "max").replace("Min", "Max"));
    }

    /** Without what tells {@code speedX} from {@code speedY}, and {@code speed2} from {@code speed}. */
    private static String stem(String name) {
        return name.replaceFirst("(?:[ _]?\\d+|(?<=[a-z])[A-Z]|_[a-z])$", "");
    }

    private static boolean isWithin(String a, String b, int slips) {
        return Wording.nearest(a, List.of(b), slips).isPresent();
    }

    private static String sorted(String word) {
        char[] letters = word.toCharArray();
        Arrays.sort(letters);
        return new String(letters);
    }
}
