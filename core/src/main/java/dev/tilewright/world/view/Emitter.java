package dev.tilewright.world.view;

import dev.tilewright.Internal;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.internal.view.ParticleStyle;
import dev.tilewright.world.internal.view.ParticleSystem;
import dev.tilewright.world.time.Activity;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A steady stream of particles from an entity. It is saved and travels with that, and ends with it or on {@code cancel}. */
@SavedKind("emitter")
public final class Emitter extends Activity {
    private static final List<String> OPTIONS = ParticleStyle.optionsAfter("rate", "offsetX", "offsetY", "prewarm");

    /** Pixels to the right of the entity's middle. */
    @Exposed
    @Saved("offsetX")
    public double offsetX;

    /** Pixels below the entity's middle. */
    @Exposed
    @Saved("offsetY")
    public double offsetY;

    @Saved("rate")
    private double rate;

    @Saved("style")
    private @Nullable ParticleStyle style;

    /** The seconds for which it has run, as far as particles from then could still fly. */
    @Saved("age")
    private double age;

    /** The share of a particle that earlier ticks have left over. */
    @Saved("owed")
    private double owed;

    // Where its particles are. They are not saved, so after a load, as on entering a map, it makes up for them.
    private @Nullable MapInstance fed;
    private int visit;

    private Emitter() {}

    static Emitter of(EntityState owner, Map<String, ?> options) {
        Options given = new Options(options, OPTIONS);
        Emitter emitter = new Emitter();
        ParticleStyle style = ParticleStyle.of(given, mapOf(owner));
        emitter.style = style;
        emitter.setRate(given.get("rate", Double.class, 20.0));
        emitter.offsetX = given.number("offsetX", 0, -ParticleStyle.FAR, ParticleStyle.FAR);
        emitter.offsetY = given.number("offsetY", 0, -ParticleStyle.FAR, ParticleStyle.FAR);
        emitter.age = given.get("prewarm", Boolean.class, false) ? style.life() : 0;
        return emitter;
    }

    /** How many particles it sends in a second. */
    @Exposed(field = true)
    public double rate() {
        return rate;
    }

    /** Makes the stream thicker or thinner, or with 0 rests it. */
    public void setRate(double rate) {
        this.rate = Options.within("rate", rate, 0, ParticleSystem.MOST);
    }

    @Internal
    @Override
    public void tick(Entity owner) {
        MapInstance map = mapOf(EntityState.of(owner));
        if (style == null) {
            return;
        }
        double x = owner.centerX() + offsetX;
        double y = owner.centerY() + offsetY;
        boolean flying = fed == map ? visit == map.particles.visit() : fed != null && fed.plane == map.plane;
        if (!flying) {
            map.particles.add(map, x, y, age, (int) Math.min(ParticleSystem.MOST / 2.0, rate * age), style);
        }
        fed = map;
        visit = map.particles.visit();
        double dt = map.simulation.dt;
        age = Math.min(style.life(), age + dt);
        owed += rate * dt;
        style.payFor((int) owed, map.simulation);
        map.particles.add(map, x, y, dt, (int) owed, style);
        owed %= 1;
    }

    /** A system is on no map, so its weather is wherever the player is. */
    private static MapInstance mapOf(EntityState owner) {
        return owner.map.holdsSystems() ? owner.simulation.shown() : owner.map;
    }
}
