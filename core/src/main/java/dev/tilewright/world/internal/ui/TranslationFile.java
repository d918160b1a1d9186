package dev.tilewright.world.internal.ui;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import java.io.IOException;
import java.util.Map;

/** Reads a translation file: one JSON object from each text to its translation. */
final class TranslationFile {
    private static final int LARGEST_FILE = 16 << 20;

    private TranslationFile() {}

    /** What comes before a mistake is kept. An empty translation is one that is still to be made. */
    static void read(GameFile file, Map<String, String> into) {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .build();
        try (JsonParser json = factory.createParser(file.text(LARGEST_FILE))) {
            boolean sound = json.nextToken() == JsonToken.START_OBJECT;
            while (sound && json.nextToken() == JsonToken.FIELD_NAME) {
                String text = json.currentName();
                sound = json.nextToken() == JsonToken.VALUE_STRING;
                if (sound && !json.getText().isEmpty()) {
                    into.put(text, json.getText());
                }
            }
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
