package dev.tilewright.files.internal;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file that is whole on the disk and waits to be renamed. Closing it deletes it if that has not happened. */
public record TempFile(Path path, Path target) implements AutoCloseable {
    /** It holds the id of its process, so that one which a killed process has left can be told. */
    private static final Pattern NAME = Pattern.compile("\\.tilewright-(\\d{1,18})-\\w+\\.draft");

    /**
     * Writes one beside the file that it is to become, with that file's permissions. Through a link it is the file
     * behind it that will be replaced, so that the link stays.
     */
    public static TempFile of(Path named, byte[] bytes) throws IOException {
        Path target = Files.exists(named) ? named.toRealPath() : named.toAbsolutePath();
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        sweep(folder);
        TempFile temp = beside(target);
        try (FileChannel channel = FileChannel.open(temp.path, CREATE_NEW, WRITE)) {
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(temp.path, Files.getPosixFilePermissions(target));
            }
            ByteBuffer rest = ByteBuffer.wrap(bytes);
            while (rest.hasRemaining()) {
                channel.write(rest);
            }
            channel.force(true);
        } catch (IOException e) {
            temp.close();
            throw e;
        }
        return temp;
    }

    /** A second name for a file, which takes no room; or a copy, where the file system has no such names. */
    public static TempFile twinOf(Path file, Path target) throws IOException {
        try {
            return new TempFile(Files.createLink(beside(target).path, file), target);
        } catch (IOException | UnsupportedOperationException noLinks) {
            TempFile copy = beside(target);
            try (FileChannel channel = FileChannel.open(Files.copy(file, copy.path), WRITE)) {
                channel.force(true);
            } catch (IOException e) {
                copy.close();
                throw e;
            }
            return copy;
        }
    }

    /** Puts it in the place of its target, so that this outlasts a loss of power. */
    public void commit() throws IOException {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel folder = FileChannel.open(target.resolveSibling(""))) {
            folder.force(true);
        } catch (IOException e) {
            // Windows opens no folder, and flushes renames by itself.
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }

    private static TempFile beside(Path target) {
        String unique = Thread.currentThread().getId() + "_" + Long.toHexString(System.nanoTime());
        return new TempFile(
                target.resolveSibling(".tilewright-" + ProcessHandle.current().pid() + "-" + unique + ".draft"),
                target);
    }

    private static void sweep(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".tilewright-*.draft")) {
            for (Path file : files) {
                Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // Litter that cannot be cleared is no reason not to save.
        }
    }
}
