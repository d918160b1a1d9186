package dev.tilewright.script.definitions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.Table;
import dev.tilewright.script.Owner;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.world.Entity;
import dev.tilewright.world.property.PropertyType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ApiDocumentsTest {
    private ApiDocuments documents;

    @BeforeAll
    void readTheApi() throws Exception {
        documents = new ApiDocuments();
        if (System.getProperty("regenerate") != null) {
            documents.write();
        }
    }

    @Test
    void theReferenceAndTheDefinitionsAreUpToDate() throws IOException {
        for (Map.Entry<Path, String> file : documents.texts().entrySet()) {
            assertIterableEquals(
                    file.getValue().lines().toList(),
                    Files.readAllLines(file.getKey()),
                    file.getKey().getFileName() + " is out of date; run " + ApiDocuments.COMMAND);
        }
    }

    @Test
    void theDefinitionsComeWithTheEngine() {
        assertTrue(Definitions.ofEngine().contains("function world:spawn(type, values) end"));
    }

    @Test
    void theGlobalsThatScriptsHaveAreThoseThatAreDocumented() {
        Scripts scripts = documents.game.scripts();
        Set<String> real = new TreeSet<>(Tables.names(scripts.owners().get(0).globals()));
        real.removeAll(Tables.names(scripts.lua().newEnvironment(line -> {}).globals()));
        Set<String> documented = new TreeSet<>();
        Api.FUNCTIONS.forEach(function -> documented.add(function.name()));
        documents.api.classes.forEach(type -> documented.add(type.global()));
        documented.remove("");
        assertEquals(real, documented);
    }

    @Test
    void theDefinitionsAreLuaAndDefineEachMethodOfTheGlobals() {
        Owner game = documents.game.scripts().owners().get(0);
        Lua lua = new Lua();
        Environment defined = lua.newEnvironment(line -> {});
        lua.call(defined.load(documents.definitions().getBytes(UTF_8), "definitions"));
        game.globals().forEach((name, value) -> {
            if (value instanceof Table table
                    && table.host != null
                    && table.host.getClass().getSuperclass() == Object.class) {
                assertEquals(
                        Set.copyOf(Tables.names(documents
                                .game
                                .scripts()
                                .bridge()
                                .classOf(table.host.getClass())
                                .methods())),
                        Set.copyOf(Tables.names((Table) defined.globals().rawget(name))));
            }
        });
    }

    @Test
    void everyMethodIsExplainedAndNoTwoClassesShareAName() {
        List<String> bare = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (ApiClass type : documents.api.classes) {
            assertTrue(names.add(type.name()), type.name());
            type.methods().stream()
                    .filter(method -> method.doc().isEmpty())
                    .forEach(method -> bare.add(type.name() + "." + method.name()));
        }
        assertEquals(List.of(), bare);
    }

    @Test
    void propertyTypesHaveNamesThatKeepAUsersTextOnOneLine() {
        PropertyType choice = new PropertyType.Choice("", List.of("a\"\nb", "c"), true);
        assertEquals("(\"a\\\" b\"|\"c\")[]", LuaTypeNames.of(choice));
        assertEquals(
                "(Entity?)[]", LuaTypeNames.of(new PropertyType.ListOf(new PropertyType.Reference("", Entity.class))));
    }
}
