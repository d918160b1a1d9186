package dev.tilewright.tiled.internal.syntax;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.internal.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import org.jspecify.annotations.Nullable;

/** Opens Tiled's files. What a file starts with tells XML from JSON, whatever its name. */
public final class Documents {
    private static final List<String> CONFLICT_MARKERS = List.of("<<<<<<<", "=======", ">>>>>>>");

    private final Problems problems;
    private @Nullable XMLInputFactory xml;

    public Documents(Problems problems) {
        this.problems = problems;
    }

    /** Has the root of a map, tileset or template read while its file is open. */
    public <T> T read(GameFile file, String kind, Function<Element, T> reader) {
        Source source = new Source(file, problems);
        return parse(source, text -> {
            Element root =
                    switch (text.peek()) {
                        case '<' -> new XmlStream(xmlFactory(), source, text).root();
                        case '{', '/', '(' -> JsonElement.root(JsonTree.read(source, text));
                        default ->
                            throw source.broken(
                                    text.skippedLines() + 1,
                                    "this is not a Tiled " + kind + ": it is neither XML nor JSON");
                    };
            if (!root.name().equals(kind)) {
                throw root.broken("this is not a Tiled " + kind
                        + (root.name().isEmpty() ? "" : ": it holds a " + quote(root.name())));
            }
            return reader.apply(root);
        });
    }

    /** A project or a world. */
    public Json json(GameFile file) {
        Source source = new Source(file, problems);
        return parse(source, text -> JsonTree.read(source, text));
    }

    private <T> T parse(Source source, Parser<T> parser) {
        GameFile file = source.file();
        try (InputStream in = file.open()) {
            long size = file.size();
            if (size > Limits.FILE_BYTES) {
                throw Limits.exceeded(file.at(1), "the file has " + size + " bytes", Limits.FILE_BYTES);
            }
            TextFile text = new TextFile(in, file);
            if (text.peek() < 0) {
                throw source.broken(1, "the file is empty");
            }
            T result = parser.parse(text);
            if (text.firstMisfit() >= 0) {
                problems.warning(
                        "wrong-encoding",
                        file.at(lineAt(file, text.firstMisfit())),
                        "this line is not " + text.charset() + ", and is read as Windows-1252; save the file as UTF-8");
            }
            return result;
        } catch (IOException e) {
            throw file.unreadable(e);
        } catch (ProblemException e) {
            int conflict = e.problem().code().equals("broken-map") ? conflictLine(file) : 0;
            throw conflict == 0
                    ? e
                    : source.broken(
                            conflict, "a merge conflict marker is left here; keep one side and remove the markers");
        }
    }

    private XMLInputFactory xmlFactory() {
        if (xml == null) {
            xml = XmlStream.newFactory();
        }
        return xml;
    }

    private static int lineAt(GameFile file, long position) throws IOException {
        try (InputStream in = file.open()) {
            TextFile text = new TextFile(in, file);
            int line = text.skippedLines() + 1;
            char[] one = new char[1];
            while (text.position() < position && text.read(one, 0, 1) > 0) {
                line += one[0] == '\n' ? 1 : 0;
            }
            return line;
        }
    }

    /** The first line that starts with a conflict marker, which explains any other fault; 0 if there is none. */
    private static int conflictLine(GameFile file) {
        try (InputStream in = file.open()) {
            TextFile text = new TextFile(in, file);
            int line = text.skippedLines() + 1;
            int markerLength = CONFLICT_MARKERS.get(0).length();
            StringBuilder start = new StringBuilder();
            char[] buffer = new char[1 << 13];
            for (int count = text.read(buffer); count > 0; count = text.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] == '\n') {
                        line++;
                        start.setLength(0);
                    } else if (start.length() < markerLength
                            && start.append(buffer[i]).length() == markerLength
                            && CONFLICT_MARKERS.contains(start.toString())) {
                        return line;
                    }
                }
            }
            return 0;
        } catch (IOException e) {
            return 0;
        }
    }

    private interface Parser<T> {
        T parse(TextFile text) throws IOException;
    }
}
