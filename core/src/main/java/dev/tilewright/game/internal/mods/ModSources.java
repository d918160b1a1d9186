package dev.tilewright.game.internal.mods;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a game's mods come from.
 *
 * @param folder where they are installed, or null for none
 * @param named folders and zips from anywhere, each of which stands in for an installed mod of its id
 * @param wanted whether the installed mod of an id is to be loaded
 */
public record ModSources(@Nullable Path folder, List<Path> named, Predicate<String> wanted) {}
