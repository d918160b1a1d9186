package dev.tilewright.lua.library;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The items of C's {@code strftime} in the C locale. */
final class DateText {
    private final ZonedDateTime time;

    DateText(ZonedDateTime time) {
        this.time = time;
    }

    /** Whether the letter may follow the modifier {@code E} or {@code O}, which then changes nothing. */
    static boolean isModified(int modifier, int letter) {
        return (modifier == 'E' && "cCxXyY".indexOf(letter) >= 0)
                || (modifier == 'O' && "deHImMSuUVwWy".indexOf(letter) >= 0);
    }

    /** The text of the item {@code %letter}, or null if there is no such item. */
    @Nullable
    String item(int letter) {
        int weekday = time.getDayOfWeek().getValue();
        return switch (letter) {
            case 'a' -> name(time.getDayOfWeek()).substring(0, 3);
            case 'A' -> name(time.getDayOfWeek());
            case 'b', 'h' -> name(time.getMonth()).substring(0, 3);
            case 'B' -> name(time.getMonth());
            case 'c' -> joined(" ", "abeTY");
            case 'C' -> Integer.toString(Math.floorDiv(time.getYear(), 100));
            case 'd' -> padded(time.getDayOfMonth(), 2);
            case 'D', 'x' -> joined("/", "mdy");
            case 'e' -> (time.getDayOfMonth() < 10 ? " " : "") + time.getDayOfMonth();
            case 'F' -> joined("-", "Ymd");
            case 'g' -> padded(Math.floorMod(time.get(IsoFields.WEEK_BASED_YEAR), 100), 2);
            case 'G' -> Integer.toString(time.get(IsoFields.WEEK_BASED_YEAR));
            case 'H' -> padded(time.getHour(), 2);
            case 'I' -> padded((time.getHour() + 11) % 12 + 1, 2);
            case 'j' -> padded(time.getDayOfYear(), 3);
            case 'm' -> padded(time.getMonthValue(), 2);
            case 'M' -> padded(time.getMinute(), 2);
            case 'n' -> "\n";
            case 'p' -> time.getHour() < 12 ? "AM" : "PM";
            case 'r' -> joined(":", "IMS") + " " + item('p');
            case 'R' -> joined(":", "HM");
            case 'S' -> padded(time.getSecond(), 2);
            case 't' -> "\t";
            case 'T', 'X' -> joined(":", "HMS");
            case 'u' -> Integer.toString(weekday);
            case 'U' -> week(weekday % 7);
            case 'V' -> padded(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
            case 'w' -> Integer.toString(weekday % 7);
            case 'W' -> week(weekday - 1);
            case 'y' -> padded(Math.floorMod(time.getYear(), 100), 2);
            case 'Y' -> Integer.toString(time.getYear());
            case 'z' -> DateTimeFormatter.ofPattern("xx", Locale.US).format(time);
            case 'Z' -> DateTimeFormatter.ofPattern("zzz", Locale.US).format(time);
            case '%' -> "%";
            default -> null;
        };
    }

    /** The week's number, where the days before the year's first whole week are week 0. */
    private String week(int daysIntoWeek) {
        return padded((time.getDayOfYear() + 6 - daysIntoWeek) / 7, 2);
    }

    private String joined(String separator, String letters) {
        return String.join(separator, letters.chars().mapToObj(this::item).toList());
    }

    private static String name(Enum<?> dayOrMonth) {
        return dayOrMonth.name().charAt(0) + dayOrMonth.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private static String padded(int value, int width) {
        String digits = Integer.toString(value);
        return "0".repeat(width - digits.length()) + digits;
    }
}
