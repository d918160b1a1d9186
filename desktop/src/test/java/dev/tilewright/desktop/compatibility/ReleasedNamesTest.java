package dev.tilewright.desktop.compatibility;

import static dev.tilewright.desktop.compatibility.ReleasedGamesTest.FROZEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.Main;
import dev.tilewright.desktop.NeedsDisplay;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, settings and globals of release 0.1 are still there, and no new name gets in a game's way. */
class ReleasedNamesTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @MethodSource("commands")
    void aCommandTakesAllThatItTookAndNeedsNoMore(String usage) {
        String command = usage.substring(0, usage.indexOf(' '));
        String help = Call.in(folder, command, "--help").out();
        assertThat(help).startsWith("Usage: tilewright " + command + " ");
        List<Argument> then = Argument.all(usage.substring(command.length()));
        List<Argument> now = Argument.all(help.substring(help.indexOf(command) + command.length())
                .split("\\R(?! )")[0]
                .replaceAll("(?<=[,=|])\\R +", ""));

        assertThat(then).allSatisfy(old -> assertThat(now).anyMatch(old::isServedBy));
        assertThat(now).filteredOn(Argument::required).allSatisfy(needed -> assertThat(then)
                .anyMatch(old -> old.required && old.isServedBy(needed)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--version", "-V", "--help", "-h", "help"})
    void theFlagsOfNoCommandWork(String flag) {
        Call call = Call.in(folder, flag);
        assertThat(call.status()).isZero();
        assertThat(call.out()).contains("tilewright ");
    }

    @Test
    void checkReadsItsSettings() throws IOException {
        List<String> names = wrongSettingsOf("check");
        assertThat(Call.in(folder, "check").err()).contains(names);
    }

    @Test
    @NeedsDisplay
    @Tag("slow")
    void theWindowReadsItsSettings() throws Exception {
        List<String> names = wrongSettingsOf("run");
        Map<String, String> display = Map.of("DISPLAY", System.getenv().getOrDefault("DISPLAY", ""));
        assertThat(Call.apart(Main.class, folder, display, "run", "--ticks", "1")
                        .err())
                .contains(names);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "0.2"})
    void scriptsHaveEveryGlobalAndLibraryFunction(String engine) throws IOException {
        String checks = lines("lua-globals.txt").stream()
                .map(name -> "if %s == nil then print('%<s') end\n".formatted(name))
                .collect(Collectors.joining());
        TestGame files = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '" + engine + "' }")
                .script("probe", checks + "print('done') return entity {}");

        assertThat(TestGame.problems(files.start())).isEmpty();
        assertThat(files.printed).containsExactly("done");
    }

    /** A final one would stop a subclass with that method from loading, and any other would be overridden by accident. */
    @Test
    void aGamesOwnClassInheritsNoNewMember() throws Exception {
        List<String> then = lines("inherited.txt");
        Set<String> now = new TreeSet<>();
        for (String name :
                then.stream().map(line -> line.split(" ")[0]).distinct().toList()) {
            inheritedFrom(Class.forName(name)).forEach(member -> now.add(name + " " + member));
        }
        assertThat(now)
                .as(
                        "a game's subclass may have any name already, so put new members on a component, even internal ones")
                .hasSameElementsAs(then);
    }

    static List<String> commands() throws IOException {
        return lines("commands.txt");
    }

    private static Stream<String> inheritedFrom(Class<?> type) {
        if (type == null || type == Object.class) {
            return Stream.empty();
        }
        return Stream.of(
                        Stream.of(type.getDeclaredMethods())
                                .filter(method -> isInherited(method.getModifiers()))
                                .filter(method -> !(type.isInterface() && Modifier.isStatic(method.getModifiers())))
                                .map(ReleasedNamesTest::signature),
                        Stream.of(type.getDeclaredFields())
                                .filter(field -> isInherited(field.getModifiers()))
                                .map(field -> field.getName()),
                        Stream.of(type.getDeclaredClasses())
                                .filter(nested -> isInherited(nested.getModifiers()))
                                .map(Class::getSimpleName),
                        Stream.of(type.getInterfaces()).flatMap(ReleasedNamesTest::inheritedFrom),
                        inheritedFrom(type.getSuperclass()))
                .flatMap(members -> members);
    }

    private static boolean isInherited(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String signature(Method method) {
        return Stream.of(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(", ", method.getName() + "(", ")"));
    }

    /** Writes a game in which no setting that the command reads fits, and gives their names as messages quote them. */
    private List<String> wrongSettingsOf(String command) throws IOException {
        List<String> names = settingsOf(command);
        String wrong = names.stream()
                .map(name -> "game." + name + (name.equals("input") ? " = true\n" : " = { wrong = {} }\n"))
                .collect(Collectors.joining());
        new TestGame(folder)
                .file("scripts/game.lua", "local game = { ui = {}, limits = {} }\n" + wrong + "return game");
        return names.stream().map(name -> "setting \"" + name + '"').toList();
    }

    private static List<String> settingsOf(String reader) throws IOException {
        List<String> names = lines("game-settings.txt").stream()
                .filter(line -> line.startsWith(reader + " "))
                .flatMap(line -> Stream.of(line.split(" ")).skip(1))
                .toList();
        assertThat(names).isNotEmpty();
        return names;
    }

    private static List<String> lines(String file) throws IOException {
        return Files.readAllLines(FROZEN.resolve(file));
    }

    /** A flag, or a positional argument, whose name is its place. */
    private record Argument(String name, boolean takesValue, boolean required, boolean repeats) {
        static List<Argument> all(String usage) {
            List<Argument> all = new ArrayList<>();
            int place = 0;
            for (String text : usage.strip().split("\\s+")) {
                String bare = text.replaceAll("[\\[\\]]|\\.\\.\\.", "");
                String name = bare.startsWith("-") ? bare.split("=")[0] : "argument " + ++place;
                all.add(new Argument(name, bare.contains("="), !text.startsWith("["), text.contains("...")));
            }
            return all;
        }

        boolean isServedBy(Argument now) {
            return name.equals(now.name) && takesValue == now.takesValue && (now.repeats || !repeats);
        }
    }
}
