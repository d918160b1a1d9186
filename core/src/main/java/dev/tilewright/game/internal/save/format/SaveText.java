package dev.tilewright.game.internal.save.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** A save's text: one JSON object, with a line for each entity, that begins with its version and ends in a checksum. */
public final class SaveText {
    /** Raise it with any change that an older engine would misread, and keep a fixture of the new one. */
    public static final int VERSION = 1;

    public static final int LARGEST = 256 << 20;

    private static final String FORMAT = "tilewright save";
    private static final String CHECKSUM = "\"checksum\":\"";

    /** What stands for the checksum in a save that has been edited on purpose. */
    private static final String EDITED = "edited";

    /** The members before this one tell what a list of saves shows. */
    private static final String FIRST_OF_STATE = "types";

    private static final int LONGEST_TAIL = 64;

    private SaveText() {}

    /** The beginning of a save's tree. */
    public static Node begin() {
        return Node.of("format", FORMAT).add("version", (long) VERSION);
    }

    public static byte[] write(Node save, int expectedSize) {
        Buffer out = new Buffer(expectedSize);
        try (JsonGenerator json = JsonTrees.FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new Layout());
            json.writeStartObject();
            for (int i = 0; i < save.size(); i++) {
                json.writeFieldName(save.name(i));
                JsonTrees.write(json, save.value(i), null);
            }
            json.writeRaw(",\n");
            json.flush();
            json.writeRaw(CHECKSUM + out.checksum() + '"');
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The whole tree of a save that is sound. */
    public static Node read(byte[] text, String file) {
        readHeading(text, file);
        try {
            return JsonTrees.parse(text);
        } catch (Damage damage) {
            throw damaged(file, damage);
        }
    }

    /** The members before the game's state. It throws a ProblemException for a damaged save or a newer one. */
    public static Node readHeading(byte[] text, String file) {
        try {
            Node heading = TreeReader.read(text, FIRST_OF_STATE);
            if (!FORMAT.equals(heading.get("format")) || heading.whole("version") < 1) {
                throw new Damage(0, "it does not begin as a save does");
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
        } catch (Damage damage) {
            throw damaged(file, damage);
        }
    }

    public static ProblemException damaged(String file, Damage damage) {
        return new ProblemException(
                "damaged-save", new Location(file, damage.line()), "the save is damaged: " + damage.getMessage());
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
            throw new Damage(0, "its checksum is wrong (after an edit by hand, make the checksum \"" + EDITED + "\")");
        }
    }

    /** Whether its checksum holds once it has the spacing and the encoding that the engine gave it. */
    private static boolean isOnlyReformatted(Node save) {
        Node rest = new Node();
        for (int i = 0; i < save.size() - 1; i++) {
            rest.add(save.name(i), save.value(i));
        }
        return tailOf(write(rest, 0)).contains(CHECKSUM + save.text("checksum") + '"');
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

    private static final class Buffer extends ByteArrayOutputStream {
        Buffer(int size) {
            super(size);
        }

        String checksum() {
            return SaveText.checksum(buf, count);
        }
    }

    /** Breaks the line before each member of the save and each of its maps, entities and shared values. */
    private static final class Layout extends MinimalPrettyPrinter {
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
