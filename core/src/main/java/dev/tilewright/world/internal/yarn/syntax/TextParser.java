package dev.tilewright.world.internal.yarn.syntax;

import dev.tilewright.world.internal.yarn.syntax.YarnExpression.YarnLiteral;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.CommandWord;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.LineText;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.YarnCondition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the text of a line or an option with its condition and tags, or the words of a command. */
final class TextParser {
    private static final Pattern OUTER_SPACE = Pattern.compile("^\\h++|(?<!\\h)\\h++$");
    private static final Pattern MARKUP_SIGNS = Pattern.compile("[{}\\[\\]\\\\\"%]");

    /** A line of text, and when it may run. */
    record ParsedLine(LineText text, YarnCondition condition) {}

    private TextParser() {}

    /** An option is shown whole, so nothing of it is taken for a speaker. */
    static ParsedLine line(LineScanner line, boolean isOption) {
        StringBuilder text = new StringBuilder();
        Map<String, YarnExpression> values = new LinkedHashMap<>();
        int colon = isOption ? 0 : -1;
        boolean inTag = false;
        line.skipSpaces();
        while (line.hasMore() && !line.isAt("<<") && (inTag || !(line.isAt("//") || line.isAt("#")))) {
            char letter = line.text.charAt(line.at++);
            if (letter == '\\') {
                text.append(escaped(line));
            } else if (letter == '{') {
                text.append('{').append(value(line, values)).append('}');
            } else {
                inTag = letter == '[' ? line.text.indexOf(']', line.at) >= 0 : inTag && letter != ']';
                // Not as in 10:30.
                if (letter == ':' && colon < 0 && !inTag && !Character.isDigit(line.peek())) {
                    colon = text.length();
                }
                text.append(letter);
            }
        }
        YarnCondition condition = YarnCondition.ALWAYS;
        if (line.take("<<")) {
            condition = YarnExpressionParser.condition(line);
            line.expect(">>");
        }
        if (text.isEmpty()) {
            throw line.mistake("the line has no text; write \\# for a # at its start");
        }
        String speaker = colon > 0 ? trimmed(text.substring(0, colon)) : "";
        String said = trimmed(text.substring(colon > 0 ? colon + 1 : 0));
        return new ParsedLine(new LineText(speaker, said, values, tags(line)), condition);
    }

    /** Reads tags up to the end of the line. */
    static List<String> tags(LineScanner line) {
        List<String> tags = new ArrayList<>();
        while (!line.isAtEnd()) {
            if (!line.take("#")) {
                throw line.expected(tags.isEmpty() ? "the end of the line" : "a tag (write \\# for a # in text)");
            }
            int start = line.at;
            while (line.hasMore() && !LineScanner.isSpace(line.peek()) && !line.isAt("//") && !line.isAt("#")) {
                line.at++;
            }
            tags.add(line.text.substring(start, line.at));
        }
        return tags;
    }

    /** Words lie between spaces, or in quotes. They are parted now, so that a value stays one word whatever it holds. */
    static List<CommandWord> words(LineScanner line) {
        List<CommandWord> words = new ArrayList<>();
        while (!line.skipSpaces().isAt(">>")) {
            boolean quoted = line.take("\"");
            List<YarnExpression> parts = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            while (quoted ? !line.isAt("\"") : !line.isAt(">>") && !LineScanner.isSpace(line.peek())) {
                if (!line.hasMore()) {
                    throw line.expected(quoted ? "\"" : ">>");
                }
                char letter = line.text.charAt(line.at++);
                if (letter == '{') {
                    addText(parts, text);
                    parts.add(YarnExpressionParser.expression(line));
                    line.expect("}");
                } else {
                    text.append(letter == '\\' && line.hasMore() ? line.text.charAt(line.at++) : letter);
                }
            }
            line.at += quoted ? 1 : 0;
            boolean bare = !quoted && parts.isEmpty();
            addText(parts, text);
            if (quoted) {
                parts.add(new YarnLiteral(""));
            }
            words.add(new CommandWord(parts, bare));
        }
        if (words.isEmpty()) {
            throw line.mistake("the command is empty");
        }
        return words;
    }

    /** Also of the no-break space that French puts before a colon. */
    private static String trimmed(String text) {
        return OUTER_SPACE.matcher(text).replaceAll("");
    }

    private static void addText(List<YarnExpression> parts, StringBuilder text) {
        if (!text.isEmpty()) {
            parts.add(new YarnLiteral(text.toString()));
            text.setLength(0);
        }
    }

    /** The escapes of markup stay, for whoever shows the text. */
    private static String escaped(LineScanner line) {
        char letter = line.peek();
        if ("[]\\<>{}#/:".indexOf(letter) < 0) {
            return "\\\\";
        }
        line.at++;
        return ("[]\\".indexOf(letter) >= 0 ? "\\" : "") + letter;
    }

    /** Reads an expression, and gives the name by which translators see it: itself, less the signs of markup. */
    private static String value(LineScanner line, Map<String, YarnExpression> values) {
        int start = line.at;
        YarnExpression expression = YarnExpressionParser.expression(line);
        String name = line.text.substring(start, line.at).strip();
        line.expect("}");
        name = MARKUP_SIGNS.matcher(name).replaceAll("");
        while (name.isEmpty()
                || (values.containsKey(name) && !name.matches("\\$\\w+"))
                || line.text.contains("\\{" + name)) {
            name = "'" + name;
        }
        values.put(name, expression);
        return name;
    }
}
