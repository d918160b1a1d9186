uniform sampler2D u_page;
uniform vec4 u_tint;
uniform float u_opacity;

varying vec2 v_texel;
#ifndef ALIGNED
uniform vec2 u_texelSize;
varying vec4 v_bounds;
varying vec4 v_color;
#endif

#ifdef BLENDS
uniform sampler2D u_backdrop;
uniform vec4 u_viewport;

vec3 e_hardLight(vec3 below, vec3 above) {
    return mix(2.0 * below * above, 1.0 - 2.0 * (1.0 - below) * (1.0 - above), step(0.5, above));
}

// The blend modes of SVG, which Tiled has from Qt, on colours that are not premultiplied.
vec3 e_blend(vec3 below, vec3 above) {
#if defined(MULTIPLY)
    return below * above;
#elif defined(OVERLAY)
    return e_hardLight(above, below);
#elif defined(DARKEN)
    return min(below, above);
#elif defined(LIGHTEN)
    return max(below, above);
#elif defined(COLOR_DODGE)
    return min(below / max(1.0 - above, 0.0001), 1.0);
#elif defined(COLOR_BURN)
    return 1.0 - min((1.0 - below) / max(above, 0.0001), 1.0);
#elif defined(HARD_LIGHT)
    return e_hardLight(below, above);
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
vec4 e_blendOver(vec4 below, vec4 above) {
#ifdef ADD
    return vec4(min(below.rgb + above.rgb, 1.0) - below.rgb * (1.0 - above.a), above.a);
#else
    vec3 mixed = e_blend(below.rgb / max(below.a, 0.0001), above.rgb / max(above.a, 0.0001));
    return vec4(above.rgb * (1.0 - below.a) + mixed * above.a * below.a, above.a);
#endif
}
#endif

// Where the texel that was last fetched is in the page, and how its picture's axes lie there, for its normal.
vec2 e_place;
mat2 e_axes = mat2(1.0);

#if defined(ALIGNED)
// Here the place is from 0 to 1 already.
vec4 e_fetch(vec2 place) {
    return texture2D(u_page, place);
}
#elif defined(TILE_INDEX)
uniform sampler2D u_cells;
// The size of a tile, and of a texel of u_cells.
uniform vec4 u_grid;

// TileIndexTexture.java tells what a cell's bytes mean.
vec4 e_fetch(vec2 at) {
    vec2 pixel = max(at, 0.0);
    vec2 cell = floor(pixel / u_grid.xy);
    vec4 bytes = floor(texture2D(u_cells, (cell + 0.5) * u_grid.zw) * 255.0 + 0.5);
    vec2 transposedAndFilled = step(64.0, bytes.ba);
    vec2 high = bytes.ba - transposedAndFilled * 64.0;
    vec2 flipped = step(32.0, high);
    vec2 texel = abs(flipped * u_grid.xy - clamp(pixel - cell * u_grid.xy, vec2(0.5), u_grid.xy - 0.5));
    texel = mix(texel, texel.yx, transposedAndFilled.x) + bytes.rg + (high - flipped * 32.0) * 256.0;
    vec2 signs = 1.0 - 2.0 * flipped;
    e_axes = transposedAndFilled.x > 0.5 ? mat2(0.0, signs.y, signs.x, 0.0) : mat2(signs.x, 0.0, 0.0, signs.y);
    e_place = texel * u_texelSize;
    return texture2D(u_page, e_place) * transposedAndFilled.y;
}
#else
vec4 e_fetch(vec2 texel) {
#ifdef REPEATS
    vec2 corner = v_bounds.xy - 0.5;
    texel = corner + mod(texel - corner, v_bounds.zw - v_bounds.xy + 1.0);
#endif
    // Staying inside the tile is what keeps its neighbour in the tileset from showing as a seam.
    e_place = clamp(texel, v_bounds.xy, v_bounds.zw) * u_texelSize;
#ifdef TARGET
    e_place.y = 1.0 - e_place.y;
#endif
    return texture2D(u_page, e_place);
}
#endif

#if LIGHTING >= 1
uniform vec4 u_ambient;
#endif
#if LIGHTING >= 2
uniform sampler2D u_lights;
varying vec2 v_light;
#endif
#if LIGHTING >= 3
uniform sampler2D u_directions;
uniform sampler2D u_normals;

// How much more light the pixel catches than a flat one would.
float e_relief() {
    vec3 normal = texture2D(u_normals, e_place).rgb;
    vec3 sum = texture2D(u_directions, v_light).rgb;
    // The gradients turn the normal with its picture. Green is up in a normal map, and y is down here.
    vec2 across = vec2(dFdx(v_texel.x), -dFdy(v_texel.x));
    vec2 down = vec2(dFdx(v_texel.y), -dFdy(v_texel.y));
    if (normal.b < 0.1 || sum.b == 0.0) {
        return 1.0;
    }
    normal = normal * 2.0 - 1.0;
    vec2 slope = mat2(normalize(across), normalize(down)) * (e_axes * vec2(normal.x, -normal.y));
    return max(0.0, normal.z + 1.5 * dot(slope, sum.rg / sum.b * 2.0 - 1.0));
}
#endif

#ifdef EFFECT
uniform vec4 u_frame;
varying vec2 v_position;

// What an effect may read.
float time;
vec2 size;
vec2 position;
vec4 effect(vec2 uv);

// The picture at a place from 0 to 1, not premultiplied.
vec4 e_sample(vec2 uv) {
    vec4 color = e_fetch(v_bounds.xy - 0.5 + uv * (v_bounds.zw - v_bounds.xy + 1.0));
    return vec4(color.rgb / max(color.a, 0.001), color.a);
}

vec4 e_shade(vec2 uv);

vec4 e_picture() {
    vec2 texels = v_bounds.zw - v_bounds.xy + 1.0;
#ifdef TARGET
    size = texels / u_frame.y;
#else
    size = texels;
#endif
    time = u_frame.x;
    position = v_position;
    vec4 color = clamp(e_shade((v_texel - v_bounds.xy + 0.5) / texels), 0.0, 1.0);
#if LIGHTING >= 3
    e_fetch(v_texel);
#endif
    return vec4(color.rgb * color.a, color.a);
}
#else
vec4 e_picture() {
    return e_fetch(v_texel);
}
#endif

void main() {
    vec4 color = e_picture();
#ifdef TINTED
    // Tiled paints the tint into the picture and then restores its alpha, which lightens translucent pixels.
    color = vec4((color.rgb + 1.0 - color.a) * u_tint.rgb, 1.0) * color.a * u_tint.a;
#endif
#if defined(EFFECT)
    // An effect has tinted the picture itself, so that a flash and an outline keep their colours.
    color *= v_color.a;
#elif !defined(ALIGNED)
    color *= v_color;
#endif
#if LIGHTING == 1
    color.rgb *= u_ambient.rgb;
#elif LIGHTING >= 2
    vec4 light = texture2D(u_lights, v_light);
#if LIGHTING == 3
    light.rgb *= e_relief();
#endif
    // Alpha is how far strong lights go beyond the picture's own colours. That dwindles as the ambient nears white.
    color.rgb *= min(u_ambient.rgb + light.rgb, 1.0) + 1.5 * light.a * light.rgb * (1.0 - u_ambient.rgb);
    color.rgb *= min(1.0, color.a / max(max(color.r, color.g), max(color.b, 0.0001)));
#endif
#ifdef BLENDS
    color = e_blendOver(texture2D(u_backdrop, (gl_FragCoord.xy - u_viewport.xy) / u_viewport.zw), color);
#endif
    o_color = color * u_opacity;
}
