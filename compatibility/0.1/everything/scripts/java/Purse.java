import dev.tilewright.world.*;
import java.util.*;

@Service("purse")
public class Purse {
    @Saved @Exposed public int gold;
    @Saved private final List<Long> paidAt = new ArrayList<>();
    private final World world;

    public Purse(World world) {
        this.world = world;
    }

    @Exposed
    public void add(int coins) {
        gold += coins;
        paidAt.add(world.tick());
    }
}
