package dev.tilewright.gdx.internal.workshop;

import dev.tilewright.files.UserData;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The lines that have been entered, also in earlier runs. */
final class CommandHistory {
    private static final int MOST = 200;

    private final Path file;
    private final List<String> lines = new ArrayList<>();
    private int place;

    /** What was being typed when the walk back began. */
    private String draft = "";

    CommandHistory(Path file) {
        this.file = file;
        try {
            Files.readAllLines(file).forEach(line -> lines.add(URLDecoder.decode(line, StandardCharsets.UTF_8)));
        } catch (IOException | IllegalArgumentException noneOrDamaged) {
            lines.clear();
        }
        place = lines.size();
    }

    void add(String line) {
        lines.remove(line);
        lines.add(line);
        lines.subList(0, Math.max(0, lines.size() - MOST)).clear();
        place = lines.size();
        String all = lines.stream()
                .map(each -> each.replace("%", "%25").replace("+", "%2B").replace("\n", "%0A") + "\n")
                .collect(Collectors.joining());
        try {
            UserData.write(file, all.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            // It then lasts for this run only, which is no reason to interrupt anyone.
        }
    }

    /** Goes one line back for -1 or on for 1, from the one that shows. Returns the one to show. */
    String walk(int way, String showing) {
        draft = place == lines.size() ? showing : draft;
        place = Math.max(0, Math.min(lines.size(), place + way));
        return place == lines.size() ? draft : lines.get(place);
    }
}
