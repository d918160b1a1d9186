package dev.tilewright.lua.library.pattern;

/** An immutable set of bytes: what one character of a pattern may match. Classes are those of the C locale. */
final class ByteSet {
    static final ByteSet NONE = new ByteSet(0, 0, 0, 0);
    static final ByteSet ALL = NONE.complement();

    private static final ByteSet LOWER = range('a', 'z');
    private static final ByteSet UPPER = range('A', 'Z');
    private static final ByteSet DIGITS = range('0', '9');
    private static final ByteSet LETTERS = LOWER.union(UPPER);
    private static final ByteSet ALPHANUMERIC = LETTERS.union(DIGITS);
    private static final ByteSet VISIBLE = range('!', '~');
    private static final ByteSet CONTROL = range(0, 31).union(of(127));
    private static final ByteSet SPACE = range('\t', '\r').union(of(' '));
    private static final ByteSet HEXADECIMAL = DIGITS.union(range('a', 'f')).union(range('A', 'F'));
    private static final ByteSet PUNCTUATION =
            VISIBLE.complement().union(ALPHANUMERIC).complement();

    private final long[] words;

    private ByteSet(long... words) {
        this.words = words;
    }

    static ByteSet of(int character) {
        return range(character, character);
    }

    static ByteSet range(int first, int last) {
        long[] words = new long[4];
        for (int word = first >> 6; word <= last >> 6; word++) {
            long fromFirst = word == first >> 6 ? -1L << first : -1L;
            long upToLast = word == last >> 6 ? -1L >>> (63 - (last & 63)) : -1L;
            words[word] = fromFirst & upToLast;
        }
        return new ByteSet(words);
    }

    /** What the character stands for after a {@code %}: a class, a class's complement, or itself. */
    static ByteSet escaped(int character) {
        boolean capital = UPPER.contains((byte) character);
        ByteSet named =
                switch (capital ? character + ('a' - 'A') : character) {
                    case 'a' -> LETTERS;
                    case 'c' -> CONTROL;
                    case 'd' -> DIGITS;
                    case 'g' -> VISIBLE;
                    case 'l' -> LOWER;
                    case 'p' -> PUNCTUATION;
                    case 's' -> SPACE;
                    case 'u' -> UPPER;
                    case 'w' -> ALPHANUMERIC;
                    case 'x' -> HEXADECIMAL;
                    case 'z' -> of(0);
                    default -> null;
                };
        if (named == null) {
            return of(character);
        }
        return capital ? named.complement() : named;
    }

    boolean contains(byte character) {
        return (words[(character >> 6) & 3] & (1L << character)) != 0;
    }

    boolean overlaps(ByteSet other) {
        long[] others = other.words;
        return ((words[0] & others[0]) | (words[1] & others[1]) | (words[2] & others[2]) | (words[3] & others[3])) != 0;
    }

    ByteSet union(ByteSet other) {
        long[] others = other.words;
        return new ByteSet(words[0] | others[0], words[1] | others[1], words[2] | others[2], words[3] | others[3]);
    }

    ByteSet complement() {
        return new ByteSet(~words[0], ~words[1], ~words[2], ~words[3]);
    }
}
