package dev.tilewright.game.internal.save.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.files.TextDecoder;
import dev.tilewright.files.UserData;
import dev.tilewright.game.internal.save.format.ProfileText;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.world.internal.data.JsonValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The profile on the disk, with the one before it. Whenever the process dies or the disk fills, one of them is whole. */
public final class ProfileFile implements ProfileStore {
    private final Path file;

    /** A profile that could not be read may be sound, and the game has not seen what it would overwrite. */
    private boolean unread;

    public ProfileFile(Path file) {
        this.file = file;
    }

    @Override
    public String readProfile(Consumer<Problem> trouble) {
        try {
            return sound(file);
        } catch (IOException e) {
            unread = true;
            trouble.accept(Problem.warning(
                    "unreadable-profile",
                    Location.of(file.toString()),
                    "the profile cannot be read: " + Disk.reason(e)));
            return "";
        } catch (ProblemException e) {
            Problem problem = e.problem();
            if (problem.code().equals(ProfileText.NEWER)) {
                trouble.accept(Problem.warning(problem.code(), problem.location(), problem.message()));
                return "";
            }
            String earlier = earlier();
            trouble.accept(Problem.warning(
                    "damaged-profile",
                    problem.location(),
                    "the profile is damaged (" + problem.message() + "); "
                            + (earlier.isEmpty() ? "an empty one" : "the one before it") + " is used"));
            return earlier;
        }
    }

    @Override
    public void writeProfile(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        if (unread || bytes.length > JsonValues.LARGEST) {
            throw unwritable(
                    unread ? "the one that is there could not be read" : "it would be over the limit of 16 MB");
        }
        try {
            if (keepOld()) {
                UserData.write(file, bytes);
            }
        } catch (IOException e) {
            throw unwritable(Disk.reason(e));
        }
    }

    /** A sound profile becomes the previous, and a damaged one gets a name of its own. False for a newer one. */
    private boolean keepOld() throws IOException {
        try {
            String old = sound(file);
            if (!old.isEmpty()) {
                UserData.write(sibling(".previous"), old.getBytes(UTF_8));
            }
        } catch (ProblemException e) {
            if (e.problem().code().equals(ProfileText.NEWER)) {
                return false;
            }
            Path aside = sibling(".damaged");
            for (int number = 2; Files.exists(aside, LinkOption.NOFOLLOW_LINKS); number++) {
                aside = sibling(".damaged-" + number);
            }
            Files.copy(file, aside);
        }
        return true;
    }

    private String earlier() {
        try {
            return sound(sibling(".previous"));
        } catch (IOException | ProblemException noBetter) {
            return "";
        }
    }

    private static String sound(Path path) throws IOException {
        if (!Files.exists(path)) {
            return "";
        } else if (!Files.isRegularFile(path) || Files.size(path) > JsonValues.LARGEST) {
            throw new IOException("it is no plain file of at most 16 MB");
        }
        String text = TextDecoder.decode(Files.readAllBytes(path));
        ProfileText.read(text, path.toString());
        return text;
    }

    private Path sibling(String ending) {
        return file.resolveSibling(file.getFileName() + ending);
    }

    private ProblemException unwritable(String reason) {
        return new ProblemException(
                "unwritable-profile",
                Location.of(file.toString()),
                "the profile cannot be saved: " + reason + "; the earlier one is unharmed");
    }
}
