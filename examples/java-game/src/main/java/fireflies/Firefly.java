package fireflies;

import dev.tilewright.tiled.Color;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Property;
import dev.tilewright.world.view.Canvas;

/** Drifts with the wind until it is caught. */
@EntityType
public final class Firefly extends Entity {
    private static final Color GLOW = Color.of(0xffffe680);
    private static final Color HALO = Color.of(0x40ffe680);

    @Property(description = "How much light it adds to the lantern")
    int light = 1;

    private final Wind wind;
    private final Lantern lantern;

    public Firefly(Wind wind, Lantern lantern) {
        this.wind = wind;
        this.lantern = lantern;
    }

    @Override
    protected void update(double dt) {
        double time = world().time();
        move(wind.speedAt(time) * dt, 8 * StrictMath.cos(2 * time + id()) * dt);
    }

    @Override
    protected void draw(Canvas canvas) {
        canvas.circle(centerX(), centerY(), 4 + 2 * light, HALO);
        canvas.circle(centerX(), centerY(), 2, GLOW);
    }

    /** Puts it into the lantern. */
    @Exposed
    public void capture() {
        lantern.light += light;
        remove();
    }
}
