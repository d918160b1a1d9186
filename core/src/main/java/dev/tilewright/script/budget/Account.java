package dev.tilewright.script.budget;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.state.InSnapshots;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** What one script file takes: as it loads, and in all that the entities of its type do, whoever wrote the function. */
@InSnapshots
public final class Account {
    /** Each call that runs out leaves the next a quarter, so that a thousand endless loops take little longer than one. */
    private static final int SHRINKING = 4;

    /** That ends at this part of the first budget, which is enough for the entities that have no such loop. */
    private static final int SMALLEST_PART = 5000;

    private static final int LETTERS_OF_A_LINE = 200;
    private static final int LINES_PER_TICK = 10;

    final String file;
    final transient WorkBudget workBudget;

    /** Whether the file is an earlier owner's, and this counts the entities of its type that a mod has spawned. */
    final boolean spawned;

    /** The steps that its next call may take. */
    @Saved("budget")
    long budget;

    /** Its steps and calls of late; they fade from tick to tick. */
    @Saved("spent")
    double spent;

    @Saved("calls")
    double calls;

    /** The bytes that it has ever allocated, kept or not. */
    long allocated;

    /** Whether its budget was cut because its calls together take too much. */
    @Saved("overdrawn")
    boolean overdrawn;

    /** Why it may spawn no more. */
    @Nullable
    Problem barred;

    /** Its last problem with memory, which needs no second one when the memory is found and released. */
    @Nullable
    Problem outOfMemory;

    /** Whether it has been reported for printing too much. */
    @Saved("flooded")
    boolean flooded;

    long linesInCall;

    private long allocatedWhenCleared;
    private boolean starved;

    @Saved("lines")
    private long lines;

    @Saved("exhausted")
    private boolean exhausted;

    /** The problem of each callback that has met a limit. Where a limit strikes is chance, so the first stands for all. */
    private final Map<Location, Problem> verdicts = new HashMap<>();

    /** Where the functions are that have failed when another owner called them. */
    @Saved("failed")
    private final Set<Location> failed = new HashSet<>();

    Account(String file, WorkBudget workBudget, boolean spawned) {
        this.spawned = spawned;
        this.file = file;
        this.workBudget = workBudget;
        reset();
    }

    /** The steps that its next call may take. */
    public long budget() {
        return budget;
    }

    /** The id of the mod that pays, or the empty text for the game. */
    public String ownerId() {
        return workBudget.ownerId;
    }

    /** The sandbox of its owner, or null in a game without mods. */
    public @Nullable Environment environment() {
        return workBudget.environment;
    }

    /** Whether a function is its owner's, in a game with mods. */
    public boolean owns(Closure function) {
        return function.code.environment == workBudget.environment;
    }

    /** What the names of the files beside its own begin with. */
    public String home() {
        return file.replaceFirst("(?i)(scripts/.*|mod\\.lua)$", "");
    }

    /** Whether its owner loads after the other's, and so answers for what happens between them. */
    public boolean isLaterThan(Account other) {
        return workBudget.rank > other.workBudget.rank;
    }

    public static Location placeOf(Closure function) {
        return new Location(Strings.text(function.prototype().source), function.prototype().linedefined);
    }

    public void noteFailure(Closure function) {
        failed.add(placeOf(function));
    }

    public boolean hasFailed(Closure function) {
        return !failed.isEmpty() && failed.contains(placeOf(function));
    }

    /** Whether it has got into trouble, which an edit of its file should end. */
    public boolean isCut() {
        return exhausted || overdrawn || !failed.isEmpty();
    }

    /** Whether a save has nothing to say of it. */
    boolean isUnused() {
        return !isCut()
                && !flooded
                && spent == 0
                && calls == 0
                && lines == workBudget.limits.lines()
                && budget == workBudget.firstBudget();
    }

    public String file() {
        return file;
    }

    public boolean isOfSpawns() {
        return spawned;
    }

    /** Notes a call. */
    public void pay(long steps) {
        spent += steps;
        calls++;
        linesInCall = 0;
        workBudget.pay(steps);
    }

    public void addAllocated(long bytes) {
        allocated += bytes;
    }

    /** Adds the mod's id to a problem that has struck in a file of another's, such as a module of the game. */
    public Problem signed(Problem problem) {
        String id = workBudget.ownerId;
        String note = " (" + (spawned ? "spawned" : "called") + " by the mod " + Wording.quote(id) + ")";
        return id.isEmpty()
                        || (!spawned && problem.location().file().startsWith(home()))
                        || problem.message().endsWith(note)
                ? problem
                : problem.withMessage(problem.message() + note);
    }

    /** The problem to report for a call of the code that has met a limit. */
    public Problem verdict(LuaException.ErrorKind kind, LuaValue code, Problem problem) {
        Problem worded = problem;
        if (kind == LuaException.ErrorKind.WORK && overdrawn) {
            worded = problem.withMessage(
                    "this script's calls together take more work than limits.workPerTick allows; is there a loop that"
                            + " need not run in every tick?");
        }
        if (worded.equals(problem) && (kind == LuaException.ErrorKind.WORK || kind == LuaException.ErrorKind.MEMORY)) {
            String setting = kind == LuaException.ErrorKind.MEMORY
                    ? "memory"
                    : workBudget.work < workBudget.limits.work() ? "workPerTick" : "work";
            worded = problem.withMessage(problem.message() + " (limits." + setting + " in game.lua allows more)");
        }
        worded = signed(worded);
        Location entry = code instanceof Closure closure ? placeOf(closure) : Location.of(file);
        Problem first = verdicts.putIfAbsent(entry, worded);
        Problem verdict = first != null ? first : worded;
        if (kind == LuaException.ErrorKind.WORK) {
            shrink();
        } else if (kind == LuaException.ErrorKind.MEMORY) {
            outOfMemory = verdict;
            starved = true;
            shrink();
        }
        return verdict;
    }

    /** Gives it a fresh start, as after an edit. */
    void reset() {
        budget = workBudget.firstBudget();
        lines = workBudget.limits.lines();
        overdrawn = false;
        exhausted = false;
        flooded = false;
        barred = null;
        outOfMemory = null;
        verdicts.clear();
        failed.clear();
    }

    /** Whether it has run out of memory since it was last asked, having allocated enough to be worth clearing up. */
    boolean takeLitter() {
        boolean littered = starved && allocated - allocatedWhenCleared > workBudget.limits.memory() / 16;
        allocatedWhenCleared = littered ? allocated : allocatedWhenCleared;
        starved = false;
        return littered;
    }

    void refill() {
        spent = spent < 1 ? 0 : spent * 0.875;
        calls = calls < 0.001 ? 0 : calls * 0.875;
        lines = Math.min(workBudget.limits.lines(), lines + LINES_PER_TICK);
    }

    /** Takes a line from those that it may print, if there are enough. A long one counts as several. */
    boolean mayPrint(int letters) {
        int count = 1 + letters / LETTERS_OF_A_LINE;
        linesInCall += count;
        if (count > lines) {
            return false;
        }
        lines -= count;
        return true;
    }

    private void shrink() {
        budget = Math.min(budget, Math.max(budget / SHRINKING, workBudget.work / SMALLEST_PART));
        if (!exhausted) {
            exhausted = true;
            workBudget.strike();
        }
    }
}
