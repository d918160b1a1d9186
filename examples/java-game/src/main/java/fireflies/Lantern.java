package fireflies;

import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.Service;

/** Holds the catch. Scripts read it as {@code lantern.light}. */
@Service
public final class Lantern {
    @Saved
    @Exposed
    public int light;
}
