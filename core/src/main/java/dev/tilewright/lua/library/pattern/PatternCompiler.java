package dev.tilewright.lua.library.pattern;

import dev.tilewright.lua.library.pattern.PatternItem.ItemKind;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LuaString;

/** Reads a pattern's text. A pattern has no alternatives, so which capture each parenthesis means is known here. */
final class PatternCompiler {
    private static final int MAX_CAPTURES = 32;
    private static final int END = -1;

    private final LuaString text;
    private final List<PatternItem> steps = new ArrayList<>();
    private int at;
    private int captureCount;
    private int unfinished;
    private String fault = "";

    private PatternCompiler(LuaString text) {
        this.text = text;
    }

    /** With {@code mayAnchor} false a leading {@code ^} stands for itself, as it does in {@code gmatch}. */
    static Pattern compile(LuaString text, boolean mayAnchor) {
        PatternCompiler compiler = new PatternCompiler(text);
        boolean anchored = mayAnchor && compiler.skip('^');
        return new Pattern(compiler.readAll(), anchored, compiler.captureCount, compiler.unfinished, compiler.fault);
    }

    /** The first step from the index on that can fail. */
    static PatternItem nextTest(PatternItem[] steps, int from) {
        for (int index = from; ; index++) {
            ItemKind kind = steps[index].kind();
            if (kind != ItemKind.OPEN && kind != ItemKind.CLOSE && kind != ItemKind.POSITION) {
                return steps[index];
            }
        }
    }

    private PatternItem[] readAll() {
        while (peek(0) != END && fault.isEmpty()) {
            readItem();
        }
        steps.add(PatternItem.of(ItemKind.DONE));
        PatternItem[] all = steps.toArray(new PatternItem[0]);
        for (int index = 0; index < all.length; index++) {
            if (all[index].kind() == ItemKind.LONGEST && !mayNeedBack(nextTest(all, index + 1), all[index].set())) {
                all[index] = PatternItem.of(ItemKind.ALL, all[index].set());
            }
        }
        return all;
    }

    private static boolean mayNeedBack(PatternItem next, ByteSet taken) {
        return switch (next.kind()) {
            case DONE, END_OF_TEXT -> false;
            case ONE -> next.set().overlaps(taken);
            default -> true;
        };
    }

    private void readItem() {
        int escaped = peek(0) == '%' ? peek(1) : END;
        if (skip('(')) {
            open();
        } else if (skip(')')) {
            close();
        } else if (peek(1) == END && skip('$')) {
            steps.add(PatternItem.of(ItemKind.END_OF_TEXT));
        } else if (escaped == 'b') {
            readBalanced();
        } else if (escaped == 'f') {
            readFrontier();
        } else if (escaped >= '0' && escaped <= '9') {
            readRepeatCapture(escaped - '1');
        } else {
            readRepetition(readSet());
        }
    }

    private void open() {
        if (captureCount == MAX_CAPTURES) {
            fail("too many captures");
        } else if (skip(')')) {
            steps.add(PatternItem.capture(ItemKind.POSITION, captureCount++));
        } else {
            unfinished |= 1 << captureCount;
            steps.add(PatternItem.capture(ItemKind.OPEN, captureCount++));
        }
    }

    private void close() {
        if (unfinished == 0) {
            fail("invalid pattern capture");
        } else {
            int innermost = Integer.highestOneBit(unfinished);
            unfinished ^= innermost;
            steps.add(PatternItem.capture(ItemKind.CLOSE, Integer.numberOfTrailingZeros(innermost)));
        }
    }

    private void readBalanced() {
        if (peek(3) == END) {
            fail("malformed pattern (missing arguments to '%b')");
        } else {
            steps.add(new PatternItem(ItemKind.BALANCED, ByteSet.NONE, (byte) peek(2), (byte) peek(3)));
            at += 4;
        }
    }

    private void readFrontier() {
        at += 2;
        if (peek(0) == '[') {
            ByteSet set = readSet();
            steps.add(PatternItem.of(ItemKind.FRONTIER, set));
        } else {
            fail("missing '[' after '%f' in pattern");
        }
    }

    private void readRepeatCapture(int index) {
        at += 2;
        if (index < 0 || index >= captureCount || (unfinished >>> index & 1) != 0) {
            fail("invalid capture index %" + (index + 1));
        } else {
            steps.add(PatternItem.capture(ItemKind.REPEAT_CAPTURE, index));
        }
    }

    private void readRepetition(ByteSet set) {
        if (skip('+')) {
            steps.add(PatternItem.of(ItemKind.ONE, set));
            steps.add(PatternItem.of(ItemKind.LONGEST, set));
        } else if (skip('*')) {
            steps.add(PatternItem.of(ItemKind.LONGEST, set));
        } else if (skip('-')) {
            steps.add(PatternItem.of(ItemKind.SHORTEST, set));
        } else {
            steps.add(PatternItem.of(skip('?') ? ItemKind.OPTIONAL : ItemKind.ONE, set));
        }
    }

    private ByteSet readSet() {
        int character = next();
        return switch (character) {
            case '.' -> ByteSet.ALL;
            case '%' -> peek(0) == END ? fail("malformed pattern (ends with '%')") : ByteSet.escaped(next());
            case '[' -> skip('^') ? readBrackets().complement() : readBrackets();
            default -> ByteSet.of(character);
        };
    }

    private ByteSet readBrackets() {
        int length = 0;
        do {
            if (peek(length) == END) {
                return fail("malformed pattern (missing ']')");
            }
            length += peek(length) == '%' ? 2 : 1;
        } while (peek(length) != ']');
        int close = at + length;
        ByteSet set = ByteSet.NONE;
        while (at < close) {
            int character = next();
            if (character == '%') {
                set = set.union(ByteSet.escaped(next()));
            } else if (at + 1 < close && skip('-')) {
                set = set.union(ByteSet.range(character, next()));
            } else {
                set = set.union(ByteSet.of(character));
            }
        }
        at = close + 1;
        return set;
    }

    private ByteSet fail(String message) {
        fault = message;
        steps.add(PatternItem.of(ItemKind.FAULT));
        return ByteSet.NONE;
    }

    private int peek(int ahead) {
        return at + ahead < text.m_length ? text.luaByte(at + ahead) : END;
    }

    private int next() {
        return text.luaByte(at++);
    }

    private boolean skip(char character) {
        boolean present = peek(0) == character;
        if (present) {
            at++;
        }
        return present;
    }
}
