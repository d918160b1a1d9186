package dev.tilewright.game.internal.save.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns trees into text as soon as they are made, since the collector would otherwise copy those of a large game again
 * and again. A value that was written in place and is met again later is cut out of that text at the end.
 */
public final class TextSpool {
    private final PagedBuffer bytes = new PagedBuffer();
    private final JsonGenerator json;
    private final NavigableMap<Integer, SharedValue> cutOut = new TreeMap<>();

    /** Stands in a tree for a value that is text already. */
    public record SpooledText(TextSpool spool, int start, int end) {}

    public TextSpool() {
        try {
            json = JsonTrees.FACTORY.createGenerator(bytes).setRootValueSeparator(null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public SpooledText add(Node tree) {
        int start = position();
        try {
            JsonTrees.write(json, tree, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new SpooledText(this, start, position());
    }

    /** Ends the adding, and gives the contents of all the values that have numbers. */
    public List<@Nullable Object> finish(List<SharedValue> numbered) {
        try {
            json.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        numbered.stream().filter(shared -> shared.end > 0).forEach(shared -> cutOut.put(shared.start, shared));
        return numbered.stream()
                .<@Nullable Object>map(
                        shared -> shared.end > 0 ? new SpooledText(this, shared.start, shared.end) : shared.contents)
                .toList();
    }

    void addInPlace(SharedValue shared) throws IOException {
        // The generator puts a colon or a comma before a value only as it writes that.
        boolean first =
                json.getOutputContext().inArray() && json.getOutputContext().getEntryCount() == 0;
        shared.start = position() + (first ? 0 : 1);
        JsonTrees.write(json, shared.contents, this);
        shared.end = position();
        shared.contents = null;
    }

    /** Copies a text, with references in place of the values within it that have been given numbers. */
    void copy(SpooledText text, OutputStream out) throws IOException {
        int from = text.start;
        for (Map.Entry<Integer, SharedValue> cut = cutOut.higherEntry(from);
                cut != null && cut.getKey() < text.end;
                cut = cutOut.ceilingEntry(from)) {
            bytes.copy(from, cut.getKey(), out);
            out.write(("{\"" + Tags.SHARED + "\":" + cut.getValue().number + "}").getBytes(UTF_8));
            from = cut.getValue().end;
        }
        bytes.copy(from, text.end, out);
    }

    private int position() {
        return bytes.size() + json.getOutputBuffered();
    }
}
