package dev.tilewright.tiled;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;

/** The ways in which Tiled writes cells. */
enum Encoding {
    XML,
    CSV,
    BASE64,
    GZIP,
    ZLIB,
    ZSTD;

    String attributes() {
        return switch (this) {
            case XML -> "";
            case CSV -> "encoding='csv'";
            default -> "encoding='base64' compression='" + compression() + "'";
        };
    }

    String xml(int... gids) {
        return switch (this) {
            case XML ->
                numbers(gids)
                        .map(gid -> gid.equals("0") ? "<tile/>" : "<tile gid='" + gid + "'/>")
                        .collect(Collectors.joining());
            case CSV -> numbers(gids).collect(Collectors.joining(",", "\n", "\n"));
            default -> "\n   " + Base64.getMimeEncoder().encodeToString(pack(gids)) + "\n  ";
        };
    }

    String members() {
        return isText() ? "" : "\"encoding\":\"base64\",\"compression\":\"" + compression() + "\",";
    }

    String json(int... gids) {
        return isText()
                ? numbers(gids).collect(Collectors.joining(", ", "[", "]"))
                : '"' + Base64.getEncoder().encodeToString(pack(gids)) + '"';
    }

    private boolean isText() {
        return this == XML || this == CSV;
    }

    private String compression() {
        return this == BASE64 ? "" : name().toLowerCase(Locale.ROOT);
    }

    private static Stream<String> numbers(int[] gids) {
        return Arrays.stream(gids).mapToObj(Integer::toUnsignedString);
    }

    private byte[] pack(int[] gids) {
        ByteBuffer plain = ByteBuffer.allocate(gids.length * 4).order(ByteOrder.LITTLE_ENDIAN);
        plain.asIntBuffer().put(gids);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out =
                switch (this) {
                    case GZIP -> new GZIPOutputStream(packed);
                    case ZLIB -> new DeflaterOutputStream(packed);
                    case ZSTD -> new ZstdOutputStream(packed);
                    default -> packed;
                }) {
            out.write(plain.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
