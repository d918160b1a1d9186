package dev.tilewright.lua.vm;

import dev.tilewright.lua.code.CodePosition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Frames from the innermost out. Of a deep stack it keeps only the two ends. */
public final class Traceback {
    private static final int KEPT_AT_EACH_END = 11;

    /** A Lua function at a place, or with no place a Java function. */
    private static final class Level {
        final @Nullable CodePosition place;
        boolean tailCalled;

        Level(@Nullable CodePosition place) {
            this.place = place;
        }
    }

    private final List<Level> levels = new ArrayList<>();
    private int length;
    private int toSkip;

    /** Leaves out the next few levels that are added. */
    public void skip(int count) {
        toSkip = count;
    }

    public void add(CodePosition place) {
        add(new Level(place));
    }

    public void addJava() {
        add(new Level(null));
    }

    /** Notes that the last function added has replaced its caller. */
    public void addTailCall() {
        if (!levels.isEmpty()) {
            levels.get(levels.size() - 1).tailCalled = true;
        }
    }

    public void addAll(Traceback outer) {

        for (Level level : outer.levels) {
            add(level);
        }
        length += outer.length - outer.levels.size();
    }

    private void add(Level level) {
        if (toSkip > 0) {
            toSkip--;
            return;
        }
        if (levels.size() == 2 * KEPT_AT_EACH_END) {
            levels.remove(KEPT_AT_EACH_END);
        }
        levels.add(level);
        length++;
    }

    public int length() {
        return length;
    }

    /** The place of the innermost Lua function. */
    public @Nullable CodePosition innermost() {
        return innermost("");
    }

    /** The place of the innermost Lua function whose chunk's name has this ending. */
    public @Nullable CodePosition innermost(String ending) {
        for (Level level : levels) {
            if (level.place != null && level.place.file().endsWith(ending)) {
                return level.place;
            }
        }
        return null;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("stack traceback:");
        for (int i = 0; i < levels.size(); i++) {
            Level level = levels.get(i);
            if (i == KEPT_AT_EACH_END - 1 && length > levels.size()) {
                text.append("\n\t...");
                continue;
            }
            text.append("\n\t").append(describe(level, i + 1 < levels.size() ? levels.get(i + 1).place : null));
            if (level.tailCalled) {
                text.append("\n\t(...tail calls...)");
            }
        }
        return text.toString();
    }

    private static String describe(Level level, @Nullable CodePosition caller) {
        CodePosition.VariableName name = caller == null || level.tailCalled ? null : caller.callee();
        CodePosition place = level.place;
        String where = place == null ? "[C]" : place.file() + ":" + place.line();
        if (name != null) {
            return where + ": in function '" + name.name() + "'";
        }
        if (place == null) {
            return where + ": in ?";
        }
        int defined = place.function().linedefined;
        return where + (defined == 0 ? ": in main chunk" : ": in function <" + place.file() + ":" + defined + ">");
    }
}
