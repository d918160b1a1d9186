import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Property;
import dev.tilewright.world.Saved;
import dev.tilewright.world.sound.Sound;
import java.util.Map;

/** A type in Java. The Lua hero calls {@link #use}, and what it holds are Lua types. */
@EntityType
public class Chest extends Entity {
    @Property(description = "The type of what is inside")
    String contents = "coin";

    @Property
    int count = 1;

    @Property
    boolean solid = true;

    /** Whether it has been opened. Scripts see what is exposed, and saves keep what is saved. */
    @Exposed
    @Saved
    public boolean spent;

    private final Sound sound;

    /** The engine hands a constructor the services that it asks for. */
    public Chest(Sound sound) {
        this.sound = sound;
    }

    /** Opens it, and sends what is inside flying to the hero. */
    @Exposed
    public void use(Entity hero) {
        spent = true;
        sprite().play("open");
        sound.play("assets/sounds/treasure.ogg");
        for (int i = 0; i < count; i++) {
            Entity prize = world().spawn(contents, Map.of("x", x(), "y", y() - 12));
            prize.tween(Map.of("x", hero.x(), "y", hero.y()), 0.6 + 0.1 * i, "inBack");
        }
    }
}
