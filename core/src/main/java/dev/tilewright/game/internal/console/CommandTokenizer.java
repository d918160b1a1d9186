package dev.tilewright.game.internal.console;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes a command apart at its spaces, but for those within quotes and brackets. */
public final class CommandTokenizer {
    /** A word that Lua would go on from, as in {@code spawn = 1} or {@code set(x)}, is no command. */
    private static final Pattern COMMAND = Pattern.compile("(?s)\\s*([a-z]+)(?:\\s*|\\s+([^\\s=(.:,{\\[].*))");

    private CommandTokenizer() {}

    /** The first word if the line could be a command, or else the empty text. */
    public static String command(String line) {
        Matcher matcher = COMMAND.matcher(line);
        return matcher.matches() ? matcher.group(1) : "";
    }

    /** What follows so many words. */
    public static String after(int words, String line) {
        String rest = line.strip();
        for (int i = 0; i < words; i++) {
            rest = rest.substring(endOfWord(rest)).strip();
        }
        return rest;
    }

    public static List<String> of(String line) {
        List<String> words = new ArrayList<>();
        for (String rest = line.strip(); !rest.isEmpty(); rest = after(1, rest)) {
            words.add(rest.substring(0, endOfWord(rest)));
        }
        return words;
    }

    /** A name without the quotes that hold its spaces together. */
    public static String unquoted(String word) {
        return word.matches("(?s)\".*\"|'.*'") ? word.substring(1, word.length() - 1) : word;
    }

    /** A name as one word. */
    public static String quoted(String name) {
        return name.contains(" ") ? '"' + name + '"' : name;
    }

    private static int endOfWord(String text) {
        int depth = 0;
        char quote = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quote != 0) {
                i += c == '\\' ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (c == '"' || (c == '\'' && (i == 0 || !Character.isLetter(text.charAt(i - 1))))) {
                quote = c;
            } else if ("({[".indexOf(c) >= 0) {
                depth++;
            } else if (")}]".indexOf(c) >= 0) {
                depth--;
            } else if (depth <= 0 && Character.isWhitespace(c)) {
                return i;
            }
        }
        return text.length();
    }
}
