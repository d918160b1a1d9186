#ifdef CORE
#define varying in
#define texture2D texture
out vec4 o_color;
#else
#define o_color gl_FragColor
#endif

uniform sampler2D u_page;
uniform vec2 u_texelSize;
uniform vec4 u_tint;
uniform float u_opacity;

varying vec2 v_texel;
varying vec4 v_bounds;
varying vec4 v_color;

#ifdef BLENDS
uniform sampler2D u_backdrop;
uniform vec4 u_viewport;

vec3 hardLight(vec3 below, vec3 above) {
    return mix(2.0 * below * above, 1.0 - 2.0 * (1.0 - below) * (1.0 - above), step(0.5, above));
}

// The blend modes of SVG, which Tiled has from Qt, on colours that are not premultiplied.
vec3 blend(vec3 below, vec3 above) {
#if defined(MULTIPLY)
    return below * above;
#elif defined(OVERLAY)
    return hardLight(above, below);
#elif defined(DARKEN)
    return min(below, above);
#elif defined(LIGHTEN)
    return max(below, above);
#elif defined(COLOR_DODGE)
    return min(below / max(1.0 - above, 0.0001), 1.0);
#elif defined(COLOR_BURN)
    return 1.0 - min((1.0 - below) / max(above, 0.0001), 1.0);
#elif defined(HARD_LIGHT)
    return hardLight(below, above);
#elif defined(SOFT_LIGHT)
    vec3 lifted = mix(((16.0 * below - 12.0) * below + 4.0) * below, sqrt(below), step(0.25, below));
    return below + (2.0 * above - 1.0) * mix(below * (1.0 - below), lifted - below, step(0.5, above));
#elif defined(DIFFERENCE)
    return abs(below - above);
#elif defined(EXCLUSION)
    return below + above - 2.0 * below * above;
#else
    return above;
#endif
}

// The colour that gives the blended result when it is drawn over the backdrop in the normal way.
vec4 blendOver(vec4 below, vec4 above) {
#ifdef ADD
    return vec4(min(below.rgb + above.rgb, 1.0) - below.rgb * (1.0 - above.a), above.a);
#else
    vec3 mixed = blend(below.rgb / max(below.a, 0.0001), above.rgb / max(above.a, 0.0001));
    return vec4(above.rgb * (1.0 - below.a) + mixed * above.a * below.a, above.a);
#endif
}
#endif

#ifdef MOSAIC
uniform sampler2D u_cells;
// The size of a tile, and of a texel of u_cells.
uniform vec4 u_grid;

// Mosaic.java tells what a cell's bytes mean.
vec4 picture() {
    vec2 pixel = max(v_texel, 0.0);
    vec2 cell = floor(pixel / u_grid.xy);
    vec4 bytes = floor(texture2D(u_cells, (cell + 0.5) * u_grid.zw) * 255.0 + 0.5);
    vec2 transposedAndFilled = step(64.0, bytes.ba);
    vec2 high = bytes.ba - transposedAndFilled * 64.0;
    vec2 flipped = step(32.0, high);
    vec2 texel = abs(flipped * u_grid.xy - clamp(pixel - cell * u_grid.xy, vec2(0.5), u_grid.xy - 0.5));
    texel = mix(texel, texel.yx, transposedAndFilled.x) + bytes.rg + (high - flipped * 32.0) * 256.0;
    return texture2D(u_page, texel * u_texelSize) * transposedAndFilled.y;
}
#else
vec4 picture() {
    vec2 texel = v_texel;
#ifdef REPEATS
    vec2 corner = v_bounds.xy - 0.5;
    texel = corner + mod(texel - corner, v_bounds.zw - v_bounds.xy + 1.0);
#endif
    // Staying inside the tile is what keeps its neighbour in the tileset from showing as a seam.
    return texture2D(u_page, clamp(texel, v_bounds.xy, v_bounds.zw) * u_texelSize);
}
#endif

void main() {
    vec4 color = picture();
#ifdef TINTED
    // Tiled paints the tint into the picture and then restores its alpha, which lightens translucent pixels.
    color = vec4((color.rgb + 1.0 - color.a) * u_tint.rgb, 1.0) * color.a * u_tint.a;
#endif
    color *= v_color;
#ifdef BLENDS
    color = blendOver(texture2D(u_backdrop, (gl_FragCoord.xy - u_viewport.xy) / u_viewport.zw), color);
#endif
    o_color = color * u_opacity;
}
