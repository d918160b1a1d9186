package dev.tilewright.render.text;

import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_DIRECTION_LTR;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_DIRECTION_RTL;
import static org.lwjgl.util.harfbuzz.HarfBuzz.HB_MEMORY_MODE_DUPLICATE;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Objects;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.harfbuzz.HarfBuzz;
import org.lwjgl.util.harfbuzz.hb_glyph_info_t;
import org.lwjgl.util.harfbuzz.hb_glyph_position_t;

/** Has HarfBuzz pick and place a font's glyphs, for scripts whose letters join, merge, stack or change places. */
final class Shaper {
    private static final int UNITS_PER_EM = 1 << 16;

    private final long font;
    private final long buffer;

    /**
     * Glyphs from left to right, in ems.
     *
     * @param clusters for each, the index of the first character that it stands for
     */
    record Shaped(int[] glyphs, int[] clusters, float[] advances, float[] offsetsX, float[] offsetsY) {}

    /** Loads the native library, and throws a {@link LinkageError} if the application has left that out. */
    Shaper(byte[] file) {
        buffer = HarfBuzz.hb_buffer_create();
        ByteBuffer bytes = MemoryUtil.memAlloc(file.length).put(0, file);
        long blob = HarfBuzz.hb_blob_create(bytes, HB_MEMORY_MODE_DUPLICATE, MemoryUtil.NULL, null);
        MemoryUtil.nmemFree(MemoryUtil.memAddress(bytes));
        long face = HarfBuzz.hb_face_create(blob, 0);
        font = HarfBuzz.hb_font_create(face);
        HarfBuzz.hb_face_destroy(face);
        HarfBuzz.hb_blob_destroy(blob);
        HarfBuzz.hb_font_set_scale(font, UNITS_PER_EM, UNITS_PER_EM);
    }

    Shaped shape(int[] word, boolean rightToLeft) {
        HarfBuzz.hb_buffer_clear_contents(buffer);
        IntBuffer text = MemoryUtil.memAllocInt(word.length).put(0, word);
        HarfBuzz.hb_buffer_add_utf32(buffer, text, 0, word.length);
        MemoryUtil.nmemFree(MemoryUtil.memAddress(text));
        HarfBuzz.hb_buffer_set_direction(buffer, rightToLeft ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
        HarfBuzz.hb_buffer_guess_segment_properties(buffer);
        HarfBuzz.hb_shape(font, buffer, null);

        int count = HarfBuzz.hb_buffer_get_length(buffer);
        Shaped shaped =
                new Shaped(new int[count], new int[count], new float[count], new float[count], new float[count]);
        hb_glyph_info_t.Buffer glyphs = HarfBuzz.hb_buffer_get_glyph_infos(buffer);
        hb_glyph_position_t.Buffer places = HarfBuzz.hb_buffer_get_glyph_positions(buffer);
        for (int i = 0; i < count; i++) {
            hb_glyph_info_t glyph = Objects.requireNonNull(glyphs).get(i);
            hb_glyph_position_t place = Objects.requireNonNull(places).get(i);
            shaped.glyphs[i] = glyph.codepoint();
            shaped.clusters[i] = glyph.cluster();
            shaped.advances[i] = (float) place.x_advance() / UNITS_PER_EM;
            shaped.offsetsX[i] = (float) place.x_offset() / UNITS_PER_EM;
            shaped.offsetsY[i] = (float) -place.y_offset() / UNITS_PER_EM;
        }
        return shaped;
    }

    /** The ems that are added between two characters which are side by side; none if the font joins them. */
    float kerning(int left, int right) {
        Shaped pair = shape(new int[] {left, right}, false);
        float apart = 0;
        for (int i = 0; i < 2 && pair.glyphs.length == 2; i++) {
            int plain = HarfBuzz.hb_font_get_glyph_h_advance(font, pair.glyphs[i]);
            // A mark has no advance, whatever its glyph says.
            apart += pair.advances[i] == 0 ? 0 : pair.advances[i] - (float) plain / UNITS_PER_EM;
        }
        return apart;
    }

    void dispose() {
        HarfBuzz.hb_buffer_destroy(buffer);
        HarfBuzz.hb_font_destroy(font);
    }
}
