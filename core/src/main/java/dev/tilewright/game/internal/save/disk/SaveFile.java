package dev.tilewright.game.internal.save.disk;

import dev.tilewright.files.internal.TempFile;
import dev.tilewright.game.internal.save.format.SaveText;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * A save on the disk, with the one before it. Whenever the process dies or the disk fills, the file is a whole save:
 * the old one or the new one.
 *
 * @param name what messages call it
 */
public record SaveFile(Path path, String name) {
    private static final String PREVIOUS = ".previous";

    public SaveFile(Path path) {
        this(path, path.toString());
    }

    /** The save that this one has replaced, which need not exist. */
    public SaveFile previous() {
        return sibling(PREVIOUS);
    }

    /** Its text, whatever that holds. What keeps it from being read is thrown as a {@link ProblemException}. */
    public byte[] read() {
        try {
            if (!Files.isRegularFile(path)) {
                throw problem("missing-save", "there is no such save");
            }
            if (Files.size(path) > SaveText.LARGEST) {
                throw problem("large-save", "the save is larger than the limit of " + (SaveText.LARGEST >> 20) + " MB");
            }
            return Files.readAllBytes(path);
        } catch (IOException e) {
            throw problem("unreadable-save", "the save cannot be read: " + Disk.reason(e));
        } catch (OutOfMemoryError e) {
            throw problem("large-save", "the save is too large for the memory that Java has been given");
        }
    }

    /** Whether it is there, whole, and of a format that this engine reads. */
    public boolean isSound() {
        try {
            SaveText.readHeading(read(), name);
            return true;
        } catch (ProblemException e) {
            return false;
        }
    }

    /** A reason why this save does not load, with an offer of the one before if that would. */
    public ProblemException offeringPrevious(ProblemException failure) {
        Problem problem = failure.problem();
        return problem.code().endsWith("-save") && previous().isSound()
                ? new ProblemException(problem.withMessage(
                        problem.message() + "; the save before it is whole, so load " + previous().name))
                : failure;
    }

    /**
     * Puts a new save in its place. A sound one that is there becomes the previous; anything else gets a name of its
     * own, with a warning.
     *
     * @throws ProblemException if it cannot be written, which leaves the old one
     */
    public void write(byte[] text, Problems problems) {
        if (text.length > SaveText.LARGEST) {
            throw problem("unwritable-save", "the save would be over the limit of " + (SaveText.LARGEST >> 20) + " MB");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw problem("unwritable-save", "the game cannot be saved there, since that is not a plain file");
        }
        try (TempFile temp = TempFile.of(path, text)) {
            if (Files.exists(temp.target()) && Files.size(temp.target()) > 0) {
                keepOld(temp.target(), problems);
            }
            temp.commit();
        } catch (IOException e) {
            throw problem(
                    "unwritable-save",
                    "the game cannot be saved: " + Disk.reason(e) + "; any earlier save is unharmed");
        }
    }

    /** The old save gets a second name, and is not moved, so that there is no moment without one. */
    private void keepOld(Path old, Problems problems) throws IOException {
        boolean sound = isSound();
        SaveFile backup = sound ? previous() : unusedSibling();
        if (sound && Files.exists(backup.path) && !backup.isSound()) {
            Files.move(backup.path, unusedSibling().path);
        }
        try (TempFile twin = TempFile.twinOf(old, backup.path)) {
            twin.commit();
        }
        if (!sound) {
            problems.warning(
                    "damaged-save",
                    Location.of(name),
                    "the save that was here is damaged or from a newer Tilewright; it is kept as " + backup.name);
        }
    }

    private SaveFile unusedSibling() {
        SaveFile sibling = sibling(".damaged");
        for (int number = 2; Files.exists(sibling.path, LinkOption.NOFOLLOW_LINKS); number++) {
            sibling = sibling(".damaged-" + number);
        }
        return sibling;
    }

    private SaveFile sibling(String ending) {
        return new SaveFile(path.resolveSibling(path.getFileName() + ending), name + ending);
    }

    private ProblemException problem(String code, String message) {
        return new ProblemException(code, Location.of(name), message);
    }
}
