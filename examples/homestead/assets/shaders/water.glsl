// Ripples and glints on whatever is blue in a layer. The layer's properties in Tiled set these two:
uniform float flow;   // pixels a second that the water runs down the screen
uniform float glint;  // how bright the crests are, from 0 to 1

float water(vec4 color) {
    return step(0.2, color.b - color.r) * step(color.g, color.b);
}

vec4 effect(vec2 uv) {
    vec4 here = pixel(uv);
    // Whole pixels keep it pixel art.
    vec2 at = floor(position) - vec2(0.0, floor(time * flow));
    vec4 moved = pixel(uv + vec2(floor(sin(at.y * 0.6 + time * 2.5) * 1.2 + 0.5), 0.0) / size);
    if (water(here) * water(moved) == 0.0) {
        return here;
    }
    float swell = sin(at.x * 0.21 + sin(at.y * 0.17 + time * 0.9) * 2.0 + time * 0.6)
        + sin(at.y * 0.55 + sin(at.x * 0.13 - time * 0.7) * 2.4 - time * 1.1);
    vec3 color = moved.rgb * (1.0 - 0.09 * step(swell, -0.9));
    return vec4(mix(color, vec3(0.85, 0.96, 1.0), glint * (0.3 * step(1.3, swell) + 0.7 * step(1.85, swell))), 1.0);
}
