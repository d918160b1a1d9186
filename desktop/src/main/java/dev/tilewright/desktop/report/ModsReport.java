package dev.tilewright.desktop.report;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.mods.Dependency;
import dev.tilewright.game.internal.mods.Mod;
import dev.tilewright.problem.Severity;
import dev.tilewright.problem.Wording;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;

/** A game's mods, and what has become of each. */
public final class ModsReport {
    private ModsReport() {}

    public static void json(Game game, PrintStream out) {
        Json.print(out, json -> {
            json.writeArrayFieldStart("mods");
            for (Mod mod : game.mods().all()) {
                json.writeStartObject();
                json.writeStringField("id", mod.id());
                json.writeStringField("name", mod.name());
                json.writeStringField("version", mod.version());
                json.writeStringField("description", mod.description());
                json.writeStringField("path", mod.place());
                json.writeStringField("state", mod.state().toString());
                json.writeStringField("reason", reason(game, mod));
                json.writeArrayFieldStart("depends");
                for (Dependency dependency : mod.dependencies()) {
                    json.writeStartObject();
                    json.writeStringField("id", dependency.id());
                    json.writeStringField("range", dependency.range());
                    json.writeBooleanField("optional", dependency.optional());
                    json.writeEndObject();
                }
                json.writeEndArray();
                json.writeEndObject();
            }
            json.writeEndArray();
            Json.problems(json, game.problems().all());
        });
    }

    public static void table(Game game, PrintStream out) {
        if (game.mods().all().isEmpty()) {
            out.println("no mods; put a mod's folder or zip into "
                    + game.setup().folder().resolve("mods"));
            return;
        }
        List<List<String>> rows = new ArrayList<>(List.of(List.of("MOD", "VERSION", "STATE", "FROM", "REASON")));
        for (Mod mod : game.mods().all()) {
            String version = mod.version().isEmpty() ? "-" : mod.version();
            rows.add(List.of(mod.id(), version, mod.state().toString(), mod.place(), reason(game, mod)));
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .append(" ".repeat(width(rows, i) + 2 - row.get(i).length()));
            }
            out.println(line.toString().replaceAll("\\p{Cc}", " ").stripTrailing());
        }
    }

    private static int width(List<List<String>> rows, int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }

    private static String reason(Game game, Mod mod) {
        long errors = game.problems().all().stream()
                .filter(problem -> problem.severity() == Severity.ERROR
                        && problem.location().file().startsWith(mod.place() + "/"))
                .count();
        return !mod.isOn() || errors == 0
                ? mod.reason()
                : "part of it is left out, because of " + Wording.counted(errors, "error");
    }
}
