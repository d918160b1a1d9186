package dev.tilewright.render.map;

import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.picture.Pictures;
import dev.tilewright.render.picture.Placeholder;
import dev.tilewright.tiled.ImageLayer;
import dev.tilewright.tiled.Picture;

/** Draws an image layer. */
final class ImageLayerView {
    /** The side of the placeholder for a picture whose size is not known. */
    private static final int UNKNOWN_SIZE = 32;

    private final ImageLayer layer;
    private final Picture picture;
    private final Pictures.Lease pictures;
    private final QuadTransform placement = new QuadTransform();
    private final Placeholder placeholder = new Placeholder();

    ImageLayerView(ImageLayer layer, Picture picture, Pictures.Lease pictures) {
        this.layer = layer;
        this.picture = picture;
        this.pictures = pictures;
        pictures.image(picture);
    }

    void draw(QuadBatch batch) {
        Image image = pictures.image(picture);
        if (image == null) {
            placeholder.add(batch.quads(), placement.set(0, 0, known(picture.width()), known(picture.height())));
        } else if (layer.repeatX() || layer.repeatY()) {
            double left = layer.repeatX() ? Math.floor(batch.left()) : 0;
            double top = layer.repeatY() ? Math.floor(batch.top()) : 0;
            double right = layer.repeatX() ? Math.ceil(batch.right()) : image.width();
            double bottom = layer.repeatY() ? Math.ceil(batch.bottom()) : image.height();
            batch.repeat(image, left, top, right - left, bottom - top);
        } else if (batch.sees(placement.set(0, 0, image.width(), image.height()))) {
            batch.quads().add(image, 0, 0, image.width(), image.height(), placement, Colors.WHITE);
        }
    }

    private static int known(int size) {
        return size > 0 ? size : UNKNOWN_SIZE;
    }
}
