package dev.tilewright.world.internal.ui;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Yarn's {@code [plural/]}, {@code [ordinal/]} and {@code [select/]}. They are resolved after translation and before
 * values are put in, so that each language has its own forms and a value stays text.
 */
public final class Plurals {
    private static final String PROPERTY =
            "([\\p{L}\\w]++)\\s*+=\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|(\\{[^}]*+}|[^\\s\\]/]++))";
    private static final Pattern PROPERTIES = Pattern.compile(PROPERTY);

    /** An escape is matched too, so that the bracket in it begins nothing. */
    private static final Pattern MARKER =
            Pattern.compile("\\\\.|\\[(plural|ordinal|select)((?:\\s++" + PROPERTY + "){1,50}+)\\s*+/\\s*+]");

    private Plurals() {}

    /** The text with each marker's form for these values. A marker with no form that fits stays as it is. */
    public static String resolve(String text, Map<String, String> values, String language) {
        return text.contains("value")
                ? MARKER.matcher(text).replaceAll(found -> Matcher.quoteReplacement(form(found, values, language)))
                : text;
    }

    private static String form(MatchResult marker, Map<String, String> values, String language) {
        if (marker.group(1) == null) {
            return marker.group();
        }
        Map<String, String> forms = new HashMap<>();
        PROPERTIES
                .matcher(marker.group(2))
                .results()
                .forEach(pair -> forms.put(
                        pair.group(1), pair.group(2) != null ? pair.group(2).replace("\\\"", "\"") : pair.group(3)));
        String written = forms.getOrDefault("value", "");
        forms.remove("value");
        String value = written.matches("\\{.*}")
                ? values.getOrDefault(written.substring(1, written.length() - 1), "")
                : written;
        String key = marker.group(1).equals("select")
                ? value
                : PluralRules.category(value, language, marker.group(1).equals("ordinal"));
        String form = forms.getOrDefault(
                key, key.matches("True|False") ? forms.get(key.equals("True") ? "true" : "false") : null);
        form = form != null ? form : forms.get("other");
        return form == null
                ? marker.group()
                : form.replaceAll("(?<!\\\\)%", Matcher.quoteReplacement(written))
                        .replaceAll("\\\\{1,2}%", "%");
    }
}
