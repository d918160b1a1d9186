package dev.tilewright.desktop.command;

import static dev.tilewright.problem.Wording.counted;
import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.check.Checker;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.texts.GameTexts;
import dev.tilewright.check.internal.texts.TranslationUpdate;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.world.internal.ui.Translations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tilewright translate}. */
@Command(description = "Gathers the game's texts into its translation files, and reports what is missing.")
final class TranslateCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "GAME", description = "A game's folder. Default: this folder.")
    private Path folder = Path.of("");

    @Option(
            names = "--add",
            paramLabel = "LANGUAGE",
            description = "Begins a file for a language, such as de or pt-BR.")
    private List<String> added = new ArrayList<>();

    @Option(names = "--check", description = "Writes nothing, lists each missing text, and fails if there is one.")
    private boolean check;

    @Override
    public int run(Terminal terminal) {
        for (String language : added) {
            if (!language.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]{2,8}){0,3}")) {
                throw new UsageException(
                        "a language is a tag such as de or pt-BR, and " + quote(language) + " is none");
            }
        }
        // Mods bring their own texts, and are not the game's to translate.
        Game game = Game.in(Target.gameFolder(terminal.existing(folder)))
                .modsFolder(null)
                .output(terminal.err()::println)
                .prepare();
        Inspection inspection = Checker.inspect(game);
        Map<String, Location> texts = GameTexts.of(inspection);
        List<String> known = game.ui().translations().languages();
        Map<String, String> languages = new LinkedHashMap<>();
        known.forEach(language -> languages.put(language, language));
        added.forEach(language -> languages.putIfAbsent(Translations.tag(language), language));
        languages.remove(known.get(0));
        if (languages.isEmpty()) {
            terminal.out().println(counted(texts.size(), "text") + " and no translation; begin one with --add de");
        }
        boolean complete = true;
        for (String language : languages.values()) {
            try {
                complete &= update(new TranslationUpdate(game, language, texts), texts, terminal);
            } catch (ProblemException e) {
                game.problems().report(e.problem());
            }
        }
        return Math.max(terminal.report(game.problems()), check && !complete ? 1 : 0);
    }

    private boolean update(TranslationUpdate file, Map<String, Location> texts, Terminal terminal) {
        if (check) {
            file.missing().forEach(text -> terminal.out()
                    .println(texts.get(text) + ": " + file.name() + " lacks " + quote(text)));
            file.unused()
                    .forEach(text -> terminal.out().println(file.name() + ": not found in the game: " + quote(text)));
        }
        int fresh = check ? 0 : file.write();
        terminal.out()
                .println(file.name() + ": " + file.missing().size() + " of " + counted(texts.size(), "text")
                        + " missing"
                        + (fresh > 0 ? ", " + fresh + " added" : "")
                        + (file.unused().isEmpty() ? "" : ", " + file.unused().size() + " not found in the game"));
        return file.missing().isEmpty();
    }
}
