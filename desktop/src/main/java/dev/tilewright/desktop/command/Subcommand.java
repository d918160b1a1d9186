package dev.tilewright.desktop.command;

/** A command, whose options picocli fills in before it runs. */
interface Subcommand {
    /** Does the work and returns the exit status. Throws {@link UsageException} for arguments that cannot be right. */
    int run(Terminal terminal);
}
