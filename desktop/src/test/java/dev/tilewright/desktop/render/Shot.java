package dev.tilewright.desktop.render;

import dev.tilewright.render.MapImage;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.tiled.TileMap;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Pixels as ARGB, row by row from the top. */
public record Shot(int width, int height, int[] argb) {
    public static Shot of(int width, int height, IntBinaryOperator pixel) {
        int[] argb = new int[width * height];
        Arrays.setAll(argb, i -> pixel.applyAsInt(i % width, i / width));
        return new Shot(width, height, argb);
    }

    public static Shot of(MapImage still, RenderContext context, TileMap map) {
        int[] argb = new int[still.width() * still.height()];
        int[] at = {0};
        still.draw(context, map, row -> System.arraycopy(row, 0, argb, at[0]++ * row.length, row.length));
        return new Shot(still.width(), still.height(), argb);
    }

    public static Shot read(Path file) {
        try {
            BufferedImage image = ImageIO.read(file.toFile());
            int width = image.getWidth();
            return new Shot(width, image.getHeight(), image.getRGB(0, 0, width, image.getHeight(), null, 0, width));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Saves it in the format that the file's extension names. */
    public Path write(Path file) {
        String format = file.toString().replaceAll(".*\\.", "");
        int type = format.equals("png") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
        BufferedImage image = new BufferedImage(width, height, type);
        image.setRGB(0, 0, width, height, argb, 0, width);
        try {
            file.getParent().toFile().mkdirs();
            ImageIO.write(image, format, file.toFile());
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int at(int x, int y) {
        return argb[y * width + x];
    }

    public Set<Integer> colors() {
        return Arrays.stream(argb).distinct().boxed().collect(Collectors.toSet());
    }

    public long differences(Shot other) {
        return IntStream.range(0, argb.length)
                .filter(i -> argb[i] != other.at(i % width, i / width))
                .count();
    }

    public long count(int color) {
        return Arrays.stream(argb).filter(pixel -> pixel == color).count();
    }

    /** The x, y, width and height of the box around the pixels of a colour. */
    public int[] boxOf(int color) {
        int left = width;
        int top = height;
        int right = -1;
        int bottom = -1;
        for (int i = 0; i < argb.length; i++) {
            if (argb[i] == color) {
                left = Math.min(left, i % width);
                top = Math.min(top, i / width);
                right = Math.max(right, i % width);
                bottom = i / width;
            }
        }
        return right < 0 ? new int[0] : new int[] {left, top, right - left + 1, bottom - top + 1};
    }
}
