package dev.tilewright.gdx.internal.shell;

import java.util.ArrayList;
import java.util.List;

/** The features that every game has in a window. */
final class Features {
    private Features() {}

    static List<Feature> standard() {
        List<Feature> features = new ArrayList<>();
        features.add(new Logging());
        features.add(new SavesMenu());
        features.add(new ModsMenu());
        features.add(new ProblemsOverlay());
        return features;
    }
}
