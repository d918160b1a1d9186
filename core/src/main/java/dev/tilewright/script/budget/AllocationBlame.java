package dev.tilewright.script.budget;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Location;
import dev.tilewright.script.Owner;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.internal.types.NameLocator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells who has filled a retained set, and on which line. Values do not remember who made them, as that would slow every
 * script. So this goes by who has allocated enough, and whose text adds to something of the retained set's name.
 */
final class AllocationBlame {
    private static final int LONGEST_LINE = 1000;

    private static final Pattern APPEND = Pattern.compile("\\[\\s*#.*]\\s*=[^=]|\\binsert\\s*\\(");
    private static final Pattern ACTIVITY = Pattern.compile(":(after|every|start|on|tween)\\b");
    private static final Pattern STORE = Pattern.compile("]\\s*=[^=]");
    private static final Pattern UPDATE = Pattern.compile("function.*\\bupdate\\b");
    private static final Pattern FUNCTION = Pattern.compile("^(local\\s+)?function\\b|^return\\b");
    private static final Pattern INIT = Pattern.compile("function.*[:.]init\\b");

    private final Scripts scripts;

    /** What a line may look like, the most telling first. */
    private final List<Pattern> clues = new ArrayList<>();

    /** The name is that of the retained set, or of a function that is to be found. */
    AllocationBlame(Scripts scripts, String name) {
        this.scripts = scripts;
        if (name.equals("self")) {
            clues.addAll(List.of(Pattern.compile("\\bself\\s*\\[.*]\\s*=[^=]"), APPEND, ACTIVITY));
        } else if (!name.isEmpty()) {
            String word = "\\b" + Pattern.quote(name);
            clues.add(Pattern.compile(word + "\\w*\\s*\\[.*]\\s*=[^=]|insert\\s*\\([\\w.]*" + word));
            clues.add(Pattern.compile(word + "\\b\\s*=[^=](?!.*" + word + "\\s+or\\b).*" + word + "\\b"));
            clues.add(Pattern.compile(word + "\\s*\\("));
            clues.add(Pattern.compile(word + "\\b"));
        }
    }

    /** The likeliest to have filled a pile, if any script has run at all. */
    @Nullable
    Account whoFilled(RetainedSets.RetainedGroup group, List<Account> accounts) {
        RetainedSet retained = group.first();
        Account own = Budgets.accountOf(retained.entity);
        List<Account> able = accounts.stream()
                .filter(account -> account.allocated >= group.bytes() / 4)
                .toList();
        if (own != null && (able.isEmpty() || (able.contains(own) && retained.name.equals("self")))) {
            return own;
        }
        return (able.isEmpty() ? accounts : able)
                .stream()
                        .max(Comparator.<Account>comparingInt(account -> -bestClue(account))
                                .thenComparing(account -> account == own)
                                .thenComparing(account -> account.workBudget.rank > 0)
                                .thenComparing(account -> account.workBudget.ownerId.equals(retained.ownerId))
                                .thenComparingLong(account -> account.allocated))
                        .orElse(null);
    }

    /** The line that fits best, in the account's own files or else in its owner's modules. */
    Location lineIn(Account account) {
        List<GameFile> files = filesOf(account);
        ownerOf(account).ifPresent(owner -> files.addAll(owner.scriptsIn("scripts/lib")));
        List<Pattern> all = new ArrayList<>(clues);
        // A line that adds to something, perhaps under another name, tells more than one that merely has the name.
        all.add(Math.max(0, all.size() - 1), APPEND);
        all.addAll(List.of(STORE, UPDATE));
        for (Pattern clue : all) {
            for (GameFile file : files) {
                int line = lineOf(clue, file);
                if (line > 0) {
                    return file.at(line);
                }
            }
        }
        return new Location(account.file, 1);
    }

    private int bestClue(Account account) {
        List<GameFile> files = filesOf(account);
        int best = 0;
        while (best < clues.size() && !isIn(clues.get(best), files)) {
            best++;
        }
        return best;
    }

    private static boolean isIn(Pattern clue, List<GameFile> files) {
        return files.stream().anyMatch(file -> lineOf(clue, file) > 0);
    }

    /** The file of its type, and those of the type's ancestors; or else its {@code mod.lua}. */
    private List<GameFile> filesOf(Account account) {
        List<GameFile> files = new ArrayList<>();
        for (Owner owner : scripts.owners()) {
            for (LuaType type : owner.types()) {
                Object each = type.file().name().equals(account.file) ? type : null;
                for (; each instanceof LuaType script; each = script.parent()) {
                    files.add(script.file());
                }
            }
        }
        ownerOf(account).ifPresent(owner -> {
            owner.files()
                    .find("mod.lua")
                    .filter(file -> file.name().equals(account.file))
                    .ifPresent(files::add);
        });
        return files;
    }

    private Optional<Owner> ownerOf(Account account) {
        return scripts.owners().stream()
                .filter(owner -> owner.id().equals(account.workBudget.ownerId))
                .findFirst();
    }

    /** The first line that fits, or 0. One in {@code init} comes last, as that runs only once. */
    private static int lineOf(Pattern clue, GameFile file) {
        List<String> lines = NameLocator.lines(file);
        int ofInit = 0;
        boolean inInit = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.length() > LONGEST_LINE || line.strip().startsWith("--")) {
                continue;
            }
            inInit = FUNCTION.matcher(line).find() ? INIT.matcher(line).find() : inInit;
            if (clue.matcher(line).find()) {
                if (!inInit) {
                    return i + 1;
                }
                ofInit = i + 1;
            }
        }
        return ofInit;
    }
}
