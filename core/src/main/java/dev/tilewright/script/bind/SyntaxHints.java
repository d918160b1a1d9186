package dev.tilewright.script.bind;

import java.util.List;

/** Explains the syntax errors that come from the habits of other languages. The runtime keeps Lua's own words for them. */
final class SyntaxHints {
    private static final List<Hint> HINTS = List.of(
            new Hint(".* near '!'", "Lua writes != as ~=, and ! as not"),
            new Hint(".* near '[&|]'", "Lua writes && as and, and || as or"),
            new Hint("syntax error near '[-+*]'", "Lua has no += or ++, so write x = x + 1"),
            new Hint(
                    "unexpected symbol near '/'",
                    "a comment begins with --, and a whole division is math.floor(a / b)"),
            new Hint("'(then|do)' expected near '='", "a comparison is written =="));

    private record Hint(String reason, String advice) {}

    private SyntaxHints() {}

    /** The reason for a syntax error, with advice after it if there is any. */
    static String explain(String reason) {
        return HINTS.stream()
                .filter(hint -> reason.matches(hint.reason))
                .map(hint -> reason + "; " + hint.advice)
                .findFirst()
                .orElse(reason);
    }
}
