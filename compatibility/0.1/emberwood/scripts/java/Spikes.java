import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.Property;

/** A floor trap that rises and sinks. It calls the Lua hero's {@code hurt}. */
@EntityType
public class Spikes extends Entity {
    @Property(description = "Seconds from one thrust to the next")
    double period = 2;

    @Property(description = "Seconds by which it lags, so that a row of them makes a wave")
    double delay;

    @Override
    protected void update(double dt) {
        double turns = (world().time() - delay) / period;
        double phase = turns - Math.floor(turns);
        sprite().play(phase < 0.55 ? "down" : phase < 0.7 ? "ready" : "up");
        if (phase >= 0.7) {
            for (Entity hero : touching("hero")) {
                hero.call("hurt", this);
            }
        }
    }
}
