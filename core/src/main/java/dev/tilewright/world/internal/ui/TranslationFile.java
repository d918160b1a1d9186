package dev.tilewright.world.internal.ui;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.world.internal.data.JsonValues;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** A translation file: one JSON object from each text to its translation. An empty one is still to be made. */
public final class TranslationFile {
    private static final int LARGEST_FILE = 16 << 20;

    private final Map<String, Translated> entries = new LinkedHashMap<>();
    private String text = "{\n}\n";

    /** Where the last entry ends, or else the opening brace, and where the closing one is. */
    private int lastEnd = 1;

    private int closing = 2;

    public record Translated(String translation, int line) {}

    /** One with no entries. */
    public TranslationFile() {}

    /** Reads a file, or throws {@link ProblemException}. */
    public TranslationFile(GameFile file) {
        parse(file, entries::put);
    }

    /** What comes before a mistake is kept. */
    static void read(GameFile file, Map<String, String> into) {
        new TranslationFile().parse(file, (original, entry) -> {
            if (!entry.translation.isEmpty()) {
                into.put(original, entry.translation);
            }
        });
    }

    public Map<String, Translated> entries() {
        return entries;
    }

    /** Its text with empty entries for these at the end. Comments, order and line ends stay. */
    public String with(List<String> originals) {
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        String rest = text.substring(lastEnd, closing).stripTrailing();
        boolean hasComma = rest.replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*", "").contains(",");
        return text.substring(0, lastEnd)
                + (entries.isEmpty() || hasComma ? "" : ",")
                + rest
                + originals.stream()
                        .map(original -> lineEnd + "  " + JsonValues.write(original, false) + ": \"\"")
                        .collect(Collectors.joining(","))
                + lineEnd
                + text.substring(closing);
    }

    private void parse(GameFile file, BiConsumer<String, Translated> into) {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .build();
        text = file.text(LARGEST_FILE);
        try (JsonParser json = factory.createParser(text.toCharArray())) {
            boolean sound = json.nextToken() == JsonToken.START_OBJECT;
            lastEnd = (int) json.currentLocation().getCharOffset();
            while (sound && json.nextToken() == JsonToken.FIELD_NAME) {
                String original = json.currentName();
                sound = json.nextToken() == JsonToken.VALUE_STRING;
                if (sound) {
                    into.accept(
                            original,
                            new Translated(
                                    json.getText(), json.currentLocation().getLineNr()));
                    lastEnd = (int) json.currentLocation().getCharOffset();
                }
            }
            closing = (int) json.currentLocation().getCharOffset() - 1;
            if (!sound || json.nextToken() != null) {
                throw mistake(file, json.currentLocation().getLineNr());
            }
        } catch (JsonProcessingException e) {
            throw mistake(file, e.getLocation() == null ? 0 : e.getLocation().getLineNr());
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private static ProblemException mistake(GameFile file, int line) {
        return new ProblemException(
                "bad-translation",
                file.at(line),
                "a translation file is written { \"Yes\": \"Ja\", \"No\": \"Nein\" }; is a comma or a quote missing?");
    }
}
