package dev.tilewright.game.internal.save.format;

/** A file is not what the format says. The message ends a sentence such as "the save is damaged: …". */
public final class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;

    public FormatException(int line, String what) {
        super(what);
        this.line = line;
    }

    public int line() {
        return line;
    }
}
