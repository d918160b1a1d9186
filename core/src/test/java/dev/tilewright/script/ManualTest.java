package dev.tilewright.script;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.tilewright.files.GamePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs the examples of the manual. Each names its file in its first line, and says what it prints after an arrow. */
class ManualTest extends ScriptTest {
    @Test
    void eachExamplePrintsWhatItsCommentsSay() throws IOException {
        Path page = Path.of(Files.isDirectory(Path.of("docs")) ? "docs" : "../docs", "scripting.md");
        Map<String, String> examples = new LinkedHashMap<>();
        Matcher block = Pattern.compile("(?s)```lua\\R(-- (\\S+)\\R)?(.*?)```").matcher(Files.readString(page));
        while (block.find()) {
            assertNotNull(block.group(2), "an example must name its file");
            files.file(block.group(2), block.group(3));
            examples.put(block.group(2), block.group(3));
        }
        examples.keySet().removeIf(path -> !path.startsWith("scripts/entities/"));
        assertFalse(examples.isEmpty());
        examples.forEach((path, code) -> {
            files.printed.clear();
            place(GamePaths.baseName(path));
            play(120);
            assertPrinted(Pattern.compile("--> (.*)")
                    .matcher(code)
                    .results()
                    .map(promise -> promise.group(1))
                    .toArray(String[]::new));
        });
    }
}
