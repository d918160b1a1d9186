package dev.tilewright.tiled;

import dev.tilewright.Internal;
import dev.tilewright.problem.Location;

/** What the four kinds of layer share. */
public abstract sealed class Layer permits TileLayer, ObjectLayer, ImageLayer, GroupLayer {
    private final Header header;

    Layer(Header header) {
        this.header = header;
    }

    /** The id, which is unique among the map's layers. */
    public int id() {
        return header.id;
    }

    /** The name, which need not be unique. */
    public String name() {
        return header.name;
    }

    /** The layer's class, or the empty text. */
    public String type() {
        return header.type;
    }

    /** How the layer is shown, with its groups' visibility, opacity, tint, offset and parallax taken in. */
    public LayerStyle style() {
        return header.style;
    }

    /** The style as it is set on this layer alone. */
    public LayerStyle ownStyle() {
        return header.ownStyle;
    }

    /** The properties of its class, overridden by its own. */
    public Properties properties() {
        return header.properties;
    }

    /** Where the layer is written. */
    public Location location() {
        return header.location;
    }

    @Override
    public String toString() {
        return header.name;
    }

    /** What the reader knows of any layer. */
    @Internal
    public record Header(
            int id,
            String name,
            String type,
            LayerStyle ownStyle,
            LayerStyle style,
            Properties properties,
            Location location) {}
}
