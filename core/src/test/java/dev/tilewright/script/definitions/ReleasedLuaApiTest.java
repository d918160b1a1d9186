package dev.tilewright.script.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.script.definitions.ApiClass.ApiMethod;
import dev.tilewright.script.definitions.ApiClass.Value;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts can still use all that they could in release 0.1: the API may take more, and may not give anything else. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReleasedLuaApiTest {
    private static final Pattern MEMBER =
            Pattern.compile("(\\w+)\\.(\\w+)(?:\\((.*)\\))?(?:: (.*?))?(, read-only|, query)?");

    private Api api;

    @BeforeAll
    void readTheApi() throws Exception {
        api = new ApiDocuments().api;
    }

    @Test
    void allOfItIsStillThere() throws Exception {
        List<String> released = Files.readAllLines(Path.of("../compatibility/0.1/lua-api.txt"));

        assertThat(released).hasSizeGreaterThan(300);
        assertThat(released.stream().filter(line -> !holds(line))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "_G.gone: World",
                "Entity.gone: number",
                "Entity.id: integer",
                "Entity.x: string",
                "Entity.remove(), query",
                "Entity.move(dx: number): Hit?",
                "Entity.move(dx: string, dy: number): Hit?",
                "Entity.move(dx: number, dy: number): Hit",
                "callback.touch(other: Entity, depth: string)",
                "Sign extends Door"
            })
    void whatIsNotThereIsNoticed(String line) {
        assertThat(holds(line)).isFalse();
    }

    private boolean holds(String line) {
        Matcher member = MEMBER.matcher(line);
        if (!member.matches()) {
            String[] types = line.split(" extends ");
            return lineage(types[0]).anyMatch(type -> type.name().equals(types[1]));
        }
        String owner = member.group(1);
        String name = member.group(2);
        String type = Objects.requireNonNullElse(member.group(4), "");
        boolean marked = member.group(5) != null;
        if (member.group(3) != null) {
            List<String> parameters = Stream.of(member.group(3).split(", (?=[\\w.]+: )"))
                    .filter(parameter -> !parameter.isEmpty())
                    .toList();
            return methodsOf(owner)
                    .filter(now -> now.name().equals(name) && (now.query() || !marked))
                    .filter(now -> type.isEmpty() || covers(type, now.result()))
                    .anyMatch(now -> owner.equals("callback") ? isGiven(now, parameters) : takes(now, parameters));
        }
        if (owner.equals("_G")) {
            return api.classes.stream()
                    .anyMatch(now -> now.global().equals(name) && now.name().equals(type));
        }
        return lineage(owner)
                .flatMap(now -> now.fields().stream())
                .filter(now -> now.name().replace("?", "").equals(name))
                .anyMatch(now -> marked ? covers(type, now.type()) : now.writable() && covers(now.type(), type));
    }

    private Stream<ApiMethod> methodsOf(String owner) {
        return switch (owner) {
            case "_G" -> Api.FUNCTIONS.stream();
            case "callback" -> api.callbacks.stream();
            default -> lineage(owner).flatMap(type -> type.methods().stream());
        };
    }

    private Stream<ApiClass> lineage(String name) {
        return Stream.concat(api.classes.stream(), api.options.stream())
                .filter(type -> type.name().equals(name))
                .flatMap(type -> Stream.concat(Stream.of(type), lineage(type.parent())));
    }

    /** Whether each old parameter is still taken, and any further one may be left out. */
    private static boolean takes(ApiMethod now, List<String> then) {
        List<Value> parameters = now.parameters();
        return parameters.size() >= then.size()
                && IntStream.range(0, parameters.size()).allMatch(i -> {
                    Value parameter = parameters.get(i);
                    boolean rest = parameter.name().equals("...");
                    return i < then.size()
                            ? covers(parameter.type(), typeOf(then.get(i)))
                                    && (rest || !then.get(i).startsWith("..."))
                            : rest || covers(parameter.type(), "nil");
                });
    }

    /** Whether a callback is handed what it was, whatever may follow. */
    private static boolean isGiven(ApiMethod now, List<String> then) {
        return now.parameters().size() >= then.size()
                && IntStream.range(0, then.size())
                        .allMatch(i -> covers(
                                typeOf(then.get(i)), now.parameters().get(i).type()));
    }

    private static String typeOf(String parameter) {
        return parameter.substring(parameter.indexOf(": ") + 2);
    }

    /** Whether each value of the narrow type is one of the wide. */
    private static boolean covers(String wide, String narrow) {
        List<String> allowed = alternatives(wide);
        return !narrow.isEmpty()
                && alternatives(narrow).stream()
                        .allMatch(one -> allowed.contains(one)
                                || allowed.contains("any")
                                || (one.equals("integer") && allowed.contains("number")));
    }

    private static List<String> alternatives(String type) {
        return List.of(type.replaceAll("\\?$", "|nil").split("\\|"));
    }
}
