package dev.tilewright.lua.state;

import java.util.List;

/**
 * How a save names a function within its file, with no line and no code.
 *
 * @param label what the source calls it and the functions around it, as {@code Bed.sleep/after}
 * @param namesakes the fingerprints of all functions with that label, in the order of the source
 * @param index which of those it is
 * @param upvalues the names of the variables that it takes from around it
 */
public record FunctionName(String label, List<String> namesakes, int index, List<String> upvalues) {
    public String fingerprint() {
        return namesakes.get(index);
    }
}
