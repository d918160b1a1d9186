package dev.tilewright.world.internal.view;

import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Tile;
import org.jspecify.annotations.Nullable;

/**
 * Particles that set out together. Where each is follows from its age and the seed, so nothing moves them in a tick.
 *
 * @param x in the pixels of the map's picture
 * @param tile null for plain squares
 */
public record Burst(
        double x,
        double y,
        double start,
        long seed,
        int count,
        double life,
        double speed,
        double angle,
        double spread,
        double radius,
        double gravity,
        double size,
        double endSize,
        Color color,
        Color endColor,
        boolean glow,
        @Nullable Tile tile) {}
