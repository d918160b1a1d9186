// Wraps an effect on a sprite or a layer: a palette swap comes before it, and the tint, an outline and a flash after it.
uniform vec4 u_flash;
uniform vec4 u_outline;
// 1 for the outline alone, and 2 for all but that.
uniform vec4 u_stage;
#ifdef PALETTE
uniform vec4 u_swaps;
uniform vec4 u_from[32];
uniform vec4 u_to[32];
#endif

vec4 pixel(vec2 uv) {
    vec4 color = e_sample(uv);
#ifndef TARGET
    color *= step(max(abs(uv.x - 0.5), abs(uv.y - 0.5)), 0.5 + 0.004 / min(size.x, size.y));
#endif
#ifdef PALETTE
    for (int i = 0; i < 32; i++) {
        if (float(i) >= u_swaps.x) {
            break;
        }
        if (distance(color.rgb, u_from[i].rgb) < 0.0035 / max(color.a, 0.1)) {
            return vec4(u_to[i].rgb, u_to[i].a * color.a);
        }
    }
#endif
    return color;
}

vec4 e_shade(vec2 uv) {
    vec4 color = clamp(effect(uv), 0.0, 1.0);
    color.rgb *= v_color.rgb / max(v_color.a, 0.001);
#ifdef OUTLINE
    vec3 next = vec3(1.0 / size, 0.0);
    float around = max(
        max(effect(uv + next.xz).a, effect(uv - next.xz).a), max(effect(uv + next.zy).a, effect(uv - next.zy).a));
    if (color.a < 0.5 && around >= 0.5 && u_stage.x < 1.5) {
        color = u_outline;
    } else if (u_stage.x == 1.0) {
        color = vec4(0.0);
    }
#endif
    return vec4(mix(color.rgb, u_flash.rgb, u_flash.a), color.a);
}
