package dev.tilewright.game.internal.compile;

/**
 * A class of a game's {@code scripts/java}.
 *
 * @param source the file that it was compiled from, as messages name it
 */
public record CompiledClass(String name, String source, byte[] bytes) {}
