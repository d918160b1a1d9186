package dev.tilewright.tiled.internal.syntax;

import dev.tilewright.files.GameFile;
import dev.tilewright.tiled.internal.MapLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** A file's characters, in whichever encoding it was saved, from the first one that is not blank. */
final class TextFile extends Reader {
    private static final int BUFFER = 1 << 14;
    private static final int LONGEST_DECLARATION = 200;

    private final InputStream in;
    private final GameFile file;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private final CharsetDecoder decoder;
    private long bytesRead;
    private boolean ended;
    private boolean exhausted;
    private int skippedLines;
    private long charsDecoded;
    private long firstMisfit = -1;
    private long allowed = Long.MAX_VALUE;

    /** A parser has read more in one go than it was allowed to. */
    static final class TooLong extends IOException {
        private static final long serialVersionUID = 1;
    }

    TextFile(InputStream in, GameFile file) throws IOException {
        this.in = in;
        this.file = file;
        readBytes();
        this.decoder = charsetOf(bytes.array(), bytes.limit()).newDecoder();
        skipBlanks();
    }

    /** The next character without taking it, or -1 at the end. */
    int peek() throws IOException {
        return chars.hasRemaining() || decode() ? chars.get(chars.position()) : -1;
    }

    /** Takes the next character, or gives -1 at the end. */
    int skip() throws IOException {
        int c = peek() < 0 ? -1 : chars.get();
        if (c == '\n' || (c == '\r' && peek() != '\n')) {
            skippedLines++;
        }
        return c;
    }

    /** Skips a word if it comes next. */
    boolean skip(String word) throws IOException {
        for (int i = 0; i < word.length(); i++) {
            if ((i == chars.remaining() && !decode()) || chars.charAt(i) != word.charAt(i)) {
                return false;
            }
        }
        chars.position(chars.position() + word.length());
        return true;
    }

    /** Skips to the end of the next such word; false if the file ends first. */
    boolean skipPast(String word) throws IOException {
        while (!skip(word)) {
            if (skip() < 0) {
                return false;
            }
        }
        return true;
    }

    /** Skips to the start of the next line; false if the file ends first. */
    boolean skipLine() throws IOException {
        for (int line = skippedLines; line == skippedLines; ) {
            if (skip() < 0) {
                return false;
            }
        }
        return true;
    }

    void skipBlanks() throws IOException {
        while (peek() == '\ufeff' || Character.isWhitespace(peek())) {
            skip();
        }
    }

    /** Lets a parser, which would keep a value of any length, read about so many more characters. */
    void allow(int characters) {
        allowed = position() + characters + BUFFER;
    }

    /** The lines that were skipped at the start, which a parser does not count. */
    int skippedLines() {
        return skippedLines;
    }

    /** Whether a parser has asked for more than there is. */
    boolean exhausted() {
        return exhausted;
    }

    Charset charset() {
        return decoder.charset();
    }

    /** How many characters came before the first byte that does not fit the encoding, or -1 if all fit. */
    long firstMisfit() {
        return firstMisfit;
    }

    /** How many characters have been taken, the skipped ones too. */
    long position() {
        return charsDecoded - chars.remaining();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (peek() < 0) {
            exhausted = true;
            return -1;
        } else if (position() > allowed) {
            throw new TooLong();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    /** Leaves the stream to whoever opened it. */
    @Override
    public void close() {}

    /** Adds to the characters that are waiting, unless there are no more. */
    private boolean decode() throws IOException {
        int waiting = chars.compact().position();
        while (chars.position() == waiting && (bytes.hasRemaining() || !ended)) {
            CoderResult result = decoder.decode(bytes, chars, ended);
            if (result.isError() && chars.position() == waiting) {
                // An editor has saved a legacy code page without saying so, and the Western one is the likeliest.
                firstMisfit = firstMisfit < 0 ? charsDecoded : firstMisfit;
                chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
            } else if (result.isUnderflow() && !ended) {
                readBytes();
            }
        }
        charsDecoded += chars.flip().remaining() - waiting;
        return chars.remaining() > waiting;
    }

    private void readBytes() throws IOException {
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
        bytesRead += count;
        if (bytesRead > MapLimits.FILE_BYTES) { // An archive may understate a size.
            throw MapLimits.exceeded(file.at(0), "the file has at least " + bytesRead + " bytes", MapLimits.FILE_BYTES);
        }
    }

    /** A file starts with a byte-order mark or with ASCII, so the zeros in its first bytes tell how wide it is. */
    private static Charset charsetOf(byte[] head, int length) {
        if (length < 4) {
            return StandardCharsets.UTF_8;
        } else if (head[0] == 0 && head[1] == 0) {
            return Charset.forName("UTF-32BE");
        } else if (head[2] == 0 && head[3] == 0) {
            return Charset.forName("UTF-32LE");
        } else if (head[0] == 0 || (head[0] == (byte) 0xfe && head[1] == (byte) 0xff)) {
            return StandardCharsets.UTF_16BE;
        } else if (head[1] == 0 || (head[0] == (byte) 0xff && head[1] == (byte) 0xfe)) {
            return StandardCharsets.UTF_16LE;
        }
        return declared(new String(head, 0, Math.min(length, LONGEST_DECLARATION), StandardCharsets.ISO_8859_1));
    }

    private static Charset declared(String head) {
        int end = head.indexOf("?>");
        int key = head.indexOf("encoding");
        if (!head.stripLeading().startsWith("<?xml") || key < 0 || key > end) {
            return StandardCharsets.UTF_8;
        }
        String[] parts = head.substring(key, end).replace('\'', '"').split("\"", -1);
        String name = parts.length > 1 ? parts[1].toUpperCase(Locale.ROOT) : "";
        try {
            // A declaration that can be read as ASCII is not in the wide encoding that it may claim.
            boolean unicode = name.startsWith("UTF") || name.contains("UCS") || name.contains("ASCII");
            return unicode ? StandardCharsets.UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            return StandardCharsets.UTF_8;
        }
    }
}
