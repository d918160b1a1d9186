package dev.tilewright.desktop.pack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;

/** Packs an application for a store, so that its programs can be run once it is unpacked. */
public final class AppZip {
    private AppZip() {}

    /** Writes a zip that holds the folder, and returns how many bytes it unpacks to. */
    public static long write(Path folder, Path zip) throws IOException {
        long size = 0;
        try (FileSystem archive =
                        FileSystems.newFileSystem(zip, Map.of("create", true, "enablePosixFileAttributes", true));
                Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.sorted().toList()) {
                Path entry = archive.getPath(folder.getFileName() + "/"
                        + folder.relativize(file).toString().replace('\\', '/'));
                if (Files.isDirectory(file)) {
                    Files.createDirectory(entry);
                } else {
                    Files.copy(file, entry);
                    size += Files.size(file);
                }
                Files.setPosixFilePermissions(
                        entry, PosixFilePermissions.fromString(isRun(file) ? "rwxr-xr-x" : "rw-r--r--"));
            }
        }
        return size;
    }

    /** By what it holds, since Windows keeps no such permission. */
    private static boolean isRun(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            return true;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return TargetSystem.of(in.readNBytes(TargetSystem.HEADER)).isPresent();
        }
    }
}
