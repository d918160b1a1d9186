package dev.tilewright.desktop.pack;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** An operating system and a processor, as the header of a program or a native library tells them. */
public record TargetSystem(Family family, String processor) {
    /** So many bytes of a file are enough to tell. */
    static final int HEADER = 1024;

    /** A file of macOS may hold code for each. */
    private static final String ANY = "universal";

    private static final Pattern LIBRARY = Pattern.compile("(?i).*\\.(dll|dylib|jnilib|so(\\.\\d+)*)");
    private static final Map<Integer, String> ELF = Map.of(0x3e, "x64", 0xb7, "arm64", 0x28, "arm32", 0x03, "x86");
    private static final Map<Integer, String> PE = Map.of(0x8664, "x64", 0xaa64, "arm64", 0x14c, "x86");
    private static final Map<Integer, String> MACH_O = Map.of(0x01000007, "x64", 0x0100000c, "arm64");

    /** The operating systems that a game ships for. */
    public enum Family {
        WINDOWS,
        MACOS,
        LINUX
    }

    /** The system of a file that begins with these bytes, unless it holds no machine code. */
    static Optional<TargetSystem> of(byte[] header) {
        if (header.length < 64) {
            return Optional.empty();
        }
        ByteBuffer in = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
        int pe = in.getInt(0x3c);
        if (in.getChar(0) == 0x5a4d && pe > 0 && pe <= header.length - 6) {
            return named(Family.WINDOWS, PE, in.getChar(pe + 4));
        }
        return switch (in.getInt(0)) {
            case 0x464c457f -> named(Family.LINUX, ELF, in.getChar(18));
            case 0xfeedfacf, 0xfeedface -> named(Family.MACOS, MACH_O, in.getInt(4));
            case 0xbebafeca -> Optional.of(new TargetSystem(Family.MACOS, ANY));
            default -> Optional.empty();
        };
    }

    /** Whether a file is a native library that this system cannot load. */
    boolean isForeign(String name, byte[] header) {
        return LIBRARY.matcher(name).matches()
                && of(header)
                        .filter(other -> !other.equals(this) && !other.equals(new TargetSystem(family, ANY)))
                        .isPresent();
    }

    /** As in {@code windows-x64}. */
    @Override
    public String toString() {
        return family.name().toLowerCase(Locale.ROOT) + "-" + processor;
    }

    private static Optional<TargetSystem> named(Family family, Map<Integer, String> processors, int code) {
        return Optional.of(new TargetSystem(family, processors.getOrDefault(code, "other")));
    }
}
