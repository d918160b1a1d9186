package dev.tilewright.world.internal.sound;

import java.nio.ShortBuffer;

/**
 * Mixes any number of channels down to 16 bits of mono or stereo. A speaker is L or R in front, l or r at the side or
 * behind, C in the middle, or E for low frequencies.
 */
public final class Downmix {
    private static final float HALF_POWER = (float) Math.sqrt(0.5);

    private final float[][] weights;

    public Downmix(String speakers) {
        weights = speakers.length() == 1
                ? new float[][] {{1}}
                : new float[][] {side(speakers, 'L', 'l'), side(speakers, 'R', 'r')};
    }

    /** 1 or 2. */
    public int channels() {
        return weights.length;
    }

    /** Writes the frames from one index up to another. */
    public void mix(float[][] samples, int from, int to, ShortBuffer out) {
        for (int frame = from; frame < to; frame++) {
            for (float[] side : weights) {
                float sum = 0;
                for (int channel = 0; channel < side.length; channel++) {
                    sum += side[channel] * samples[channel][frame];
                }
                out.put((short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(sum * 32768))));
            }
        }
    }

    /** The layout for a count of channels, from those of one, two and so on. Past them, left and right take turns. */
    static String speakers(int channels, String... layouts) {
        return channels <= layouts.length
                ? layouts[channels - 1]
                : "LR".repeat(channels).substring(0, channels);
    }

    /** Scaled so that sound in all channels keeps its power. */
    private static float[] side(String speakers, char front, char behind) {
        float[] side = new float[speakers.length()];
        double power = 0;
        for (int i = 0; i < side.length; i++) {
            char speaker = speakers.charAt(i);
            side[i] =
                    speaker == front ? 1 : speaker == behind || speaker == 'C' ? HALF_POWER : speaker == 'E' ? 0.5f : 0;
            power += side[i] * side[i];
        }
        for (int i = 0; i < side.length; i++) {
            side[i] /= (float) Math.sqrt(Math.max(1, power));
        }
        return side;
    }
}
