package dev.tilewright.world.internal.text;

import dev.tilewright.tiled.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads tags in square brackets, as Yarn writes them: {@code [b]bold[/b]}, {@code [color=red]}, {@code [pause=500/]}.
 * It refuses nothing. What is no tag shows as it is written, so that "[Locked] Go in" needs no escape.
 */
public final class Markup {
    private static final int LONGEST_TAG = 300;
    private static final int DEEPEST = 32;
    private static final double LONGEST_PAUSE = 60;
    private static final String VALUE = "(?:\"[^\"]*+\"|(?:[^\\s\\[\\]\\\\/\"]|/(?!\\s*]))++)";
    private static final Pattern ATTRIBUTE = Pattern.compile("([\\p{L}_][\\p{L}\\w]*+)(?:\\s*=\\s*(" + VALUE + "))?");
    private static final Pattern OPENING = Pattern.compile("\\[\\s*((?:" + ATTRIBUTE.pattern() + "\\s*+)++)(/?)\\s*]");
    private static final Pattern CLOSING = Pattern.compile("\\[\\s*/\\s*([\\p{L}\\w]*+)\\s*]");
    private static final Map<String, Integer> EFFECTS = Map.of(
            "b",
            SpanStyle.BOLD,
            "i",
            SpanStyle.ITALIC,
            "u",
            SpanStyle.UNDERLINE,
            "wave",
            SpanStyle.WAVE,
            "shake",
            SpanStyle.SHAKE);
    private static final Map<String, Integer> COLORS = Map.of(
            "red",
            0xffff6b6b,
            "orange",
            0xffffa24c,
            "yellow",
            0xffffe066,
            "green",
            0xff7be07b,
            "blue",
            0xff6bb5ff,
            "purple",
            0xffc792ff,
            "pink",
            0xffff9ecb,
            "gray",
            0xffa0a0a8,
            "white",
            0xffffffff,
            "black",
            0xff000000);

    private final String source;
    private final UnaryOperator<String> buttonLabels;
    private final List<RichText.Span> spans = new ArrayList<>();
    private final List<RichText.Pause> pauses = new ArrayList<>();
    private final List<OpenTag> open = new ArrayList<>();
    private final StringBuilder pending = new StringBuilder();
    private final Map<String, Integer> lastClosings = new HashMap<>();
    private int length;
    private int at;

    private record OpenTag(String name, Color color) {}

    private Markup(String source, UnaryOperator<String> buttonLabels) {
        this.source = source;
        this.buttonLabels = buttonLabels;
    }

    /** The function names the button that works an action. */
    public static RichText parse(String source, UnaryOperator<String> buttonLabels) {
        return source.indexOf('[') < 0 && source.indexOf('\\') < 0
                ? RichText.plain(source)
                : new Markup(source, buttonLabels).read();
    }

    /** Markup that shows just this text, whatever comes after it. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            if (isEscapable(sign) && (sign != '\\' || i + 1 == text.length() || isEscapable(text.charAt(i + 1)))) {
                escaped.append('\\');
            }
            escaped.append(sign);
        }
        return escaped.length() == text.length() ? text : escaped.toString();
    }

    /** Adds a value to markup, so that neither it nor a bracket or backslash just before it begins anything. */
    public static void appendValue(StringBuilder markup, String value) {
        int end = markup.length();
        while (end > 0 && (markup.charAt(end - 1) == '/' || markup.charAt(end - 1) == ' ')) {
            end--;
        }
        if (end > 0 && markup.charAt(end - 1) == '[' && !isEscaped(markup, end - 1)) {
            markup.insert(end - 1, '\\');
        } else if (isEscaped(markup, markup.length())) {
            markup.append('\\');
        }
        markup.append(escape(value));
    }

    private static boolean isEscaped(CharSequence markup, int index) {
        int from = index;
        while (from > 0 && markup.charAt(from - 1) == '\\') {
            from--;
        }
        return (index - from) % 2 == 1;
    }

    private static boolean isEscapable(char sign) {
        return sign == '[' || sign == ']' || sign == '\\';
    }

    private RichText read() {
        for (Matcher closing = CLOSING.matcher(source); closing.find(); ) {
            if (!isEscaped(source, closing.start())) {
                lastClosings.put(closing.group(1), closing.start());
            }
        }
        while (at < source.length()) {
            char sign = source.charAt(at);
            if (sign == '\\' && at + 1 < source.length() && isEscapable(source.charAt(at + 1))) {
                pending.append(source.charAt(at + 1));
                at += 2;
            } else if (sign != '[' || !(readClosing() || readOpening())) {
                pending.append(source.charAt(at++));
            }
        }
        endSpan();
        return new RichText(spans, pauses);
    }

    private boolean readClosing() {
        Matcher tag = here(CLOSING);
        if (!tag.lookingAt()) {
            return false;
        }
        String name = tag.group(1);
        int index = open.size() - 1;
        while (index >= 0 && !name.isEmpty() && !open.get(index).name.equals(name)) {
            index--;
        }
        if (index < 0) {
            return false;
        }
        endSpan();
        open.subList(name.isEmpty() ? 0 : index, index + 1).clear();
        at = tag.end();
        return true;
    }

    private boolean readOpening() {
        Matcher tag = here(OPENING);
        if (!tag.lookingAt()) {
            return false;
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        for (Matcher pair = ATTRIBUTE.matcher(tag.group(1)); pair.find(); ) {
            attributes.putIfAbsent(
                    pair.group(1), Objects.toString(pair.group(2), "").replace("\"", ""));
        }
        String name = attributes.keySet().iterator().next();
        int start = at;
        at = tag.end();
        boolean understood = tag.group(4).isEmpty() ? begin(name, attributes) : insert(name, attributes, start);
        at = understood ? at : start;
        return understood;
    }

    /** A pair that is not the engine's may mean something to another tool, and shows as nothing. */
    private boolean begin(String name, Map<String, String> attributes) {
        if (name.equals("nomarkup")) {
            int end = source.indexOf("[/nomarkup]", at);
            pending.append(source, at, end < 0 ? source.length() : end);
            at = end < 0 ? source.length() : end + "[/nomarkup]".length();
            return true;
        }
        Color color = name.equals("color") ? colorOf(attributes.getOrDefault(name, "")) : Color.UNSET;
        boolean known = color.isSet() || (EFFECTS.containsKey(name) && attributes.size() == 1);
        if (open.size() == DEEPEST || !(known || lastClosings.getOrDefault(name, -1) >= at)) {
            return false;
        }
        endSpan();
        open.add(new OpenTag(name, color));
        return true;
    }

    private boolean insert(String name, Map<String, String> attributes, int start) {
        String value = attributes.getOrDefault(name, "");
        if (name.equals("action")) {
            pending.append(buttonLabels.apply(value));
        } else if (name.equals("icon") && !value.isEmpty()) {
            endSpan();
            int size = whole(attributes.get("size"), attributes.containsKey("frame") ? 16 : 0);
            add(String.valueOf(RichText.ICON), new SpanStyle.Icon(value, whole(attributes.get("frame"), 0), size));
        } else {
            if (name.equals("pause")) {
                pauses.add(new RichText.Pause(
                        length + pending.length(), Math.min(LONGEST_PAUSE, whole(value, 500) / 1000.0)));
            }
            // As in Yarn, a tag between two spaces leaves one.
            boolean afterSpace = start == 0 || source.charAt(start - 1) == ' ';
            at += afterSpace && source.startsWith(" ", at) && !"false".equals(attributes.get("trimwhitespace")) ? 1 : 0;
        }
        return true;
    }

    private Matcher here(Pattern pattern) {
        return pattern.matcher(source).region(at, Math.min(source.length(), at + LONGEST_TAG));
    }

    private void endSpan() {
        if (!pending.isEmpty()) {
            add(pending.toString(), null);
            pending.setLength(0);
        }
    }

    private void add(String text, SpanStyle.@Nullable Icon icon) {
        Color color = Color.UNSET;
        int effects = 0;
        for (OpenTag tag : open) {
            color = tag.color.isSet() ? tag.color : color;
            effects |= EFFECTS.getOrDefault(tag.name, 0);
        }
        spans.add(new RichText.Span(text, new SpanStyle(color, effects, icon)));
        length += text.length();
    }

    private static Color colorOf(String name) {
        Integer named = COLORS.get(name.toLowerCase(Locale.ROOT).replace("grey", "gray"));
        return named != null ? Color.of(named) : Color.parse(name).orElse(Color.UNSET);
    }

    private static int whole(@Nullable String text, int otherwise) {
        return text != null && text.matches("\\d{1,6}") ? Integer.parseInt(text) : otherwise;
    }
}
