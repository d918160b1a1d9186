package dev.tilewright.world.internal.atlas;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.internal.atlas.SpriteAtlas.AtlasAnimation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Gathers what a reader finds, checks it, and makes the animations that names and tags imply. */
final class AtlasBuilder {
    private static final int MOST_FRAMES = 65_535;
    private static final int MOST_STEPS = 1_000_000;
    private static final int FARTHEST = 65_535;
    private static final int LONGEST_NAME = 500;

    /** As in {@code walk_01}, {@code walk/1} and {@code walk (1)}. */
    private static final Pattern NUMBERED = Pattern.compile("(.*?[^\\d _./(-])[ _./(-]*+(\\d{1,9}+)\\)?");

    private static final Pattern EXTENSION =
            Pattern.compile("(?i)\\.(png|jpe?g|gif|bmp|webp|svg|psd|tga|ase(prite)?)$");

    /** How a tag is played, in the order of Aseprite's numbers. */
    enum TagDirection {
        FORWARD,
        REVERSE,
        PINGPONG,
        PINGPONG_REVERSE
    }

    final GameFile file;
    final Set<String> layers = new TreeSet<>();

    private final List<AtlasFrame> frames = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Map<Integer, Integer>> series = new TreeMap<>();
    private final Map<String, AtlasAnimation> animations = new TreeMap<>();
    private final Map<String, List<SliceKey>> slices = new TreeMap<>();
    private long steps;

    AtlasBuilder(GameFile file) {
        this.file = file;
    }

    /** Adds a frame, with its place among those of its name, or with -1 to go by the number that the name ends in. */
    void frame(AtlasFrame frame, int index, int line) {
        AtlasFrame.PixelBox box = frame.region();
        if (frames.size() == MOST_FRAMES) {
            throw bad(line, "it has more than " + MOST_FRAMES + " frames");
        } else if (frame.name().length() > LONGEST_NAME) {
            throw bad(line, "a frame's name has more than " + LONGEST_NAME + " characters");
        } else if (IntStream.of(box.x(), box.y(), box.width(), box.height(), frame.width(), frame.height())
                .anyMatch(value -> value < 0 || value > FARTHEST)) {
            throw bad(line, "the place and size of " + Wording.quote(frame.name()) + " must be from 0 to " + FARTHEST);
        }
        String name = EXTENSION.matcher(frame.name()).replaceFirst("");
        Matcher numbered = NUMBERED.matcher(name);
        if (index >= 0 || numbered.matches()) {
            series.computeIfAbsent(index >= 0 ? name : numbered.group(1), key -> new TreeMap<>())
                    .putIfAbsent(index >= 0 ? index : Integer.parseInt(numbered.group(2)), frames.size());
        }
        numbers.putIfAbsent(index >= 0 ? name + "_" + index : name, frames.size());
        numbers.putIfAbsent(index >= 0 ? name + "_" + index : frame.name(), frames.size());
        frames.add(frame);
    }

    /** Adds an animation of frames by their names. */
    void animation(String name, List<String> names, int line) {
        for (String frame : names) {
            if (!numbers.containsKey(frame)) {
                throw bad(
                        line, Wording.quote(name) + " has the frame " + Wording.quote(frame) + ", which is not listed");
            }
        }
        if (!names.isEmpty()) {
            add(name, names.stream().mapToInt(frame -> numbers.getOrDefault(frame, 0)));
        }
    }

    /**
     * Adds a tag of Aseprite's, after all frames. One that lies past them is left out.
     *
     * @param repeat the passes that it makes when it is played once, or 0 for one round
     */
    void tag(String name, int from, int to, TagDirection direction, int repeat) {
        int last = Math.min(to, frames.size() - 1);
        if (name.isEmpty() || from < 0 || from > last) {
            return;
        }
        int span = last - from;
        boolean bounces = span > 0 && direction.compareTo(TagDirection.PINGPONG) >= 0;
        boolean backward = direction == TagDirection.REVERSE || direction == TagDirection.PINGPONG_REVERSE;
        int round = bounces ? 2 * span : span + 1;
        long passes = repeat > 0 ? repeat : bounces ? 2 : 1;
        // Where it turns, a frame shows once.
        long length = bounces ? passes * span + 1 : passes * round;
        int[] once = IntStream.range(0, (int) Math.min(Math.max(length, round), MOST_STEPS + 1))
                .map(step -> step % round <= span ? step % round : round - step % round)
                .map(along -> backward ? last - along : from + along)
                .toArray();
        animations.putIfAbsent(
                name,
                new AtlasAnimation(
                        timeline(IntStream.of(once).limit(round)),
                        timeline(IntStream.of(once).limit(length))));
    }

    void slice(String name, List<SliceKey> keys) {
        slices.putIfAbsent(
                name,
                keys.stream().sorted(Comparator.comparingInt(SliceKey::frame)).toList());
    }

    SpriteAtlas build() {
        if (frames.isEmpty()) {
            throw bad(0, "it has no frames");
        }
        // A lone "idle" beside "idle_1" and "idle_2" must not hide their animation.
        series.forEach((name, members) -> add(name, members.values().stream().mapToInt(number -> number)));
        numbers.remove("");
        numbers.forEach((name, number) -> add(name, IntStream.of(number)));
        add("default", IntStream.range(0, frames.size()));
        return new SpriteAtlas(List.copyOf(frames), animations, slices, layers);
    }

    ProblemException bad(int line, String message) {
        return new ProblemException("bad-atlas", file.at(line), message);
    }

    private void add(String name, IntStream numbered) {
        if (!animations.containsKey(name)) {
            Timeline timeline = timeline(numbered);
            animations.put(name, new AtlasAnimation(timeline, timeline));
        }
    }

    private Timeline timeline(IntStream numbered) {
        int[] order = numbered.toArray();
        steps += order.length;
        if (steps > MOST_STEPS) {
            throw bad(0, "its animations have more than " + MOST_STEPS + " steps together");
        }
        return new Timeline(order, step -> frames.get(order[step]).milliseconds());
    }
}
