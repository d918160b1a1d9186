package dev.tilewright.world.internal.sound;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The first frame of a loop and the one after its last. An end of 0 is the end of the sound. */
public record LoopPoints(long start, long end) {
    public static final LoopPoints WHOLE = new LoopPoints(0, 0);

    /** A count of frames, or a time such as 12.5 or 1:02.5. */
    private static final Pattern TAG = Pattern.compile(
            "(?i)LOOP[_-]?(START|END|LENGTH)[^\\p{Alnum}\\n]{0,4}(\\d{1,12}(?::\\d{1,2}){0,2}(?:\\.\\d{1,12})?)");

    /** From the tags {@code LOOPSTART} and {@code LOOPLENGTH} or {@code LOOPEND}, wherever they are in a text. */
    static LoopPoints inTags(String tags, int rate) {
        long start = 0;
        long end = 0;
        long length = 0;
        for (Matcher tag = TAG.matcher(tags); tag.find(); ) {
            long frames = framesIn(tag.group(2), rate);
            switch (Character.toUpperCase(tag.group(1).charAt(0))) {
                case 'S' -> start = frames;
                case 'E' -> end = frames;
                default -> length = frames;
            }
        }
        return new LoopPoints(start, length > 0 ? start + length : end);
    }

    /** Those that a game has given in seconds, or else the file's. They lie within the sound, with a real end. */
    public static LoopPoints of(SoundData sound, double startSeconds, double endSeconds) {
        LoopPoints wanted = startSeconds == 0 && endSeconds == 0
                ? sound.loop()
                : new LoopPoints(Math.round(startSeconds * sound.rate()), Math.round(endSeconds * sound.rate()));
        long end = wanted.end <= 0 ? sound.frames() : Math.min(wanted.end, sound.frames());
        return wanted.start < end ? new LoopPoints(wanted.start, end) : new LoopPoints(0, sound.frames());
    }

    private static long framesIn(String text, int rate) {
        if (text.matches("\\d+")) {
            return Long.parseLong(text);
        }
        double seconds = 0;
        for (String part : text.split(":", -1)) {
            seconds = seconds * 60 + Double.parseDouble(part);
        }
        return Math.round(seconds * rate);
    }
}
