package dev.tilewright.game.internal.console;

/** What a line of the console has to say, which may be nothing or several lines. Tabs in it set off columns. */
public record ConsoleOutput(String text, boolean failed) {}
