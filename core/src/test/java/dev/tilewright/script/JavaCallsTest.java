package dev.tilewright.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Java does to other entities through {@code get}, {@code set} and {@code call}. */
class JavaCallsTest {
    private Game game;

    public static final class Bell extends Entity {
        @Exposed
        public String ring(int times) {
            return times + " times";
        }

        @Exposed
        public String ring(String tune) {
            return "to " + tune;
        }

        @Exposed
        public String peal(String name, double... notes) {
            return name + Arrays.toString(notes);
        }
    }

    @BeforeEach
    void start(@TempDir Path folder) {
        game = new TestGame(folder)
                .script("pedlar", """
                        local T = entity {}
                        function T:init() self.wares, self.prices = { "a", "b", "c" }, { a = 1, b = 2 } end
                        function T:tell() return table.concat(self.wares) .. tostring(self.prices.a) .. tostring(self.prices.b) end
                        return T""")
                .objects("<object id='1' type='pedlar'/><object id='2' type='bell'/>")
                .setup()
                .types(registry -> registry.register("bell", Bell::new))
                .start();
    }

    @Test
    @SuppressWarnings("unchecked")
    void aScriptsTablesAreChangedAsAListAndAMap() {
        Entity pedlar = game.world().first("pedlar");
        List<Object> wares = (List<Object>) pedlar.get("wares");
        Map<String, Object> prices = (Map<String, Object>) pedlar.get("prices");

        assertThat(wares.set(0, "x")).isEqualTo("a");
        wares.add(1, "y");
        assertThat(wares.remove(2)).isEqualTo("b");
        assertThat(prices.remove("a")).isEqualTo(1.0);
        assertThat(pedlar.call("tell")).isEqualTo("xycnil2");

        wares.clear();
        prices.clear();
        assertThat(pedlar.call("tell")).isEqualTo("nilnil");
    }

    @Test
    void anOverloadIsChosenByItsArgumentsAndTheRestFillAnArray() {
        Entity bell = game.world().first("bell");
        assertThat(bell.call("ring", 3)).isEqualTo("3 times");
        assertThat(bell.call("ring", "Greensleeves")).isEqualTo("to Greensleeves");
        assertThat(bell.call("peal", "plain", 1, 2.5)).isEqualTo("plain[1.0, 2.5]");
        assertThat(bell.call("peal", "none")).isEqualTo("none[]");
        assertThatThrownBy(() -> bell.call("peal", "wrong", true)).hasMessageContaining("argument 2 of peal");
    }
}
