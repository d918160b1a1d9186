package dev.tilewright.game.internal.save;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.script.Owner;
import dev.tilewright.script.budget.BudgetLimits;
import dev.tilewright.script.budget.Budgets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The balances of the budgets in a save. A script that has been cut back stays so until it, or the game, is updated. */
public final class SavedBudgets {
    private SavedBudgets() {}

    public static Node write(Game game, Function<Object, Node> fields) {
        Budgets budgets = game.scripts().budgets();
        List<Node> owners = new ArrayList<>();
        for (Owner owner : game.scripts().owners()) {
            List<Node> accounts = budgets.usedAccounts(owner.id()).stream()
                    .map(account -> Node.of("file", account.file())
                            .addIfAny("spawned", account.isOfSpawns())
                            .addIfAny("script", account.isCut() ? fingerprint(game, account.file()) : "")
                            .add("fields", fields.apply(account)))
                    .toList();
            owners.add(Node.of("mod", owner.id())
                    .add("fields", fields.apply(budgets.balanceOf(owner.id())))
                    .addIfAny("accounts", accounts));
        }
        return Node.of("limits", limits(budgets)).add("owners", owners);
    }

    public static void read(Game game, Node written, BiConsumer<Object, Node> fill) {
        Budgets budgets = game.scripts().budgets();
        for (Node owner : written.list("limits").equals(limits(budgets)) ? written.nodes("owners") : List.<Node>of()) {
            String id = owner.text("mod");
            boolean edited = owner.nodes("accounts").stream()
                    .anyMatch(account -> account.has("script")
                            && !account.text("script").equals(fingerprint(game, account.text("file"))));
            if (!edited
                    && game.scripts().owners().stream()
                            .anyMatch(present -> present.id().equals(id))) {
                fill.accept(budgets.balanceOf(id), owner.node("fields"));
                for (Node account : owner.nodes("accounts")) {
                    fill.accept(
                            budgets.account(id, account.text("file"), account.flag("spawned")), account.node("fields"));
                }
            }
        }
    }

    private static List<Long> limits(Budgets budgets) {
        BudgetLimits limits = budgets.limits();
        return List.of(limits.work(), limits.workPerTick(), (long) limits.lines());
    }

    private static String fingerprint(Game game, String file) {
        return game.scripts().owners().stream()
                .flatMap(owner -> owner.types().stream())
                .filter(type -> type.file().name().equals(file))
                .map(SavedType::fingerprint)
                .findFirst()
                .orElse("");
    }
}
