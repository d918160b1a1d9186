package dev.tilewright.desktop.command;

/** The command's arguments are wrong, as opposed to the game or the map. The exit status is 2. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }
}
