package dev.tilewright.world.internal.builtin;

import dev.tilewright.tiled.Tile;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityType;
import dev.tilewright.world.Property;
import dev.tilewright.world.input.Input;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.ui.Ui;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Shows its text in a dialogue box. */
@EntityType
public class Sign extends Sensor {
    @Property(description = "What it says. An empty line begins a new page.")
    String text = "";

    @Property(description = "The name above the text.")
    String speaker = "";

    private final Ui ui;

    /** Made by the registry. */
    public Sign(Input input, Ui ui) {
        super(input);
        this.ui = ui;
        action = Bindings.ACTION;
    }

    /** It stands in the way as its tile would. */
    @Override
    protected void init() {
        super.init();
        Tile tile = EntityState.of(this).tile;
        if (tile != null && !tile.collisionShapes().isEmpty() && !properties().containsKey("solid")) {
            body().setSolid(true);
        }
    }

    /** Its speaker and its pages. */
    public List<String> texts() {
        return Stream.concat(Stream.of(speaker), pages().stream()).toList();
    }

    private List<String> pages() {
        return List.of(text.strip().split("\\R\\h*\\R\\s*"));
    }

    @Override
    void setOff(Entity visitor) {
        if (!text.isBlank()) {
            ui.say(pages(), speaker.isEmpty() ? Map.of() : Map.of("speaker", speaker));
        }
    }
}
