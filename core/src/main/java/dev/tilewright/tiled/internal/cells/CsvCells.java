package dev.tilewright.tiled.internal.cells;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.internal.syntax.Element;

/** Reads gids between commas straight from the parser's buffer. As in Tiled, blanks count for nothing. */
final class CsvCells implements Element.TextSink {
    private static final long NO_DIGIT = -1;
    private static final long LARGEST = 0xffffffffL;

    private final CellBlock block;
    private final Location start;
    private final String owner;
    private long pending = NO_DIGIT;
    private int lines;

    CsvCells(CellBlock block, Location start, String owner) {
        this.block = block;
        this.start = start;
        this.owner = owner;
    }

    @Override
    public void accept(char[] text, int from, int length) {
        long gid = pending;
        for (int i = from; i < from + length; i++) {
            char c = text[i];
            if (c >= '0' && c <= '9') {
                gid = Math.max(gid, 0) * 10 + (c - '0');
                if (gid > LARGEST) {
                    throw broken("a number that is too large");
                }
            } else if (c == ',') {
                block.accept((int) Math.max(gid, 0));
                gid = NO_DIGIT;
            } else if (c == '\n') {
                lines++;
            } else if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                throw broken(quote(String.valueOf(c)));
            }
        }
        pending = gid;
    }

    /** Adds the last gid, which has no comma after it. */
    void finish() {
        if (pending != NO_DIGIT) {
            block.accept((int) pending);
        }
    }

    private ProblemException broken(String found) {
        Location location = new Location(start.file(), start.line() + lines);
        return new ProblemException("broken-map", location, owner + " has " + found + " where a tile id should be");
    }
}
