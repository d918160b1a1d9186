package dev.tilewright.game.internal.save.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.game.SaveSlot;
import dev.tilewright.game.internal.save.format.FormatException;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.SaveText;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Slots as the files of a folder. Their names are ASCII in one letter case, so they are alike on every system. */
public final class SlotFolder implements Slots {
    /** So that a script cannot fill the disk. */
    public static final int MOST = 1000;

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{M}\\p{N}_ -]{1,40}");
    private static final int LONGEST_FILE_NAME = 200;

    /** With it, no slot is one of the names that Windows keeps for devices. */
    private static final String PREFIX = "slot-";

    private static final String SUFFIX = ".save";

    private final Path folder;
    private final Map<String, ListedSlot> known = new HashMap<>();

    /** A slot as it was listed, which stands until its file changes. */
    private record ListedSlot(FileTime changed, long size, SaveSlot slot) {}

    public SlotFolder(Path folder) {
        this.folder = folder;
    }

    @Override
    public ProfileStore profile() {
        return new ProfileFile(folder.resolve("profile.json"));
    }

    /**
     * The name as lists have it.
     *
     * @throws IllegalArgumentException if it cannot be a slot's
     */
    public static String nameOf(String given) {
        String name = Normalizer.normalize(given, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        if (!NAME.matcher(name).matches() || name.isBlank() || fileName(name).length() > LONGEST_FILE_NAME) {
            throw new IllegalArgumentException("a slot's name is up to 40 letters, digits, spaces, - and _, or 20 of"
                    + " other alphabets than the Latin; " + Wording.quote(given) + " is not one");
        }
        return name;
    }

    public SaveFile file(String slot) {
        return new SaveFile(folder.resolve(fileName(nameOf(slot))));
    }

    @Override
    public List<SaveSlot> list() {
        List<ListedSlot> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*" + SUFFIX)) {
            for (Path file : files) {
                ListedSlot slot = describe(file);
                if (slot != null) {
                    found.add(slot);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // There is no folder before the first save.
        }
        found.sort(Comparator.comparing(ListedSlot::changed).reversed().thenComparing(one -> one.slot.name()));
        return found.stream().map(ListedSlot::slot).toList();
    }

    @Override
    public byte[] read(String slot, boolean previous) {
        SaveFile file = previous ? file(slot).previous() : file(slot);
        try {
            byte[] text = file.read();
            SaveText.readHeading(text, file.name());
            return text;
        } catch (ProblemException e) {
            throw file.offeringPrevious(e);
        }
    }

    @Override
    public void write(String slot, byte[] text, Problems problems) {
        SaveFile file = file(slot);
        if (!Files.exists(file.path()) && list().size() >= MOST) {
            throw new ProblemException(
                    "unwritable-save",
                    Location.of(file.name()),
                    "the game has " + MOST + " slots, which is the limit; save over one of them");
        }
        known.remove(slot);
        file.write(text, problems);
    }

    @Override
    public void delete(String slot) {
        SaveFile file = file(slot);
        try {
            Files.deleteIfExists(file.previous().path());
            Files.deleteIfExists(file.path());
        } catch (IOException e) {
            throw new ProblemException(
                    "unwritable-save", Location.of(file.name()), "the save cannot be deleted: " + Disk.reason(e));
        }
    }

    /** Null for a file that is no slot's, or has just gone. */
    private @Nullable ListedSlot describe(Path file) {
        String written = String.valueOf(file.getFileName());
        try {
            String name = nameOf(
                    URLDecoder.decode(written.substring(PREFIX.length(), written.length() - SUFFIX.length()), UTF_8));
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            if (!fileName(name).equals(written)) {
                return null;
            }
            ListedSlot last = known.get(name);
            if (last == null || !last.changed.equals(now.lastModifiedTime()) || last.size != now.size()) {
                last = new ListedSlot(now.lastModifiedTime(), now.size(), describe(name, now.lastModifiedTime()));
                known.put(name, last);
            }
            return last;
        } catch (IllegalArgumentException | IOException e) {
            return null;
        }
    }

    private SaveSlot describe(String name, FileTime changed) {
        SaveFile file = file(name);
        long savedAt = changed.toInstant().getEpochSecond();
        boolean hasPrevious = file.previous().isSound();
        String problem;
        try {
            Node heading = SaveText.readHeading(file.read(), file.name());
            return new SaveSlot(
                    name,
                    heading.text("label"),
                    heading.text("map"),
                    heading.number("seconds"),
                    savedAt,
                    null,
                    hasPrevious);
        } catch (ProblemException e) {
            problem = e.problem().message();
        } catch (FormatException e) {
            problem = SaveText.damaged(file.name(), e).problem().message();
        }
        return new SaveSlot(name, "", "", 0, savedAt, problem, hasPrevious);
    }

    private static String fileName(String name) {
        return PREFIX + URLEncoder.encode(name, UTF_8) + SUFFIX;
    }
}
