package dev.tilewright.game.internal.console;

import dev.tilewright.game.Game;
import dev.tilewright.script.Console;
import dev.tilewright.world.Entity;
import dev.tilewright.world.property.Declaration;
import dev.tilewright.world.property.PropertyType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the ways in which a line of the console can go on. It changes nothing. */
public final class Completion {
    private final Game game;
    private final Map<String, List<String>> commands = new TreeMap<>();

    /** It knows the prompt's own commands and these others, each with the words that may follow it. */
    public Completion(Game game, Map<String, List<String>> others) {
        this.game = game;
        List<String> types = game.registry().types().stream()
                .map(type -> CommandTokenizer.quoted(type.name()))
                .toList();
        commands.putAll(others);
        commands.putAll(Map.of("spawn", types, "types", types, "set", names(game), "remove", names(game)));
    }

    /** The names of the entities in play, as commands take them. */
    public static List<String> names(Game game) {
        return game.world().all().stream()
                .map(entity -> CommandTokenizer.quoted(entity.name()))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The lines that complete the last word of this one, sorted. The subject is what {@code it} stands for. */
    public List<String> of(String line, @Nullable Entity subject) {
        List<String> words = new ArrayList<>(CommandTokenizer.of(line));
        if (words.isEmpty() || !line.endsWith(words.get(words.size() - 1))) {
            words.add("");
        }
        String begun = words.get(words.size() - 1);
        String before = line.substring(0, line.length() - begun.length());
        boolean isCommand = words.size() > 1 && commands.containsKey(CommandTokenizer.command(line));
        Set<String> lines = new TreeSet<>();
        for (String next : isCommand ? arguments(words) : words.size() == 1 ? firstWords() : List.<String>of()) {
            if (next.startsWith(begun)) {
                lines.add(before + next);
            }
        }
        if (!isCommand) {
            Console lua = new Console(game.scripts().owners().get(0));
            lines.addAll(
                    subject == null
                            ? lua.complete(line)
                            : lua.with(CommandRunner.SUBJECT, subject, () -> lua.complete(line)));
        }
        return List.copyOf(lines);
    }

    private List<String> firstWords() {
        return commands.keySet().stream().map(command -> command + " ").toList();
    }

    private List<String> arguments(List<String> words) {
        if (words.size() == 2) {
            return commands.getOrDefault(words.get(0), List.of()).stream()
                    .map(word -> word + " ")
                    .toList();
        }
        if (words.get(0).equals("spawn")) {
            return game.registry().find(CommandTokenizer.unquoted(words.get(1))).stream()
                    .flatMap(type -> type.properties().stream())
                    .flatMap(property -> settings(property, words.get(words.size() - 1)))
                    .toList();
        }
        try {
            return words.get(0).equals("set") && words.size() == 3
                    ? fields(new Literals(game).entity(words.get(1)))
                    : List.of();
        } catch (IllegalArgumentException noSuchEntity) {
            return List.of();
        }
    }

    private Stream<String> settings(Declaration property, String begun) {
        String key = CommandTokenizer.quoted(property.name()) + "=";
        if (!begun.startsWith(key)) {
            return Stream.of(key);
        }
        List<String> values = property.type() instanceof PropertyType.Choice choice
                ? choice.values().stream().map(CommandTokenizer::quoted).toList()
                : property.type() instanceof PropertyType.Reference
                        ? names(game)
                        : property.type() == PropertyType.Plain.BOOL ? List.of("true", "false") : List.of();
        return values.stream().map(value -> key + value + " ");
    }

    private List<String> fields(Entity entity) {
        return new EntityFieldView(game, entity)
                .fields().stream()
                        .filter(field -> field.setter() != null)
                        .map(field -> CommandTokenizer.quoted(field.path()) + " ")
                        .toList();
    }
}
