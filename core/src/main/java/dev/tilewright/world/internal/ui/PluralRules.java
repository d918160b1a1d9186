package dev.tilewright.world.internal.ui;

/** The plural categories of Unicode's CLDR. A language that is not named here counts as German does. */
final class PluralRules {
    private PluralRules() {}

    /** One of zero, one, two, few, many and other, for a number as it is shown. */
    static String category(String number, String language, boolean ordinal) {
        if (!number.matches("-?\\d{1,18}(\\.\\d+)?")) {
            return "other";
        }
        String[] parts = number.split("\\.", 2);
        long n = Math.abs(Long.parseLong(parts[0]));
        String base = language.equals("pt-pt") ? "es" : language.split("-", 2)[0];
        if (parts.length > 1) {
            return ordinal ? "other" : ofFraction(n, parts[1], base);
        }
        return ordinal ? ordinal(n, base) : cardinal(n, base);
    }

    private static String cardinal(long n, String language) {
        long last = n % 10;
        long two = n % 100;
        boolean teen = two >= 11 && two <= 19;
        boolean one = last == 1 && !teen;
        boolean few = last >= 2 && last <= 4 && !teen;
        boolean millions = n > 0 && n % 1_000_000 == 0;
        return switch (language) {
            case "ja", "ko", "zh", "th", "vi", "id", "ms" -> "other";
            case "fr", "pt" -> n <= 1 ? "one" : millions ? "many" : "other";
            case "es", "it", "ca" -> n == 1 ? "one" : millions ? "many" : "other";
            case "hi", "fa", "bn" -> n <= 1 ? "one" : "other";
            case "ru", "uk", "be" -> one ? "one" : few ? "few" : "many";
            case "pl" -> n == 1 ? "one" : few ? "few" : "many";
            case "hr", "sr", "bs" -> one ? "one" : few ? "few" : "other";
            case "cs", "sk" -> n == 1 ? "one" : (n >= 2 && n <= 4) ? "few" : "other";
            case "sl" -> two == 1 ? "one" : two == 2 ? "two" : (two == 3 || two == 4) ? "few" : "other";
            case "is", "mk" -> one ? "one" : "other";
            case "lt" -> one ? "one" : (last >= 2 && !teen) ? "few" : "other";
            case "lv" -> (last == 0 || teen) ? "zero" : one ? "one" : "other";
            case "ro" -> n == 1 ? "one" : (n == 0 || (two >= 1 && two <= 19)) ? "few" : "other";
            case "he" -> n == 1 ? "one" : n == 2 ? "two" : "other";
            case "ar" ->
                n == 0 ? "zero" : n == 1 ? "one" : n == 2 ? "two" : two >= 11 ? "many" : two >= 3 ? "few" : "other";
            default -> n == 1 ? "one" : "other";
        };
    }

    private static String ofFraction(long whole, String digits, String language) {
        long two = Long.parseLong(digits.substring(Math.max(0, digits.length() - 2)));
        boolean teen = digits.length() == 2 && two >= 11 && two <= 19;
        return switch (language) {
            case "hr", "sr", "bs", "is", "mk" -> cardinal(two, language);
            case "lv" -> teen ? "zero" : two % 10 == 1 ? "one" : "other";
            case "fr", "pt", "da" -> whole <= 1 ? "one" : "other";
            case "hi", "fa", "bn", "he" -> whole == 0 ? "one" : "other";
            case "cs", "sk", "lt" -> "many";
            case "ro", "sl" -> "few";
            default -> "other";
        };
    }

    private static String ordinal(long n, String language) {
        long last = n % 100 / 10 == 1 ? 0 : n % 10;
        return switch (language) {
            case "en" -> last == 1 ? "one" : last == 2 ? "two" : last == 3 ? "few" : "other";
            case "fr", "ro", "vi", "ms" -> n == 1 ? "one" : "other";
            case "sv" -> (last == 1 || last == 2) ? "one" : "other";
            case "it" -> (n == 8 || n == 11 || n == 80 || n == 800) ? "many" : "other";
            case "ca" -> (n == 1 || n == 3) ? "one" : n == 2 ? "two" : n == 4 ? "few" : "other";
            case "hu" -> (n == 1 || n == 5) ? "one" : "other";
            case "uk" -> last == 3 ? "few" : "other";
            default -> "other";
        };
    }
}
