package dev.tilewright.files;

import dev.tilewright.Internal;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Files in a zip or jar, which is read in place and never unpacked to the disk. It stays open until it is unreachable.
 * The JDK's zip file system is no use here: it refuses the backslashes and code pages that Windows' tools write.
 */
@Internal
public final class Archive implements GameFiles {
    private static final int MOST_ENTRIES = 65_535;
    private static final long MOST_BYTES = 4L << 30;

    /** Up to this size, an archive may be packed as tightly as it likes. */
    private static final long HARMLESS_BYTES = 32L << 20;

    private static final int TIGHTEST = 100;

    private final ZipFile zip;
    private final Path source;
    private final String namePrefix;
    private final SortedMap<String, ZipEntry> entries;
    private final Map<String, String> spellings = new HashMap<>();

    private Archive(ZipFile zip, Path source, String namePrefix, SortedMap<String, ZipEntry> entries) {
        this.zip = zip;
        this.source = source;
        this.namePrefix = namePrefix;
        this.entries = entries;
        entries.keySet().forEach(path -> spellings.putIfAbsent(GamePaths.folded(path), path));
    }

    /**
     * Opens a file that messages call by the given name.
     *
     * @throws ProblemException if it is damaged, would unpack to too much, or has a path that leads out of it
     */
    public static Archive open(Path file, String name) {
        return open(file, name, "");
    }

    /** Opens one folder of a file, given with its closing slash. The rest is not indexed, which is quicker. */
    public static Archive openFolder(Path file, String folder) {
        return open(file, String.valueOf(file.getFileName()), folder).within(folder.substring(0, folder.length() - 1));
    }

    private static Archive open(Path file, String name, String folder) {
        try {
            ZipFile zip = openInAnyCodePage(file);
            try {
                return new Archive(
                        zip, file.toRealPath(), name + "/", index(zip, folder, Files.size(file), Location.of(name)));
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new ProblemException(
                    "bad-archive",
                    Location.of(name),
                    "this is no zip file, or is damaged or has a password (" + e.getMessage() + ")");
        }
    }

    /** The files under one of its folders, with paths from there. */
    public Archive within(String folder) {
        SortedMap<String, ZipEntry> inside = new TreeMap<>();
        entries.subMap(folder + "/", folder + "0")
                .forEach((path, entry) -> inside.put(path.substring(folder.length() + 1), entry));
        return new Archive(zip, placeOf(folder), namePrefix + folder + "/", inside);
    }

    /** The same files, which messages call by their paths alone, as they do those of a game's folder. */
    public Archive unnamed() {
        return new Archive(zip, source, "", entries);
    }

    /** Lets go of the file now, as Windows wants before it is moved. */
    public void close() throws IOException {
        zip.close();
    }

    @Override
    public Optional<GameFile> find(String path) {
        String normal = GamePaths.normalize(path);
        return Optional.ofNullable(entries.containsKey(normal) ? normal : spellings.get(GamePaths.folded(normal)))
                .map(this::file);
    }

    @Override
    public List<GameFile> list(String folder) {
        return collect(folder, false);
    }

    @Override
    public List<GameFile> walk(String folder) {
        return collect(folder, true);
    }

    @Override
    public boolean forbids(String path) {
        return GamePaths.climbsOut(GamePaths.normalize(path));
    }

    private List<GameFile> collect(String folder, boolean deep) {
        String normal = GamePaths.folded(GamePaths.normalize(folder));
        String prefix = normal.isEmpty() ? "" : normal + "/";
        return entries.keySet().stream()
                .filter(path -> {
                    String folded = GamePaths.folded(path);
                    boolean hidden = ("/" + folded).indexOf("/.", prefix.length()) >= 0;
                    return folded.startsWith(prefix) && !hidden && (deep || folded.indexOf('/', prefix.length()) < 0);
                })
                .map(this::file)
                .toList();
    }

    private GameFile file(String path) {
        return new GameFile(
                path, namePrefix + path, placeOf(path), new ZippedFile(zip, Objects.requireNonNull(entries.get(path))));
    }

    private Path placeOf(String path) {
        try {
            return source.resolve(path);
        } catch (InvalidPathException e) {
            // Only its identity matters, and this system has no such names.
            return source.resolve(
                    URLEncoder.encode(path, StandardCharsets.UTF_8).replace("*", "%2A"));
        }
    }

    private static ZipFile openInAnyCodePage(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException e) {
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }

    private static SortedMap<String, ZipEntry> index(ZipFile zip, String folder, long packed, Location location) {
        if (zip.size() > MOST_ENTRIES) {
            throw new ProblemException(
                    "too-large", location, "the zip has " + zip.size() + " entries, but the limit is " + MOST_ENTRIES);
        }
        long limit = Math.min(MOST_BYTES, Math.max(HARMLESS_BYTES, TIGHTEST * packed));
        long room = limit;
        SortedMap<String, ZipEntry> entries = new TreeMap<>();
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (!entry.getName().startsWith(folder)) {
                continue;
            }
            String written = entry.getName().replace('\\', '/');
            String path = GamePaths.normalize(written);
            if (GamePaths.climbsOut(path) && !path.equals("/")) {
                throw new ProblemException(
                        "forbidden-path", location, "the entry " + Wording.quote(written) + " leads out of the zip");
            }
            if (entry.getSize() < 0 || entry.getSize() > room) {
                throw new ProblemException(
                        "too-large",
                        location,
                        "with " + Wording.quote(written) + " the zip unpacks to more than " + (limit >> 20)
                                + " MB, which is the limit for one of its size");
            }
            room -= entry.getSize();
            if (!written.endsWith("/") && !path.isEmpty() && !path.startsWith("__MACOSX/")) {
                entries.putIfAbsent(path, entry);
            }
        }
        return entries;
    }

    private record ZippedFile(ZipFile zip, ZipEntry entry) implements GameFile.Contents {
        @Override
        public long size() {
            return entry.getSize();
        }

        @Override
        public InputStream open() throws IOException {
            return new EntryStream(zip.getInputStream(entry), entry);
        }
    }
}
