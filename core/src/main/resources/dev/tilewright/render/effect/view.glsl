// Wraps an effect on a whole view: bloom, colour grading and the vignette come after it.
uniform sampler2D u_glow;
uniform sampler2D u_lut;
uniform vec4 u_lutArea;
// Brightness, contrast, saturation, and the side of the lookup table's cube or 0.
uniform vec4 u_grade;
// Bloom and vignette.
uniform vec4 u_amounts;
uniform vec4 u_filter;

vec4 pixel(vec2 uv) {
    return e_sample(uv);
}

// The texture may not interpolate, so the eight nearest entries are mixed here.
vec3 e_lookUp(vec3 color) {
    float side = u_grade.w;
    vec3 at = color * (side - 1.0);
    vec3 low = min(floor(at), side - 2.0);
    vec3 sum = vec3(0.0);
    for (int i = 0; i < 8; i++) {
        vec3 corner = mod(floor(float(i) / vec3(1.0, 2.0, 4.0)), 2.0);
        vec3 entry = low + corner;
        vec3 share = 1.0 - abs(at - entry);
        vec2 place = vec2((entry.b * side + entry.r + 0.5) / (side * side), (entry.g + 0.5) / side);
        sum += texture2D(u_lut, u_lutArea.xy + place * u_lutArea.zw).rgb * share.r * share.g * share.b;
    }
    return sum;
}

vec4 e_shade(vec2 uv) {
    vec4 shaded = clamp(effect(uv), 0.0, 1.0);
    vec3 color = shaded.rgb * shaded.a;
    if (u_amounts.x > 0.0) {
        color = 1.0 - (1.0 - color) * max(1.0 - texture2D(u_glow, vec2(uv.x, 1.0 - uv.y)).rgb * u_amounts.x, 0.0);
    }
    color = (color * u_filter.rgb + u_grade.x - 0.5) * (1.0 + u_grade.y) + 0.5;
    color = clamp(mix(vec3(dot(color, vec3(0.299, 0.587, 0.114))), color, 1.0 + u_grade.z), 0.0, 1.0);
    if (u_grade.w > 0.0) {
        color = e_lookUp(color);
    }
    return vec4(color * (1.0 - u_amounts.y * smoothstep(0.25, 0.72, distance(uv, vec2(0.5)))), 1.0);
}
