package dev.tilewright.world.data;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.TestGame;
import dev.tilewright.files.GameFiles;
import dev.tilewright.game.Game;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFilesTest {
    private static final String CLEAN = "id,name,price,rare\n007,Épée,1234.5,true\n8,\"Pie,\nhot\",2,false\n";
    private static final List<Map<String, Object>> ROWS = List.of(
            Map.of("id", "007", "name", "Épée", "price", 1234.5, "rare", true),
            Map.of("id", 8.0, "name", "Pie,\nhot", "price", 2.0, "rare", false));

    private TestGame files;
    private DataFiles data;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        files = new TestGame(folder);
        data = new DataFiles(GameFiles.in(folder));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "id;name;price;rare\r\n007;Épée;1234,5;WAHR\r\n8;\"Pie,\r\nhot\";2;FALSCH\r\n",
                "sep=;\nid;name;price;rare\n007;Épée;1.234,50;TRUE\n8;\"Pie,\nhot\";2,000;FALSE",
                "id\tname\tprice\trare\r007\tÉpée\t1\u202F234,5\ttrue\r8\t\"Pie,\rhot\"\t2\tfalse\r",
                "Shop items,,,\nMade by,Ann,,\n,,,\n" + CLEAN + ",,,\n\n",
                "Items, as of May\n\n" + CLEAN,
                " id , name , price , rare,,\n\n\"007\", Épée ,\"1,234.50\",true,,a note\n8,\"Pie,\nhot\",+2,false\n"
            })
    void aTableReadsAlikeHoweverItIsSaved(String text) {
        assertThat(table(text, Map.of())).isEqualTo(ROWS);
    }

    @Test
    void anyEncodingWillDo() {
        for (byte[] bytes : List.of(
                ("\uFEFF" + CLEAN).getBytes(UTF_8),
                CLEAN.getBytes(UTF_16),
                CLEAN.getBytes(UTF_16LE),
                CLEAN.getBytes(Charset.forName("windows-1252")))) {
            files.file("t.CSV", bytes);
            assertThat(data.rows("t.CSV")).isEqualTo(ROWS);
        }
    }

    @Test
    void codesAndListsStayText() {
        assertThat(table(
                        "a;b;c;d;e;f\n12345678901234567;12e345;1,2,3;1.2.3;1E-05;true\n0;x;4,5;-.5;0x10;yes", Map.of()))
                .isEqualTo(List.of(
                        Map.of(
                                "a",
                                "12345678901234567",
                                "b",
                                "12e345",
                                "c",
                                "1,2,3",
                                "d",
                                "1.2.3",
                                "e",
                                1e-5,
                                "f",
                                "true"),
                        Map.of("a", 0.0, "b", "x", "c", "4,5", "d", -0.5, "e", "0x10", "f", "yes")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a;b/x;1/y;1.234          | t.csv:3: error: "1.234" in the column "b" is ambiguous: it may be 1234 or 1.234
            a,b/x,"1,234"            | t.csv:2: error: "1,234" in the column "b" is ambiguous
            a,b/x,"3,4"              | t.csv:2: error: "3,4" in the column "b" is ambiguous: it may be the number 3.4 or text
            a,b/"x/y",1/z,1,5        | t.csv:4: error: the row has more cells than the header's 2
            a,b/x,1/"y,2/z,3         | t.csv:3: error: a cell begins with a quote
            a,b,a/1,2,3              | t.csv:1: error: the header names two columns "a"
            1,2/3,4                  | t.csv:1: error: the table has no header
            a,b,/x,y,z               | t.csv:2: error: this row fills 3 cells and line 1 only 2
            """)
    void whatIsWrongOrAmbiguousIsNamedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> table(text.replace('/', '\n'), Map.of())).hasMessageStartingWith(message);
    }

    @Test
    void optionsSettleWhatIsAmbiguous() {
        assertThat(table("a;b\n1;1.234", Map.of("decimal", ",", "text", List.of("a"), "key", "a")))
                .isEqualTo(Map.of("1", Map.of("a", "1", "b", 1234.0)));
        assertThat(table("x,y\na,b\n1,2", Map.of("header", 2))).isEqualTo(List.of(Map.of("a", 1.0, "b", 2.0)));
        assertThatThrownBy(() -> table("a,b\nx,1\nx,2", Map.of("key", "a")))
                .hasMessageContaining("t.csv:3: error: the row has the same \"a\" as that on line 2");
    }

    @Test
    void jsonNamesTheLineOfItsMistake() {
        files.file("a.json", "{\n\"a\": 1\n\"b\": 2 }").file("b.json", "{\"a\": 1,\n\"a\": 2}");
        assertThatThrownBy(() -> data.read("a.json")).hasMessageStartingWith("a.json:3: error: this is not JSON");
        assertThatThrownBy(() -> data.read("b.json")).hasMessageContainingAll("b.json:2", "twice");
        assertThatThrownBy(() -> DataFiles.fromJson("[".repeat(100_000))).hasMessageContaining("nested over 64");
    }

    @Test
    void scriptsReadTheGamesFilesAndThoseOfMods() {
        Game game = files.file("assets/data/items.csv", CLEAN)
                .file("assets/data/note.txt", "old")
                .file("mods/more/mod.lua", "return {}")
                .file("mods/more/assets/data/note.txt", "one\r\ntwo")
                .file("mods/more/assets/data/more.json", "{ \"list\": [1, \"é\\\"\", false], // why\n \"no\": null, }")
                .script("reader", """
                        local data = require("tilewright.data")
                        print(table.concat(data.list("assets/data"), " "), data.exists("assets/none.csv"))
                        local items = data.read("assets/data/items.csv", { key = "id" })
                        print(items["007"].price, items[8].rare, data.read("assets/data/note.txt"))
                        print(data.toJson(data.read("assets/data/more.json")), data.fromJson(data.toJson(0.1)))
                        print(select(2, pcall(data.toJson, { a = { print } })))
                        print(select(2, pcall(data.read, "assets/data/item.csv")))
                        print(select(2, pcall(data.read, "../secret.txt")))
                        local loop = {} loop[1] = loop
                        print(select(2, pcall(data.toJson, loop)))
                        return entity {}
                        """)
                .start();
        assertThat(TestGame.problems(game)).isEmpty();
        assertThat(files.printed.subList(0, 3))
                .containsExactly(
                        "assets/data/items.csv assets/data/more.json assets/data/note.txt\tfalse",
                        "1234.5\tfalse\tone\ntwo",
                        "{\"list\":[1,\"é\\\"\",false]}\t0.1");
        assertThat(String.join("\n", files.printed))
                .containsSubsequence(
                        "value.a[1] is a function",
                        "did you mean \"assets/data/items.csv\"",
                        "outside",
                        "holds itself");
        assertThat(game.services().get(DataFiles.class).read("assets/data/note.txt"))
                .isEqualTo("one\ntwo");
    }

    @Test
    void aLoopOfReadingRunsOutOfBudget() {
        Game game = files.file("scripts/game.lua", "return { limits = { work = 5000000 } }")
                .file("assets/t.csv", CLEAN)
                .script("reader", "while true do require('tilewright.data').read('assets/t.csv') end")
                .start();
        assertThat(TestGame.problems(game)).singleElement().asString().contains("reader.lua:1", "over-budget");
    }

    private Object table(String text, Map<String, ?> options) {
        files.file("t.csv", text);
        return data.read("t.csv", options);
    }
}
