package dev.tilewright.game.internal.mods;

import dev.tilewright.script.budget.BudgetLimits;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The budgets are small here, to be quick. {@code -Dtilewright.fullBudgets} plays with those that games have. */
@Tag("slow")
class FaultsTest {
    static final boolean FULL = System.getProperty("tilewright.fullBudgets") != null;
    static final BudgetLimits SMALL = new BudgetLimits(4_000_000, 200_000, 4 << 20, 100);

    @ParameterizedTest
    @MethodSource("dev.tilewright.game.internal.mods.Fault#all")
    void endsInOneProblemAtItsLineWhileOthersTickOn(Fault fault, @TempDir Path folder) throws IOException {
        fault.assertContained(folder, FULL ? BudgetLimits.DEFAULT : SMALL);
    }
}
