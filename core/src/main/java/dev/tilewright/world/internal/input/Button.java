package dev.tilewright.world.internal.input;

import dev.tilewright.problem.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A key, a mouse button, or a button or stick direction of a pad.
 *
 * @param name as in {@code space}, {@code mouse:left} or {@code pad:a}
 * @param player whose key it is, from 1; a pad's button is that of whoever holds the pad
 */
public record Button(String name, int player) {
    public static final int MOST_PLAYERS = 8;

    /** Begins the name of a key that has no other, before the number that the system gives it. */
    public static final String SCANCODE = "scancode-";

    /** Every name there is, but for those of {@link #SCANCODE}. */
    public static final List<String> NAMES = names();

    private static final Map<String, String> ALIASES =
            Map.of("esc", "escape", "return", "enter", "control", "ctrl", "spacebar", "space", "del", "delete");

    /**
     * Reads a name in any letter case, with {@code 2:} before it for the second player.
     *
     * @throws IllegalArgumentException if there is no such button
     */
    public static Button parse(String text) {
        String written = text.strip().toLowerCase(Locale.ROOT);
        boolean owned = written.length() > 2 && written.charAt(1) == ':' && Character.isDigit(written.charAt(0));
        int player = owned ? written.charAt(0) - '0' : 1;
        String name = owned ? written.substring(2) : written;
        name = ALIASES.getOrDefault(name, name);
        if (!NAMES.contains(name) && !name.matches(SCANCODE + "[1-9]\\d{0,3}")) {
            throw new IllegalArgumentException(
                    "there is no key or button " + Wording.quote(name) + Wording.didYouMean(name, NAMES));
        }
        if (player < 1 || player > MOST_PLAYERS || (owned && name.startsWith("pad:"))) {
            throw new IllegalArgumentException(Wording.quote(text) + " cannot be: a key may belong to player 1 to "
                    + MOST_PLAYERS + ", and a pad belongs to whoever holds it");
        }
        return new Button(name, player);
    }

    public boolean isPad() {
        return name.startsWith("pad:");
    }

    /** Whether a button of a device is this one; {@code shift} stands for both shift keys. */
    public boolean matches(String real) {
        return name.equals(real) || (isModifier(name) && real.length() == name.length() + 1 && real.endsWith(name));
    }

    /** What a player reads, such as {@code Space} or {@code Pad A}. */
    public String label() {
        String spelled = isModifier(name.substring(1))
                ? (name.startsWith("l") ? "left " : "right ") + name.substring(1)
                : name.replace("rstick", "right stick").replace("pad:stick", "stick");
        List<String> words = new ArrayList<>();
        for (String word : spelled.split("[-: ]", -1)) {
            words.add(word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
        }
        return String.join(" ", words);
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return player == 1 ? name : player + ":" + name;
    }

    private static boolean isModifier(String name) {
        return name.equals("shift") || name.equals("ctrl") || name.equals("alt");
    }

    private static List<String> names() {
        List<String> names = new ArrayList<>();
        add(names, "", "a b c d e f g h i j k l m n o p q r s t u v w x y z 0 1 2 3 4 5 6 7 8 9");
        add(names, "f", "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24");
        add(names, "", "left right up down space enter escape tab backspace delete insert home end pageup pagedown");
        add(names, "", "shift lshift rshift ctrl lctrl rctrl alt lalt ralt capslock pause");
        add(names, "", "super menu printscreen scrolllock numlock world1 world2");
        add(names, "", "comma period minus equals slash backslash semicolon apostrophe grave leftbracket rightbracket");
        add(names, "numpad", "0 1 2 3 4 5 6 7 8 9 -plus -minus -times -divide -dot -enter -equals");
        add(names, "mouse:", "left right middle back forward wheel-up wheel-down");
        add(names, "pad:", "a b x y start back l1 r1 l2 r2 l3 r3 left right up down");
        add(names, "pad:stick-", "left right up down");
        add(names, "pad:rstick-", "left right up down");
        return List.copyOf(names);
    }

    private static void add(List<String> names, String prefix, String words) {
        for (String word : words.split(" ", -1)) {
            names.add(prefix.concat(word));
        }
    }
}
