// From the light to the pixel, on the ground. All lengths are in radii.
varying vec2 v_at;
// The colour, and the strength if it is above 1, or else 1.
varying vec4 v_color;
// The light's row in u_shadows or -1, the place that its shadows fall from, and the side of a cell.
varying vec4 v_shadow;
// The direction that it points in, half of its spread, and its softness.
varying vec4 v_cone;

uniform sampler2D u_shadows;
uniform vec4 u_column;
uniform vec4 u_toScreen;
uniform sampler2D u_picture;
uniform vec4 u_area;

// Where the light comes out of the first solid in a direction, and where it has gone in. See ShadowMap.java.
vec2 solidAt(float turn) {
    vec4 bytes = texture2D(u_shadows, vec2(fract(turn), v_shadow.x));
    return (1.0 / 128.0) / max((bytes.rb + bytes.ga * 256.0) / 257.0, 0.0001);
}

// Light fades within a solid, so that a wall's face is lit and the rock behind it is not.
float reaches(vec2 solid, float depth) {
    return step(depth, solid.x) * (1.0 - smoothstep(v_shadow.w, 2.5 * v_shadow.w, depth - solid.y));
}

float unshaded() {
    vec2 ray = v_at - v_shadow.yz;
    vec2 extent = max(abs(ray), 0.00001);
    float depth = max(extent.x, extent.y);
    float turn = extent.x >= extent.y
        ? (ray.x > 0.0 ? 0.125 + 0.125 * ray.y / depth : 0.625 - 0.125 * ray.y / depth)
        : (ray.y > 0.0 ? 0.375 - 0.125 * ray.x / depth : 0.875 + 0.125 * ray.x / depth);
    float widest = v_cone.w * 0.03;
    vec2 middle = solidAt(turn);
    vec2 nearest = min(middle, min(solidAt(turn - widest), solidAt(turn + widest)));
    if (depth <= min(nearest.x, nearest.y + v_shadow.w)) {
        return 1.0;
    }
    // A shadow is sharp where it leaves its solid, and blurs from there on.
    float blur = widest * clamp(2.0 * (depth - min(nearest.x, nearest.y + v_shadow.w)) / depth, 0.0, 1.0);
    blur = max(blur, u_column.x * 0.5);
    float sum = 0.0;
    for (int i = 0; i < 10; i++) {
        sum += reaches(solidAt(turn + blur * (float(i) / 4.5 - 1.0)), depth);
    }
    return smoothstep(0.0, 1.0, sum / 10.0);
}

vec3 shine() {
#if defined(SUN) || defined(AMBIENT)
    return min(v_color.rgb * v_color.a, 1.0);
#else
#if defined(PICTURE)
    vec2 turned = vec2(dot(v_at, v_cone.xy), dot(v_at, vec2(-v_cone.y, v_cone.x)));
    vec3 light = texture2D(u_picture, u_area.xy + u_area.zw * (clamp(turned, -0.999, 0.999) * 0.5 + 0.5)).rgb;
    light *= step(max(abs(turned.x), abs(turned.y)), 1.0);
#else
    float left = max(0.0, 1.0 - dot(v_at, v_at));
    vec3 light = vec3(left * left);
#endif
    if (light.r + light.g + light.b == 0.0) {
        return light;
    }
    light *= v_color.rgb;
    if (v_cone.z < 3.14) {
        float aside = acos(clamp(dot(normalize(v_at + 0.00001), v_cone.xy), -1.0, 1.0));
        light *= 1.0 - smoothstep(v_cone.z * (1.0 - v_cone.w) - 0.001, v_cone.z, aside);
    }
    return v_shadow.x < 0.0 ? light : light * unshaded();
#endif
}

void main() {
#if defined(SUN_SHADOW)
    // Here v_at.x is how far along the shadow it is, and v_color has its darkness and its softness.
    o_color = vec4(0.0, 0.0, 0.0, v_color.x * 1.01 * (1.0 - smoothstep(1.0 - v_color.y, 1.0, v_at.x)));
#elif defined(DIRECTIONS)
    // The way to the light on the screen, weighed by its brightness, and then that weight.
    vec3 light = shine();
    float weight = max(light.r, max(light.g, light.b));
#ifdef SUN
    vec2 from = -0.3 * v_cone.xy;
#else
    vec2 from = -v_at;
#endif
    vec2 way = normalize(vec3(mat2(u_toScreen.xy, u_toScreen.zw) * from, 0.25)).xy;
    o_color = vec4(way * 0.5 + 0.5, 1.0, 1.0) * weight;
#else
    vec3 light = shine();
    o_color = vec4(light, max(light.r, max(light.g, light.b)) * min(1.0, (v_color.a - 1.0) / 2.0));
#endif
}
