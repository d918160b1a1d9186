package dev.tilewright.world.internal.sim;

import dev.tilewright.world.internal.types.ReservedProperties;
import java.util.List;

/**
 * What {@code game.lua} says about maps.
 *
 * @param seamless whether the maps of a Tiled world are one plane
 * @param playerTypes the types whose entities are players
 * @param reserved what the game calls the properties that the engine reads
 * @param tileMemory the most bytes that the changed tiles of all maps may take
 */
public record WorldSettings(boolean seamless, List<String> playerTypes, ReservedProperties reserved, long tileMemory) {}
