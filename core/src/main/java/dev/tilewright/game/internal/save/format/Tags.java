package dev.tilewright.game.internal.save.format;

/** The names that mark what JSON has no form for. A game's own key that begins with {@code $} gets a second one. */
public final class Tags {
    public static final String ENTITY = "$entity";
    public static final String SHARED = "$shared";
    public static final String NUMBER = "$number";
    public static final String PAIRS = "$pairs";

    // Among Lua's values.
    public static final String BYTES = "$bytes";
    public static final String BYTES_KEY = "$bytes:";
    public static final String LIST = "$list";
    public static final String METATABLE = "$metatable";
    public static final String ADDRESS = "$address";
    public static final String NAMED = "$named";
    public static final String CONSTANT = "$constant";
    public static final String JAVA = "$java";
    public static final String ORIGIN = "$origin";
    public static final String FUNCTION = "$function";
    public static final String CELL = "$cell";
    public static final String COROUTINE = "$coroutine";
    public static final String WRAP = "$wrap";
    public static final String LIBRARY = "$library";
    public static final String METHOD = "$method";
    public static final String ITERATOR = "$iterator";
    public static final String LOOP = "$loop";

    // Among Java's values.
    public static final String LUA = "$lua";

    /** A table that Java holds as it is, and not as a map or a list. */
    public static final String RAW = "$raw";

    public static final String CALLBACK = "$callback";
    public static final String TASK = "$task";
    public static final String KIND = "$kind";
    public static final String SERVICE = "$service";

    public static final String INT = "$int";
    public static final String LONG = "$long";
    public static final String FLOAT = "$float";
    public static final String COLOR = "$color";
    public static final String SET = "$set";

    /** In an archive, the place of a value among those that it shares with the game. */
    public static final String LIVE = "$live";

    private Tags() {}

    /** Whether the text can be a member's name as it is, for every reader of JSON. */
    public static boolean isPlain(String key) {
        for (int i = 0; i < key.length(); i++) {
            char c = key.charAt(i);
            if (c < ' ' || Character.isSurrogate(c) || c == '\uFFFD') {
                return false;
            }
        }
        return true;
    }

    public static String escape(String key) {
        return key.startsWith("$") ? "$" + key : key;
    }

    public static String unescape(String name) {
        return name.startsWith("$$") ? name.substring(1) : name;
    }

    public static Object ofNumber(double number) {
        return Double.isFinite(number)
                ? (Object) number
                : Node.of(NUMBER, Double.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf");
    }

    /** The value of a {@link #NUMBER} marker. */
    public static double numberOf(Node marker) {
        return switch (marker.text(NUMBER)) {
            case "inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            case "nan" -> Double.NaN;
            default -> throw marker.damage("a $number must be nan, inf or -inf");
        };
    }
}
