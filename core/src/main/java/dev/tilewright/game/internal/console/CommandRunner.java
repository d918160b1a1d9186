package dev.tilewright.game.internal.console;

import dev.tilewright.game.Game;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.Console;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.JavaSources;
import dev.tilewright.world.internal.types.PropertyConverter;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Carries out a line of the console: a command, or else Lua with the game's globals. What it does follows from the line
 * and the game alone, so a replay that has the line does the same.
 */
public final class CommandRunner {
    /** The global that stands for the entity which a line is about. */
    public static final String SUBJECT = "it";

    /** How each command is written and what it does, with a tab between. */
    public static final List<String> HELP = List.of(
            SpawnCommand.USAGE + "\tmakes an entity at the pointer",
            "set ENTITY FIELD VALUE\tchanges a field; an entity is a name, or #id",
            "remove ENTITY\tremoves an entity",
            "types [TEXT]\tlists the types and their owners");

    private final Game game;
    private final Literals literals;

    public CommandRunner(Game game) {
        this.game = game;
        literals = new Literals(game);
    }

    /** The line with the global {@code it} standing for an entity. */
    public static String about(Entity entity, String line) {
        return "with #" + entity.id() + " " + line;
    }

    /** Whatever goes wrong is the answer, and no problem of the game's. */
    public ConsoleOutput obey(String line) {
        try {
            return new ConsoleOutput(run(line), false);
        } catch (ProblemException e) {
            Problem problem = e.problem();
            return new ConsoleOutput(
                    problem.location().file().equals("console") ? problem.message() : problem.toString(), true);
        } catch (IllegalArgumentException | IllegalStateException e) {
            return new ConsoleOutput(String.valueOf(e.getMessage()), true);
        } catch (RuntimeException | StackOverflowError e) {
            return new ConsoleOutput(JavaSources.describe(e), true);
        }
    }

    private String run(String line) {
        Console lua = new Console(game.scripts().owners().get(0));
        return switch (CommandTokenizer.command(line)) {
            case "spawn" -> new SpawnCommand(game, CommandTokenizer.of(CommandTokenizer.after(1, line))).spawn();
            case "set" -> set(arguments(line, 3, "set ENTITY FIELD VALUE"), CommandTokenizer.after(3, line));
            case "remove" ->
                remove(literals.entity(arguments(line, 1, "remove ENTITY").get(0)));
            case "types" -> types(CommandTokenizer.after(1, line));
            case "with" ->
                lua.with(
                        SUBJECT,
                        literals.entity(arguments(line, 2, "with ENTITY LINE").get(0)),
                        () -> run(CommandTokenizer.after(2, line)));
            default -> lua.evaluate(line);
        };
    }

    private static List<String> arguments(String line, int least, String usage) {
        List<String> words = CommandTokenizer.of(CommandTokenizer.after(1, line));
        if (words.size() < least) {
            throw new IllegalArgumentException("write " + usage);
        }
        return words;
    }

    private String set(List<String> words, String text) {
        Entity entity = literals.entity(words.get(0));
        EntityFieldView.ShownField field =
                new EntityFieldView(game, entity).find(CommandTokenizer.unquoted(words.get(1)));
        if (field.setter() == null) {
            throw new IllegalArgumentException(field.path() + " cannot be set");
        }
        Object value = literals.read(text, field.type(), field.value());
        try {
            value = field.type() == null ? value : PropertyConverter.convert(field.type(), value);
        } catch (IllegalArgumentException misfit) {
            throw new IllegalArgumentException(field.path() + " " + misfit.getMessage(), misfit);
        }
        field.setter().accept(value);
        return "";
    }

    private static String remove(Entity entity) {
        entity.remove();
        return "removed " + entity;
    }

    private String types(String wanted) {
        StringJoiner lines =
                new StringJoiner("\n").setEmptyValue("no type has " + Wording.quote(wanted) + " in its name or owner");
        for (TypeDefinition type : game.registry().types()) {
            String owner = ownerOf(type);
            if ((type.name() + "\t" + owner).toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT))) {
                lines.add(type.name() + "\t" + game.world().all(type.name()).size() + " here\t" + owner);
            }
        }
        return lines.toString();
    }

    private String ownerOf(TypeDefinition type) {
        if (game.registry().isBuiltIn(type)) {
            return "built in";
        }
        boolean ofMod = type instanceof LuaType script && !script.ownerId().isEmpty();
        return (ofMod ? "mod " + ((LuaType) type).ownerId() : "game") + "\t"
                + type.owner().file();
    }
}
