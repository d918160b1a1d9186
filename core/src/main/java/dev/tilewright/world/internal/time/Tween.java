package dev.tilewright.world.internal.time;

import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.internal.types.EntityFields;
import dev.tilewright.world.time.Activity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Moves number and colour fields of an entity from where they were to given values. */
@SavedKind("tween")
final class Tween extends Activity {
    static final int STEPS_OF_A_FIELD = 8;

    /** Moving up to so many is part of what any entity costs. */
    private static final int FEW_FIELDS = 8;

    /** A colour's ends are its {@code 0xAARRGGBB}. */
    private record TweenedField(String field, double from, double to, boolean isColor) {
        double at(double progress) {
            if (!isColor) {
                return from + (to - from) * progress;
            }
            int argb = 0;
            for (int shift = 0; shift < 32; shift += 8) {
                int start = (int) from >> shift & 255;
                // An easing may overshoot.
                long level = Math.round(start + (((int) to >> shift & 255) - start) * progress);
                argb |= (int) Math.max(0, Math.min(255, level)) << shift;
            }
            return argb;
        }
    }

    @Saved("changes")
    private final List<TweenedField> changes = new ArrayList<>();

    @Saved("easing")
    private String easing = "linear";

    @Saved("ticks")
    private long ticks;

    @Saved("elapsed")
    private long elapsed;

    private @Nullable DoubleUnaryOperator curve;

    @InSnapshots(followed = false)
    private List<DoubleConsumer> setters = List.of();

    static Tween of(Entity owner, Map<String, ?> targets, double seconds, String easing) {
        Tween tween = new Tween();
        tween.easing = easing;
        tween.curve = Easing.named(easing);
        tween.ticks = ticksIn(seconds, owner.world().dt());
        // Sorted, since the order of Map.of differs from run to run.
        new TreeMap<>(targets).forEach((field, target) -> tween.add(owner, field, target));
        return tween;
    }

    /** Gives up the fields that a newer tween moves, so that the two do not fight. */
    void yieldTo(Tween newer) {
        Set<String> taken = new HashSet<>();
        newer.changes.forEach(change -> taken.add(change.field));
        if (changes.removeIf(change -> taken.contains(change.field))) {
            setters = List.of();
            if (changes.isEmpty()) {
                cancel();
            }
        }
    }

    /** How many fields it moves. */
    int size() {
        return changes.size();
    }

    @Override
    public void tick(Entity owner) {
        if (curve == null) {
            curve = Easing.named(easing);
        }
        if (setters.isEmpty()) {
            setters = changes.stream().map(change -> setter(owner, change)).toList();
        }
        if (changes.size() > FEW_FIELDS) {
            EntityState.of(owner).simulation.costs.work((long) STEPS_OF_A_FIELD * changes.size());
        }
        elapsed += countTicks(owner);
        boolean last = elapsed >= ticks;
        double progress = curve.applyAsDouble(Math.min(1, (elapsed + carry()) / ticks));
        for (int i = 0; i < changes.size(); i++) {
            TweenedField change = changes.get(i);
            setters.get(i).accept(last ? change.to : change.at(progress));
        }
        if (last) {
            finish(null);
        }
    }

    private void add(Entity owner, String field, @Nullable Object target) {
        if (target instanceof Map<?, ?> members) {
            new TreeMap<>(members).forEach((member, value) -> add(owner, field + "." + member, value));
        } else if (colorOf(target) != null) {
            Color from = colorOf(owner.get(field));
            if (from == null) {
                throw new IllegalArgumentException(Wording.quote(field) + " is not a colour field of " + owner);
            }
            changes.add(new TweenedField(
                    field, from.argb(), Objects.requireNonNull(colorOf(target)).argb(), true));
        } else if (!(target instanceof Number to) || !Double.isFinite(to.doubleValue())) {
            throw new IllegalArgumentException(
                    "the target of " + Wording.quote(field) + " must be a finite number or a colour");
        } else if (owner.get(field) instanceof Number from) {
            changes.add(new TweenedField(field, from.doubleValue(), to.doubleValue(), false));
        } else {
            throw new IllegalArgumentException(Wording.quote(field) + " is not a number field of " + owner);
        }
    }

    private static @Nullable Color colorOf(@Nullable Object value) {
        if (value instanceof String text && text.startsWith("#")) {
            return Color.parse(text).orElse(null);
        }
        return value instanceof Color color ? color : null;
    }

    private static DoubleConsumer setter(Entity owner, TweenedField change) {
        String field = change.field;
        if (change.isColor) {
            return argb -> owner.set(field, Color.of((int) argb).toString());
        }
        return switch (field) {
            case "x" -> owner::setX;
            case "y" -> owner::setY;
            default -> EntityFields.numberSetter(owner, field);
        };
    }
}
