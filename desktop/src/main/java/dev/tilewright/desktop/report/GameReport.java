package dev.tilewright.desktop.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.Entity;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The state of a game after a simulation. */
public final class GameReport {
    private GameReport() {}

    /** Prints it as JSON. A game that did not start has its problems and nothing else to show. */
    public static void json(@Nullable Game game, Problems problems, PrintStream out) {
        Json.print(out, json -> {
            json.writeNumberField("tick", game == null ? 0 : game.world().tick());
            json.writeStringField("map", game == null ? "" : game.world().map());
            json.writeStringField("hash", game == null ? "" : game.hash());
            json.writeArrayFieldStart("entities");
            for (Entity entity : game == null ? List.<Entity>of() : game.world().all()) {
                entity(json, entity);
            }
            json.writeEndArray();
            Json.problems(json, problems.all());
        });
    }

    /** Prints a line for people. */
    public static void summary(Game game, PrintStream out) {
        Map<String, Long> counts = game.world().all().stream()
                .collect(Collectors.groupingBy(
                        entity -> entity.type().isEmpty() ? "scenery" : entity.type(),
                        TreeMap::new,
                        Collectors.counting()));
        String census = counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
        out.println("tick " + game.world().tick() + " on " + game.world().map() + ": "
                + (census.isEmpty() ? "no entities" : census));
    }

    private static void entity(JsonGenerator json, Entity entity) throws IOException {
        json.writeStartObject();
        json.writeNumberField("id", entity.id());
        json.writeStringField("type", entity.type());
        json.writeStringField("name", entity.name());
        number(json, "x", entity.x());
        number(json, "y", entity.y());
        number(json, "width", entity.width());
        number(json, "height", entity.height());
        json.writeFieldName("state");
        StateJson.write(json, entity);
        json.writeEndObject();
    }

    private static void number(JsonGenerator json, String name, double value) throws IOException {
        json.writeFieldName(name);
        Json.number(json, value);
    }
}
