package dev.tilewright.check.internal.texts;

import static dev.tilewright.problem.Wording.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.check.internal.editors.EditorFiles;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.UserData;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.world.internal.ui.TranslationFile;
import dev.tilewright.world.internal.ui.Translations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** One language's file beside a game's texts. A file with a mistake is thrown as {@link ProblemException}. */
public final class TranslationUpdate {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^{}]+}");

    private final Path target;
    private final String name;
    private final TranslationFile file;
    private final List<String> missing = new ArrayList<>();
    private final List<String> unused = new ArrayList<>();

    public TranslationUpdate(Game game, String language, Map<String, Location> texts) {
        Translations translations = game.ui().translations();
        GameFile source = translations.source(language);
        name = source != null ? source.name() : Translations.FOLDER + "/" + language + ".json";
        target = source != null ? source.source() : game.setup().folder().resolve(name);
        file = source != null ? new TranslationFile(source) : new TranslationFile();
        texts.keySet().stream()
                .filter(text -> !translations.has(text, language))
                .forEach(missing::add);
        file.entries().forEach((text, entry) -> {
            if (!texts.containsKey(text)) {
                unused.add(text);
            }
            String original = text + translations.shown(text);
            PLACEHOLDER
                    .matcher(entry.translation())
                    .results()
                    .filter(value -> !original.contains(value.group()))
                    .forEach(value -> game.problems()
                            .warning(
                                    "bad-translation",
                                    new Location(name, entry.line()),
                                    "the translation has " + value.group() + ", which " + quote(text) + " has not"));
        });
    }

    /** What messages call the file. */
    public String name() {
        return name;
    }

    /** The texts that have no translation. */
    public List<String> missing() {
        return missing;
    }

    /** The entries whose text was not found in the game. It may be made as the game runs, so they stay. */
    public List<String> unused() {
        return unused;
    }

    /** Adds an empty entry for each text that has none, and returns how many. The rest of the file stays as it is. */
    public int write() {
        List<String> fresh = missing.stream()
                .filter(text -> !file.entries().containsKey(text))
                .toList();
        try {
            if (!fresh.isEmpty()) {
                UserData.write(target, file.with(fresh).getBytes(UTF_8));
            }
            return fresh.size();
        } catch (IOException e) {
            throw new ProblemException(
                    "unwritable-file", Location.of(name), "the file cannot be updated: " + EditorFiles.causeOf(e));
        }
    }
}
