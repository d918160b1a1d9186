package dev.tilewright.script.type;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.script.source.ScriptSource;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.JavaValues;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Reads the table of an {@code entity} call. */
final class TypeHeaderReader {
    private static final List<String> OPTIONS = Option.names(Option.OF_ENTITY);

    private final Bridge bridge;
    private final ScriptSource source;
    private final Problems problems;
    private final Table written;

    TypeHeaderReader(Bridge bridge, ScriptSource source, Problems problems, Table written) {
        this.bridge = bridge;
        this.source = source;
        this.problems = problems;
        this.written = written;
    }

    /** The name of the type that it extends, or the empty text. */
    String extended() {
        return Objects.requireNonNullElse(option("extends", String.class), "");
    }

    boolean overrides() {
        return Boolean.TRUE.equals(option("overrides", Boolean.class));
    }

    TypeHeader read(@Nullable TypeDefinition parent) {
        warnOfUnknownOptions();
        LuaValue properties = written.rawget("properties");
        if (!properties.isnil() && !(properties instanceof Table)) {
            throw mistake("properties", "properties must be a table, as in properties = { speed = 40 }");
        }
        return new TypeHeader(
                source.locate(""),
                parent,
                overrides(),
                properties instanceof Table table
                        ? new DeclarationReader(bridge, source, problems)
                                .read(table, parent == null ? List.of() : parent.properties())
                        : List.of(),
                names("aliases"),
                option("persistent", Boolean.class),
                names("unsaved"),
                Objects.requireNonNullElse(option("version", Integer.class), 0));
    }

    ProblemException mistake(String option, String message) {
        return new ProblemException("bad-type", source.locate(option), message);
    }

    /** Functions are methods, wherever they are written. */
    private void warnOfUnknownOptions() {
        for (String option : Tables.names(written)) {
            if (!OPTIONS.contains(option) && !written.rawget(option).isfunction()) {
                String hint = Wording.didYouMean(option, OPTIONS);
                problems.warning(
                        "unknown-option",
                        source.locate(option),
                        "entity has no option " + Wording.quote(option)
                                + (hint.isEmpty() ? "; a property goes inside properties = { }" : hint));
            }
        }
    }

    private <T> @Nullable T option(String name, Class<T> type) {
        try {
            return type.cast(JavaValues.toJava(bridge.toJava(written.rawget(name)), type, name));
        } catch (IllegalArgumentException e) {
            throw mistake(name, String.valueOf(e.getMessage()));
        }
    }

    private List<String> names(String option) {
        if (written.rawget(option) instanceof LuaString one) {
            return List.of(Strings.text(one));
        }
        List<?> names = option(option, List.class);
        if (names == null) {
            return List.of();
        }
        if (!names.stream().allMatch(String.class::isInstance)) {
            throw mistake(option, option + " must be a list of names");
        }
        return names.stream().map(String.class::cast).toList();
    }
}
