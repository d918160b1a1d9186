package dev.tilewright.world.internal.yarn.syntax;

import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;

/** A place in one line of a Yarn file. */
final class LineScanner {
    private static final int COLUMNS_OF_A_TAB = 8;

    final YarnFile file;
    final int number;
    final String text;
    final int indent;

    /** Whether an empty line comes before it, which ends a group of options. */
    final boolean followsGap;

    int at;

    LineScanner(YarnFile file, int number, String written, boolean followsGap) {
        this.file = file;
        this.number = number;
        this.followsGap = followsGap;
        int start = 0;
        int columns = 0;
        for (; start < written.length() && isSpace(written.charAt(start)); start++) {
            columns += written.charAt(start) == '\t' ? COLUMNS_OF_A_TAB : 1;
        }
        indent = columns;
        text = written.substring(start).stripTrailing();
    }

    boolean hasMore() {
        return at < text.length();
    }

    /** The next character, or 0 at the end. */
    char peek() {
        return hasMore() ? text.charAt(at) : 0;
    }

    boolean isAt(String signs) {
        return text.startsWith(signs, at);
    }

    LineScanner skipSpaces() {
        while (hasMore() && isSpace(peek())) {
            at++;
        }
        return this;
    }

    /** Takes these signs, or this whole word, if it comes next after any spaces. */
    boolean take(String token) {
        int end = skipSpaces().at + token.length();
        boolean found =
                isAt(token) && !(isLetter(token.charAt(0)) && end < text.length() && isLetter(text.charAt(end)));
        at = found ? end : at;
        return found;
    }

    void expect(String token) {
        if (!take(token)) {
            throw expected(token);
        }
    }

    String name(String what) {
        int start = skipSpaces().at;
        while (hasMore() && isLetter(peek())) {
            at++;
        }
        if (at == start) {
            throw expected(what);
        }
        return text.substring(start, at);
    }

    /** The first word of the command that the line begins with, or the empty text. It moves nowhere. */
    String keyword() {
        int before = at;
        at = 0;
        String word = take("<<") && isLetter(skipSpaces().peek()) ? name("") : "";
        // As in <<set.alarm>>, where it is the name of an entity.
        word = peek() == '.' ? "" : word;
        at = before;
        return word;
    }

    /** Whether only a comment is left, or nothing. */
    boolean isAtEnd() {
        return !skipSpaces().hasMore() || isAt("//");
    }

    ProblemException expected(String what) {
        return mistake("expected " + what
                + (skipSpaces().hasMore() ? " before " + Wording.quote(text.substring(at)) : " before the line ends"));
    }

    ProblemException mistake(String message) {
        return file.mistake(number, message);
    }

    static boolean isLetter(char letter) {
        return letter == '_'
                || Character.isLetterOrDigit(letter)
                || (letter > 0x2FF && !isSpace(letter) && (letter < 0x2010 || letter > 0x205F));
    }

    static boolean isSpace(char letter) {
        return letter == '\t' || Character.isSpaceChar(letter);
    }
}
