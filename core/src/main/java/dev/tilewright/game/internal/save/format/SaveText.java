package dev.tilewright.game.internal.save.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** A save's text: one JSON object, with a line for each entity, that begins with its version and ends in a checksum. */
public final class SaveText {
    /** Raise it with any change that an older engine would misread, and keep a fixture of the new one. */
    public static final int VERSION = 2;

    public static final int LARGEST = 256 << 20;

    private static final String FORMAT = "tilewright save";
    private static final String CHECKSUM = "\"checksum\":\"";

    /** What stands for the checksum in a save that has been edited on purpose. */
    public static final String EDITED = "edited";

    /** The members before this one tell what a list of saves shows. */
    private static final String FIRST_OF_STATE = "types";

    private static final int LONGEST_TAIL = 64;

    private SaveText() {}

    /** The beginning of a save's tree. */
    public static Node begin() {
        return Node.of("format", FORMAT).add("version", (long) VERSION);
    }

    public static byte[] write(Node save) {
        // Measuring first is quicker than growing, since most of the tree is text already.
        Sink measured = new Sink(null);
        print(save, measured);
        byte[] text = new byte[measured.size + ending("00000000").length];
        print(save, new Sink(text));
        byte[] ending = ending(checksum(text, measured.size));
        System.arraycopy(ending, 0, text, measured.size, ending.length);
        return text;
    }

    /** The whole tree of a save that is sound. */
    public static Node read(byte[] text, String file) {
        readHeading(text, file);
        try {
            return JsonTrees.parse(text);
        } catch (FormatException damage) {
            throw damaged(file, damage);
        }
    }

    /** The members before the game's state. It throws a ProblemException for a damaged save or a newer one. */
    public static Node readHeading(byte[] text, String file) {
        try {
            Node heading = TreeReader.read(text, FIRST_OF_STATE);
            if (!FORMAT.equals(heading.get("format")) || heading.whole("version") < 1) {
                throw new FormatException(0, "it does not begin as a save does");
            }
            if (heading.whole("version") > VERSION) {
                throw new ProblemException(
                        "newer-save",
                        Location.of(file),
                        "the save is from a newer Tilewright, " + Wording.quote(heading.text("engine"))
                                + ", in format " + heading.whole("version") + "; this one reads formats up to "
                                + VERSION + ", so update the game");
            }
            verify(text);
            return heading;
        } catch (FormatException damage) {
            throw damaged(file, damage);
        }
    }

    public static ProblemException damaged(String file, FormatException damage) {
        return new ProblemException(
                "damaged-save", new Location(file, damage.line()), "the save is damaged: " + damage.getMessage());
    }

    /** All that comes before the checksum. */
    private static void print(Node save, Sink out) {
        try (JsonGenerator json = JsonTrees.FACTORY.createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT).setPrettyPrinter(new LinePrinter());
            json.writeStartObject();
            for (int i = 0; i < save.size(); i++) {
                json.writeFieldName(save.name(i));
                JsonTrees.write(json, save.value(i), null);
            }
            json.writeRaw(",\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] ending(String checksum) {
        return (CHECKSUM + checksum + "\"}\n").getBytes(ISO_8859_1);
    }

    private static void verify(byte[] text) {
        String tail = tailOf(text);
        int at = tail.lastIndexOf(CHECKSUM);
        String written = at < 0 ? "" : tail.substring(at + CHECKSUM.length()).replaceAll("\\s", "");
        if (written.equals(checksum(text, text.length - tail.length() + Math.max(0, at)) + "\"}")) {
            return;
        }
        // This names the line, where the text is not even JSON.
        Node save = JsonTrees.parse(text);
        if (!EDITED.equals(save.get("checksum")) && !isOnlyReformatted(save)) {
            throw new FormatException(
                    0, "its checksum is wrong (after an edit by hand, make the checksum \"" + EDITED + "\")");
        }
    }

    /** Whether its checksum holds once it has the spacing and the encoding that the engine gave it. */
    private static boolean isOnlyReformatted(Node save) {
        Node rest = new Node();
        for (int i = 0; i < save.size() - 1; i++) {
            rest.add(save.name(i), save.value(i));
        }
        return tailOf(write(rest)).contains(CHECKSUM + save.text("checksum") + '"');
    }

    private static String tailOf(byte[] text) {
        int start = Math.max(0, text.length - LONGEST_TAIL);
        return new String(text, start, text.length - start, ISO_8859_1);
    }

    private static String checksum(byte[] text, int length) {
        CRC32 crc = new CRC32();
        crc.update(text, 0, length);
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    /** Counts bytes, and puts them in an array if it has one. */
    private static final class Sink extends OutputStream {
        private final byte @Nullable [] text;
        int size;

        Sink(byte @Nullable [] text) {
            this.text = text;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int start, int length) {
            if (text != null) {
                System.arraycopy(bytes, start, text, size, length);
            }
            size += length;
        }
    }

    /** Breaks the line before each member of the save and each of its maps, entities and shared values. */
    private static final class LinePrinter extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            if (json.getOutputContext().getNestingDepth() == 1) {
                json.writeRaw('\n');
            }
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            JsonStreamContext array = json.getOutputContext();
            int depth = array.getNestingDepth();
            if (depth == 2 || (depth == 4 && "entities".equals(array.getParent().getCurrentName()))) {
                json.writeRaw(depth == 2 ? "\n " : "\n  ");
            }
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            beforeArrayValues(json);
        }
    }
}
