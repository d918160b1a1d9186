package dev.tilewright.world.internal.input;

/** A vibration that a game has asked of a player's gamepad, in the tick that it began. */
public record Rumble(double strength, double seconds, long began) {}
