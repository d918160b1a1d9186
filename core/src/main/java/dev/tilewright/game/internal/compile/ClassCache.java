package dev.tilewright.game.internal.compile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Keeps the classes last compiled from a game's sources, since the compiler takes a second to start. */
final class ClassCache {
    private final Path file;
    private final String fingerprint;

    /** The sources are texts by file name. */
    ClassCache(Path gameFolder, Map<String, String> sources) {
        file = gameFolder.resolve(".tilewright/classes.zip");
        byte[] all =
                (ClassCache.class.getPackage().getImplementationVersion() + sources).getBytes(StandardCharsets.UTF_8);
        fingerprint = all.length + " " + sum(new CRC32(), all) + " " + sum(new Adler32(), all);
    }

    Optional<List<CompiledClass>> read() {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (!fingerprint.equals(zip.getComment())) {
                return Optional.empty();
            }
            List<CompiledClass> classes = new ArrayList<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    classes.add(new CompiledClass(entry.getName(), entry.getComment(), in.readAllBytes()));
                }
            }
            return Optional.of(classes);
        } catch (IOException | UnsupportedOperationException e) {
            return Optional.empty();
        }
    }

    void write(List<CompiledClass> classes) {
        try {
            Path folder = Files.createDirectories(file.getParent());
            Files.writeString(folder.resolve(".gitignore"), "*\n");
            Path temp = Files.createTempFile(folder, "classes", ".part");
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(temp))) {
                zip.setComment(fingerprint);
                for (CompiledClass compiled : classes) {
                    ZipEntry entry = new ZipEntry(compiled.name());
                    entry.setComment(compiled.source());
                    zip.putNextEntry(entry);
                    zip.write(compiled.bytes());
                }
            }
            Files.move(temp, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | UnsupportedOperationException e) {
            // A game in a folder that cannot be written is compiled at each start.
        }
    }

    private static long sum(Checksum checksum, byte[] bytes) {
        checksum.update(bytes);
        return checksum.getValue();
    }
}
