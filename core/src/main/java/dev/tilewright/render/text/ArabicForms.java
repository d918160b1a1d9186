package dev.tilewright.render.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Joins Arabic letters by choosing for each the presentation form that Unicode has for its place in the word. */
final class ArabicForms {
    /** A form's index has 1 set where it joins the letter before it, and 2 where it joins the one after. */
    private static final List<String> NAMES = List.of("ISOLATED FORM", "FINAL FORM", "INITIAL FORM", "MEDIAL FORM");

    private static final char TATWEEL = '\u0640';
    private static final char[] NONE = new char[4];

    /** By letter, and by pair of letters for lam with alef. */
    private final Map<String, char[]> forms = new HashMap<>();

    ArabicForms() {
        learn('\ufe80', '\ufefc');
        learn('\ufb50', '\ufbd9');
        learn('\ufbfc', '\ufbff');
        forms.put(String.valueOf(TATWEEL), new char[] {TATWEEL, TATWEEL, TATWEEL, TATWEEL});
    }

    static boolean isNeededFor(String text) {
        return text.chars().anyMatch(c -> c >= 0x620 && c <= 0x6ff);
    }

    String join(String text) {
        StringBuilder joined = new StringBuilder();
        boolean reaching = false;
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (isMark(letter)) {
                joined.append(letter);
                continue;
            }
            boolean pair = at + 1 < text.length() && forms.containsKey(text.substring(at, at + 2));
            char[] own = forms.getOrDefault(text.substring(at, at + (pair ? 2 : 1)), NONE);
            at += pair ? 1 : 0;
            boolean before = reaching && own[1] != 0;
            reaching = own[2] != 0 && nextForms(text, at + 1)[1] != 0;
            char form = own[(before ? 1 : 0) | (reaching ? 2 : 0)];
            joined.append(form == 0 ? letter : form);
        }
        return joined.toString();
    }

    private char[] nextForms(String text, int from) {
        for (int at = from; at < text.length(); at++) {
            if (!isMark(text.charAt(at))) {
                return forms.getOrDefault(text.substring(at, at + 1), NONE);
            }
        }
        return NONE;
    }

    private void learn(char first, char last) {
        for (char form = first; form <= last; form++) {
            String name = String.valueOf(Character.getName(form));
            for (int index = 0; index < NAMES.size(); index++) {
                if (name.endsWith(NAMES.get(index))) {
                    String letters = Normalizer.normalize(String.valueOf(form), Normalizer.Form.NFKC);
                    forms.computeIfAbsent(letters, unused -> new char[4])[index] = form;
                }
            }
        }
    }

    private static boolean isMark(char c) {
        return Character.getType(c) == Character.NON_SPACING_MARK;
    }
}
