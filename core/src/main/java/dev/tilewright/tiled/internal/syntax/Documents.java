package dev.tilewright.tiled.internal.syntax;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.internal.MapLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import org.jspecify.annotations.Nullable;

/** Opens Tiled's files. What a file starts with tells XML from JSON, whatever its name. */
public final class Documents {
    private final Problems problems;
    private @Nullable XMLInputFactory xml;

    public Documents(Problems problems) {
        this.problems = problems;
    }

    /** Has the root of a map, tileset or template read while its file is open. */
    public <T> T read(GameFile file, String kind, Function<Element, T> reader) {
        SourceFile source = new SourceFile(file, problems);
        return parse(source, text -> switch (text.peek()) {
            case '<' -> {
                XmlStream stream = new XmlStream(xmlFactory(), source, text);
                T result = reader.apply(checked(stream.root(), kind));
                // Tiled does not look past the root, so only a conflict is a fault there.
                int conflict = stream.hasRemains() ? LineFinder.lineOfConflict(file, Long.MAX_VALUE) : 0;
                if (conflict > 0) {
                    throw source.conflict(conflict);
                }
                yield result;
            }
            case '{', '/', '(' -> reader.apply(checked(JsonElement.root(JsonTree.read(source, text)), kind));
            default ->
                throw source.broken(
                        text.skippedLines() + 1, "this is not a Tiled " + kind + ": it is neither XML nor JSON");
        });
    }

    /** A project or a world. */
    public JsonNode json(GameFile file) {
        SourceFile source = new SourceFile(file, problems);
        return parse(source, text -> JsonTree.read(source, text));
    }

    private <T> T parse(SourceFile source, DocumentParser<T> parser) {
        GameFile file = source.file();
        try (InputStream in = file.open()) {
            long size = file.size();
            if (size > MapLimits.FILE_BYTES) {
                throw MapLimits.exceeded(file.at(1), "the file has " + size + " bytes", MapLimits.FILE_BYTES);
            }
            TextFile text = new TextFile(in, file);
            if (text.peek() < 0) {
                throw source.broken(1, "the file is empty");
            }
            T result = explainingConflicts(source, text, parser);
            if (text.firstMisfit() >= 0) {
                problems.warning(
                        "wrong-encoding",
                        file.at(LineFinder.lineOfCharacter(file, text.firstMisfit())),
                        "this line is not " + text.charset() + ", and is read as Windows-1252; save the file as UTF-8");
            }
            return result;
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    /** A conflict marker in what has been read explains any other fault. */
    private static <T> T explainingConflicts(SourceFile source, TextFile text, DocumentParser<T> parser)
            throws IOException {
        try {
            return parser.parse(text);
        } catch (ProblemException e) {
            int conflict = e.problem().code().equals("broken-map")
                    ? LineFinder.lineOfConflict(source.file(), text.position())
                    : 0;
            throw conflict == 0 ? e : source.conflict(conflict);
        }
    }

    private static Element checked(Element root, String kind) {
        if (!root.name().equals(kind)) {
            throw root.broken("this is not a Tiled " + kind
                    + (root.name().isEmpty() ? "" : ": it holds a " + quote(root.name())));
        }
        return root;
    }

    private XMLInputFactory xmlFactory() {
        if (xml == null) {
            xml = XmlStream.newFactory();
        }
        return xml;
    }

    private interface DocumentParser<T> {
        T parse(TextFile text) throws IOException;
    }
}
