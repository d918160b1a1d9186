package dev.tilewright.world.internal.view;

import dev.tilewright.tiled.Tile;
import org.jspecify.annotations.Nullable;

/**
 * Particles that set out from one place. Where each is follows from its age and the seed, so nothing moves them in a tick.
 *
 * @param x in the pixels of the map's picture
 * @param start when the last of them sets out
 * @param span the seconds before that over which the others did
 * @param tile null for plain squares
 */
public record Burst(
        double x,
        double y,
        double start,
        double span,
        long seed,
        int count,
        ParticleStyle style,
        @Nullable Tile tile) {}
