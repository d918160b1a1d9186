package dev.tilewright.script.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the lines on which the keys of table constructors are written, which Lua itself forgets. A key is known by its
 * dotted path through the tables around it, and the empty path is the {@code entity} call or else the first table.
 */
final class KeyLines {
    private final String text;
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, Integer> assignments = new HashMap<>();
    private final Deque<String> tables = new ArrayDeque<>();
    private int at;
    private int line = 1;

    /** The name or string that was read last, and the path of the key whose value comes next. */
    private String word = "";

    private String key = "";

    private KeyLines(String text) {
        this.text = text;
    }

    static Map<String, Integer> of(String text) {
        KeyLines scanner = new KeyLines(text);
        boolean more = true;
        while (more && scanner.at < text.length()) {
            more = scanner.token();
        }
        scanner.assignments.forEach(scanner.lines::putIfAbsent);
        return scanner.lines;
    }

    /** Returns false at the end of the table of an {@code entity} call, after which nothing is asked for. */
    private boolean token() {
        char c = text.charAt(at);
        int start = at;
        if (text.startsWith("--", at)) {
            at += 2;
            if (!skipLongBracket()) {
                while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
                    at++;
                }
            }
        } else if (c == '"' || c == '\'') {
            skipString(c);
            word = text.substring(start + 1, Math.max(start + 1, at - 1));
        } else if (Character.isJavaIdentifierPart(c)) {
            while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
                at++;
            }
            word = text.substring(start, at);
        } else if (!skipLongBracket()) {
            advance();
            return symbol(c);
        }
        return true;
    }

    private boolean symbol(char c) {
        if (c == '=' && !word.isEmpty() && !text.startsWith("=", at)) {
            String around = tables.isEmpty() ? "" : tables.peek();
            key = around.isEmpty() ? word : around + "." + word;
            (tables.isEmpty() ? assignments : lines).putIfAbsent(key, line);
        } else if (c == '{') {
            if (tables.isEmpty() && word.equals("entity")) {
                lines.clear();
                lines.put("entity{", line);
            }
            lines.putIfAbsent("", line);
            tables.push(tables.isEmpty() ? "" : key);
        } else if (c == '}') {
            tables.poll();
            if (tables.isEmpty() && lines.containsKey("entity{")) {
                return false;
            }
        }
        if (!Character.isWhitespace(c) && c != ']' && c != '(') {
            word = "";
        }
        return true;
    }

    private void skipString(char quote) {
        at++;
        while (at < text.length() && text.charAt(at) != quote) {
            at += text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
            advance();
        }
        at = Math.min(text.length(), at + 1);
    }

    private boolean skipLongBracket() {
        int open = at + 1;
        while (text.startsWith("=", open)) {
            open++;
        }
        if (!text.startsWith("[", at) || !text.startsWith("[", open)) {
            return false;
        }
        String close = "]" + "=".repeat(open - at - 1) + "]";
        int end = text.indexOf(close, open);
        while (at < (end < 0 ? text.length() : end + close.length())) {
            advance();
        }
        return true;
    }

    private void advance() {
        char c = text.charAt(at++);
        line += c == '\n' || (c == '\r' && !text.startsWith("\n", at)) ? 1 : 0;
    }
}
