package dev.tilewright.world.internal.ui;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.files.ModOverlay;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A game's texts in each language that has a file in {@code assets/lang}. What a file lacks stays as it is written. */
public final class Translations {
    public static final String FOLDER = "assets/lang";

    private final GameFiles files;
    private final Problems problems;
    private final String own;
    private final Map<String, Map<String, String>> catalogues = new HashMap<>();
    private @Nullable Map<String, GameFile> sources;
    private String chosen;

    /** The game's own language is the one that it is written in. */
    public Translations(GameFiles files, Problems problems, String own) {
        this.files = files;
        this.problems = problems;
        this.own = tag(own);
        chosen = this.own;
    }

    /** Tags such as {@code pt-br}, the game's own first. */
    public List<String> languages() {
        List<String> languages = new ArrayList<>(List.of(own));
        sources().keySet().stream().filter(tag -> !tag.equals(own)).sorted().forEach(languages::add);
        return languages;
    }

    public String chosen() {
        return chosen;
    }

    /** Shows texts in this language, or else in another form of it, or else in the game's own. */
    public void choose(String language) {
        String wanted = tag(language);
        List<String> all = languages();
        Optional<String> exact = all.stream().filter(wanted::equals).findFirst();
        chosen = exact.or(() -> all.stream()
                        .filter(tag -> base(tag).equals(base(wanted)))
                        .findFirst())
                .orElse(own);
    }

    /** The text in the player's language. */
    public String shown(String text) {
        return translate(text, chosen);
    }

    public String shown(Phrase phrase) {
        return filled(phrase, chosen);
    }

    /** The phrase in the game's own language, which is all that the simulation may know. */
    public String original(Phrase phrase) {
        return filled(phrase, own);
    }

    /** The file of a language, if it has one. */
    public @Nullable GameFile source(String language) {
        return sources().get(tag(language));
    }

    /** Whether the text is translated to a language, or to the one that it is a form of. */
    public boolean has(String text, String language) {
        String base = base(tag(language));
        return catalogue(tag(language)).containsKey(text)
                || base.equals(own)
                || catalogue(base).containsKey(text);
    }

    /** Forgets what was read, so that files which have changed are read again. */
    public void forget() {
        catalogues.clear();
        sources = null;
    }

    /** Reads every file, so that all of their mistakes are reported. */
    public void check() {
        languages().forEach(this::catalogue);
    }

    /** A text that has no translation keeps the plurals of the game's own language. */
    private String filled(Phrase phrase, String language) {
        String text = translate(phrase.text(), language);
        if (phrase.markup()) {
            text = Plurals.resolve(text, phrase.values(), text.equals(translate(phrase.text(), own)) ? own : language);
        }
        return phrase.filling(text);
    }

    private String translate(String text, String language) {
        String found = catalogue(language).get(text);
        if (found == null && language.contains("-")) {
            found = catalogue(base(language)).get(text);
        }
        return found != null ? found : catalogue(own).getOrDefault(text, text);
    }

    private Map<String, String> catalogue(String language) {
        Map<String, String> catalogue = catalogues.get(language);
        if (catalogue == null) {
            catalogue = new HashMap<>();
            catalogues.put(language, catalogue);
            GameFile file = sources().get(language);
            // A mod adds to a translation. The game's own language reaches the simulation, so there it hides, as in
            // 0.1.
            List<GameFile> versions = file == null
                    ? List.of()
                    : language.equals(own) ? List.of(file) : ModOverlay.versions(files, file.path());
            for (GameFile version : versions) {
                try {
                    TranslationFile.read(version, catalogue);
                } catch (ProblemException e) {
                    problems.report(e.problem());
                }
            }
        }
        return catalogue;
    }

    private Map<String, GameFile> sources() {
        if (sources == null) {
            sources = new HashMap<>();
            for (GameFile file : files.list(FOLDER)) {
                if (file.path().toLowerCase(Locale.ROOT).endsWith(".json")) {
                    sources.put(tag(GamePaths.baseName(file.path())), file);
                }
            }
        }
        return sources;
    }

    /** A language as it is compared. */
    public static String tag(String language) {
        return language.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String base(String tag) {
        return tag.split("-", 2)[0];
    }
}
