package dev.tilewright.desktop.command;

import dev.tilewright.desktop.report.ModsReport;
import dev.tilewright.files.UserData;
import dev.tilewright.game.Game;
import dev.tilewright.game.internal.mods.Mod;
import dev.tilewright.game.internal.mods.ModChoices;
import dev.tilewright.problem.Wording;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tilewright mods}. */
@Command(description = "Lists a game's mods in the order they load, each with its state and the reason.")
final class ModsCommand implements Subcommand {
    @Mixin
    private Target target = new Target();

    @Option(names = "--off", paramLabel = "ID", description = "Turns a mod off, as the game's menu does.")
    private List<String> off = new ArrayList<>();

    @Option(names = "--on", paramLabel = "ID", description = "Turns a mod on again.")
    private List<String> on = new ArrayList<>();

    @Option(names = "--json", description = "Writes JSON, for tools.")
    private boolean json;

    @Override
    public int run(Terminal terminal) {
        if (!off.isEmpty() || !on.isEmpty()) {
            choose(terminal);
        }
        Game game = ModOption.asPlayerChose(target.setup(terminal))
                .output(terminal.err()::println)
                .prepare();
        if (json) {
            ModsReport.json(game, terminal.out());
        } else {
            ModsReport.table(game, terminal.out());
        }
        return terminal.report(game.problems());
    }

    private void choose(Terminal terminal) {
        Game bare = target.setup(terminal)
                .chooseMods((title, id) -> false)
                .output(line -> {})
                .prepare();
        List<String> ids = bare.mods().all().stream().map(Mod::id).toList();
        List<String> named = new ArrayList<>(off);
        named.addAll(on);
        for (String id : named) {
            if (ids.stream().noneMatch(known -> Mod.key(known).equals(Mod.key(id)))) {
                throw new UsageException("there is no mod " + Wording.quote(id) + Wording.didYouMean(id, ids));
            }
        }
        ModChoices choices = new ModChoices(UserData.folder(bare.settings().title()));
        off.forEach(id -> choices.set(id, false));
        on.forEach(id -> choices.set(id, true));
    }
}
