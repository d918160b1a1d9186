package dev.tilewright.render.text;

import dev.tilewright.files.GameFiles;
import dev.tilewright.world.internal.view.RenderSettings;

/** Which fonts a game has, and where they are found. */
public record FontSetup(GameFiles files, RenderSettings settings) {}
