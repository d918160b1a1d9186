package dev.tilewright.world.internal.builtin;

import dev.tilewright.Difference;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Property;
import dev.tilewright.world.Saved;
import dev.tilewright.world.input.Input;
import dev.tilewright.world.internal.navigation.Journey;
import dev.tilewright.world.internal.sim.Doorway;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.time.GameClock;
import dev.tilewright.world.time.Activity;
import dev.tilewright.world.ui.Ui;
import org.jspecify.annotations.Nullable;

/** Takes the hero to another map, or to another place on this one. The world stands still while it fades out. */
@EntityType
public class Door extends Sensor implements Doorway {
    @Property(file = true, description = "The map that it leads to; empty for this one.")
    String map = "";

    @Property(description = "The name of the object at which the hero arrives.")
    String arrival = "";

    @Property(description = "The seconds in which the screen fades out, and in again.")
    double fade = 0.25;

    @Property(description = "Whether it stays shut until its open is called.")
    boolean locked;

    @Property(description = "A key of world.state that must be set for it to open.")
    String needs = "";

    @Property(description = "What it says when it stays shut.")
    String refusal = "";

    @Saved("passenger")
    private @Nullable Entity passenger;

    @Saved("ticksLeft")
    private long ticksLeft;

    private final Ui ui;

    /** Made by the registry. */
    public Door(Input input, Ui ui) {
        super(input);
        this.ui = ui;
    }

    @Override
    public String leadsTo() {
        return map;
    }

    @Override
    public String arrival() {
        return arrival;
    }

    /** Unlocks it. */
    @Exposed
    public void open() {
        locked = false;
    }

    /** Locks it. */
    @Exposed
    public void close() {
        locked = true;
    }

    @Override
    protected void init() {
        super.init();
        // A name with no ending may be that of a map which a script has yet to create.
        boolean mayCome = Simulation.of(world()).release.has(Difference.LIVING_WORLD)
                && GamePaths.extension(map).isEmpty();
        if (!map.isEmpty() && !mayCome && destination() == null) {
            warn("leads to " + Wording.quote(map) + ", which is no map of the game"
                    + Simulation.of(world()).maps.suggestionFor(map));
        }
        arrive();
    }

    /** Whoever arrives on a door has to step off it before it works. */
    @Override
    protected void arrive() {
        touching().forEach(EntityState.of(this).body()::assumeOverlap);
    }

    @Override
    protected void update(double dt) {
        super.update(dt);
        paused();
    }

    @Override
    protected void paused() {
        if (passenger != null && --ticksLeft <= 0) {
            Entity visitor = passenger;
            passenger = null;
            // A save of 0.1 has the door's pause as the unnamed one.
            if (!Simulation.of(world()).clock.resume(GameClock.DOOR)) {
                world().setPaused(false);
            }
            send(visitor);
        }
    }

    @Override
    void setOff(Entity visitor) {
        if (passenger != null || world().paused()) {
            return;
        }
        if (locked || (!needs.isEmpty() && !isSet(world().state().get(needs)))) {
            if (!refusal.isEmpty()) {
                ui.say(refusal);
            }
        } else if (isBystander(visitor)) {
            sendAlone(visitor);
        } else if (leadsSomewhere() && fade > 0) {
            passenger = visitor;
            ticksLeft = Activity.ticksIn(fade, world().dt());
            world().camera().fadeOut(fade);
            // It ends by itself if the door is removed meanwhile.
            Simulation.of(world()).clock.pause(GameClock.DOOR, ticksLeft + 1);
        } else if (leadsSomewhere()) {
            send(visitor);
        }
    }

    private boolean isBystander(Entity visitor) {
        Simulation simulation = Simulation.of(world());
        return simulation.release.has(Difference.STATED_PLAYER)
                && !simulation.players.includes(EntityState.of(visitor));
    }

    /** One who is on its way by {@code walkTo} takes the doors that it needs by itself. */
    private void sendAlone(Entity visitor) {
        String path = map.isEmpty() ? world().map() : destination();
        if (path != null && leadsSomewhere() && !Journey.isOn(EntityState.of(visitor))) {
            Simulation.of(world()).transfers.request(EntityState.of(visitor), path, arrival);
        }
    }

    private boolean leadsSomewhere() {
        if (map.isEmpty() && !arrival.isEmpty() && world().find(arrival) == null) {
            warn("leads to " + Wording.quote(arrival) + ", but no object of this map has that name");
            return false;
        }
        return map.isEmpty() ? !arrival.isEmpty() : destination() != null;
    }

    private void send(Entity visitor) {
        String path = map.isEmpty() ? null : destination();
        if (path != null && !path.equals(world().map())) {
            world().go(path, arrival);
            return;
        }
        Entity point = world().find(arrival);
        if (point != null) {
            visitor.teleport(
                    point.x() + (point.width() - visitor.width()) / 2,
                    point.y() + (point.height() - visitor.height()) / 2);
            Doorway.excuse(EntityState.of(visitor));
        }
        world().camera().cut();
    }

    private @Nullable String destination() {
        return Simulation.of(world()).maps.resolve(world().map(), map);
    }

    private static boolean isSet(@Nullable Object value) {
        return value instanceof Number count ? count.doubleValue() != 0 : value != null && !value.equals(false);
    }
}
