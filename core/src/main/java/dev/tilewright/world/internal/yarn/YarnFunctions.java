package dev.tilewright.world.internal.yarn;

import static dev.tilewright.world.internal.yarn.YarnValues.number;
import static dev.tilewright.world.internal.yarn.YarnValues.text;
import static java.util.Objects.requireNonNull;

import dev.tilewright.problem.Wording;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The functions that every story has. */
public final class YarnFunctions {
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\{0(?::([DFNP])(\\d?)|:([0#,.]{1,20}))?}", Pattern.CASE_INSENSITIVE);
    private static final Map<String, StandardFunction> ALL = table();

    private record StandardFunction(
            int arity, boolean takesNumbers, String result, BiFunction<YarnEvaluator, List<Object>, Object> code) {}

    private YarnFunctions() {}

    public static Set<String> names() {
        return ALL.keySet();
    }

    /** Whether its argument is the name of a node. */
    public static boolean takesNode(String name) {
        return name.equals("visited") || name.equals("visited_count") || name.equals("has_any_content");
    }

    /** Throws unless one of these functions takes so many arguments. */
    public static void checkArity(String name, int given) {
        int arity = requireNonNull(ALL.get(name)).arity;
        if (arity != given) {
            throw new IllegalArgumentException(
                    name + " takes " + Wording.counted(arity, "value") + ", but has " + given);
        }
    }

    static String resultOf(String name) {
        return ALL.containsKey(name) ? ALL.get(name).result : "";
    }

    static boolean takesNumbers(String name) {
        return ALL.containsKey(name) && ALL.get(name).takesNumbers;
    }

    static Object call(String name, List<Object> arguments, YarnEvaluator story) {
        checkArity(name, arguments.size());
        return requireNonNull(ALL.get(name)).code.apply(story, arguments);
    }

    private static Map<String, StandardFunction> table() {
        Map<String, StandardFunction> all = new HashMap<>();
        all.put("visited", ofAny(YarnTypes.BOOL, (story, node) -> story.visits(text(node)) > 0));
        all.put("visited_count", ofAny(YarnTypes.NUMBER, (story, node) -> (double) story.visits(text(node))));
        all.put("has_any_content", ofAny(YarnTypes.BOOL, (story, node) -> story.hasContent(text(node))));
        all.put("string", ofAny(YarnTypes.STRING, (story, value) -> text(value)));
        all.put("format_invariant", ofAny(YarnTypes.STRING, (story, value) -> text(value)));
        all.put("number", ofAny(YarnTypes.NUMBER, (story, value) -> toNumber(value)));
        all.put(
                "bool",
                ofAny(
                        YarnTypes.BOOL,
                        (story, value) ->
                                YarnValues.truth(value) && !text(value).equalsIgnoreCase("false")));
        all.put(
                "format",
                new StandardFunction(
                        2, false, YarnTypes.STRING, (story, given) -> format(text(given.get(0)), given.get(1))));
        all.put("random", ofNumbers(0, (story, given) -> story.random()));
        all.put("dice", ofNumbers(1, (story, given) -> 1 + Math.floor(story.random() * number(given.get(0)))));
        all.put(
                "random_range",
                ofNumbers(2, (story, given) -> number(given.get(0)) + Math.floor(story.random() * (span(given) + 1))));
        all.put(
                "random_range_float",
                ofNumbers(2, (story, given) -> number(given.get(0)) + story.random() * span(given)));
        all.put("min", binary(Math::min));
        all.put("max", binary(Math::max));
        all.put("round", unary(Math::rint));
        all.put("round_places", binary((x, places) -> new BigDecimal(x)
                .setScale((int) Math.max(0, Math.min(places, 15)), RoundingMode.HALF_EVEN)
                .doubleValue()));
        all.put("floor", unary(Math::floor));
        all.put("ceil", unary(Math::ceil));
        all.put("inc", unary(x -> Math.floor(x) + 1));
        all.put("dec", unary(x -> Math.ceil(x) - 1));
        all.put("decimal", unary(x -> x % 1));
        all.put("int", unary(x -> x - x % 1));
        return Map.copyOf(all);
    }

    private static StandardFunction ofAny(String result, BiFunction<YarnEvaluator, Object, Object> code) {
        return new StandardFunction(1, false, result, (story, given) -> code.apply(story, given.get(0)));
    }

    private static StandardFunction ofNumbers(int arity, BiFunction<YarnEvaluator, List<Object>, Object> code) {
        return new StandardFunction(arity, true, YarnTypes.NUMBER, code);
    }

    private static StandardFunction unary(DoubleUnaryOperator code) {
        return ofNumbers(1, (story, given) -> code.applyAsDouble(number(given.get(0))));
    }

    private static StandardFunction binary(DoubleBinaryOperator code) {
        return ofNumbers(2, (story, given) -> code.applyAsDouble(number(given.get(0)), number(given.get(1))));
    }

    private static double span(List<Object> range) {
        return Math.max(0, number(range.get(1)) - number(range.get(0)));
    }

    private static double toNumber(Object value) {
        if (value instanceof String text) {
            return number(YarnValues.ofWord(text.strip().replaceFirst("^0+(?=\\d)", "")));
        }
        return value instanceof Boolean truth ? (truth ? 1 : 0) : number(value);
    }

    /** The usual forms of .NET, in which Yarn's own are written: {0}, {0:F2}, {0:N0}, {0:D3}, {0:P0} and {0:0.00}. */
    private static String format(String pattern, Object value) {
        return PLACEHOLDER.matcher(pattern).replaceAll(found -> {
            String digits = found.group(3);
            if (found.group(1) != null) {
                int count = found.group(2).isEmpty() ? 2 : Integer.parseInt(found.group(2));
                String places = count == 0 ? "" : "." + "0".repeat(count);
                digits = switch (found.group(1).toUpperCase(Locale.ROOT)) {
                    case "D" -> "0".repeat(found.group(2).isEmpty() ? 1 : Math.max(1, count));
                    case "F" -> "0" + places;
                    case "N" -> "#,##0" + places;
                    default -> "0" + places + "%";
                };
            }
            return Matcher.quoteReplacement(
                    digits == null
                            ? text(value)
                            : new DecimalFormat(digits, DecimalFormatSymbols.getInstance(Locale.ROOT))
                                    .format(number(value)));
        });
    }
}
