package dev.tilewright.world.internal.yarn;

import dev.tilewright.world.internal.yarn.syntax.YarnStatement.LineText;
import java.util.List;
import java.util.Map;

/** What a story hands to its game. */
public sealed interface YarnOutput {
    /** A line, with the text of each of its values. */
    record SpokenLine(LineText line, Map<String, String> values) implements YarnOutput {}

    /** The id is what {@link YarnRunner#choose} takes. */
    record OfferedOption(String id, SpokenLine text, boolean available) {}

    record OfferedOptions(List<OfferedOption> all) implements YarnOutput {}

    /** Each word as text, the first being the name, and the others as values too. */
    record StoryCommand(List<String> words, List<Object> arguments) implements YarnOutput {}
}
