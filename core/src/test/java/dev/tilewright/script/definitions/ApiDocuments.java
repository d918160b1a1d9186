package dev.tilewright.script.definitions;

import dev.tilewright.JavaApi;
import dev.tilewright.game.Game;
import dev.tilewright.script.definitions.ApiClass.ApiMethod;
import dev.tilewright.script.definitions.ApiClass.Value;
import dev.tilewright.world.internal.widget.WidgetDefinitions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The files that are made from the API. Running this class rewrites them. */
public final class ApiDocuments {
    static final String COMMAND = "mvn -pl core test -Dtest=ApiDocumentsTest -Dregenerate";

    final Path root;
    final Game game;
    final Api api;

    ApiDocuments() throws IOException, ClassNotFoundException {
        Path here = Path.of("").toAbsolutePath();
        root = Files.isDirectory(here.resolve("core")) ? here : here.getParent();
        // A game with no files, and none of the tests' own services.
        game = Game.in(root.resolve("docs")).prepare();
        api = new Api(root.resolve("core/src/main/java"), game);
    }

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        new ApiDocuments().write();
    }

    Map<Path, String> texts() throws IOException {
        return Map.of(
                root.resolve("docs/lua-api.md"),
                Reference.of(api),
                root.resolve("docs/java-api.md"),
                JavaReference.of(new JavaApi(root.resolve("core/src/main/java")), api),
                root.resolve("core/src/main/resources/dev/tilewright/script/definitions/" + Definitions.RESOURCE),
                definitions());
    }

    void write() throws IOException {
        for (Map.Entry<Path, String> file : texts().entrySet()) {
            Files.createDirectories(file.getKey().getParent());
            Files.writeString(file.getKey(), file.getValue());
        }
    }

    String definitions() {
        StringJoiner text = new StringJoiner("\n");
        text.add(
                "---@meta\n-- The API of Tilewright, for the Lua Language Server. This file is generated.\n-- luacheck: ignore\n");
        // The language server gives require a meaning of its own, which a definition would take away.
        Api.FUNCTIONS.stream()
                .filter(function -> !function.name().equals("require"))
                .forEach(function -> text.add(Definitions.function("", function)));
        api.options.forEach(options -> text.add(Definitions.of(options)));
        api.classes.forEach(type -> text.add(Definitions.of(type.name().equals("Entity") ? asScripted(type) : type)));
        return text.add(WidgetDefinitions.text())
                .toString()
                .replace("---@param description any", "---@param description WidgetTable");
    }

    /** With what a script adds to an entity: callbacks, and fields of its own. */
    private ApiClass asScripted(ApiClass entity) {
        List<Value> fields = new ArrayList<>(entity.fields());
        for (ApiMethod callback : api.callbacks) {
            String parameters = callback.parameters().isEmpty() ? "" : ", " + callback.typedParameters();
            fields.add(new Value(callback.name(), "fun(self: Entity" + parameters + ")", true, callback.doc()));
        }
        fields.add(new Value("super", "Entity", true, "On a type: the methods that it inherits."));
        fields.add(new Value("[string]", "any", true, ""));
        return new ApiClass(entity.name(), "", "", entity.doc(), fields, entity.methods());
    }
}
