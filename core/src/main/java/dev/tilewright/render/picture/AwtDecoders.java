package dev.tilewright.render.picture;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.ViewBox;
import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import dev.tilewright.render.gl.Pixels;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes the formats whose libraries build on {@code java.desktop}, which is loaded only for such a picture. */
final class AwtDecoders {
    /** JSVG would print what it skips, with stack traces. A logger keeps its level only while something holds it. */
    private static final Logger SVG_LOG = Logger.getLogger("com.github.weisj.jsvg");

    static {
        SVG_LOG.setLevel(Level.OFF);
    }

    private AwtDecoders() {}

    /** Of an animation, the first frame. */
    static Pixels webp(byte[] encoded) throws IOException {
        ImageReader reader = new WebPImageReaderSpi().createReaderInstance();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(encoded))) {
            reader.setInput(in);
            BufferedImage image = reader.read(0);
            return (x, y) -> x < image.getWidth() && y < image.getHeight() ? image.getRGB(x, y) : 0;
        } finally {
            reader.dispose();
        }
    }

    /** The document can load nothing from outside itself. */
    static Pixels svg(byte[] encoded, int width, int height) throws IOException {
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .build();
        SVGDocument document = new SVGLoader().load(new ByteArrayInputStream(encoded), null, context);
        if (document == null) {
            throw new IOException("it is not well-formed SVG");
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        try {
            pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            document.render(null, pen, new ViewBox(width, height));
        } finally {
            pen.dispose();
        }
        return image::getRGB;
    }
}
