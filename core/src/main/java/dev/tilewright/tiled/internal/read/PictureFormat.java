package dev.tilewright.tiled.internal.read;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** The formats of pictures, told apart by their first bytes and never by their names. */
public enum PictureFormat {
    PNG("8950(?!00).*"),
    JPEG("ffd8(?!00).*"),
    /** It begins with its length, which may look like the mark of one below. */
    ASEPRITE(".{8}e0a5.*"),
    GIF("4749.*"),
    BMP("424d.*"),
    WEBP("52494646.{8}57454250.*"),
    /** Whatever else begins with a bracket, a space or a byte-order mark. */
    SVG("(3c|20|09|0a|0d|efbbbf|fffe|feff).*"),
    UNKNOWN(".*");

    /** How many bytes it takes to tell. */
    static final int HEAD = 12;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Pattern hex;

    PictureFormat(String hex) {
        this.hex = Pattern.compile(hex);
    }

    public static PictureFormat of(byte[] file) {
        String head = HexFormat.of().formatHex(file, 0, Math.min(HEAD, file.length));
        for (PictureFormat format : values()) {
            if (format.hex.matcher(head).matches()) {
                return format;
            }
        }
        return UNKNOWN;
    }
}
