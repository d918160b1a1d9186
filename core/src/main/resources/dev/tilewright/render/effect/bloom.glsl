// One step of bloom: a Gaussian blur along a line, of what is brighter than a threshold.
// The step between samples from 0 to 1, and the threshold or 0.
uniform vec4 u_blur;

vec4 pixel(vec2 uv) {
    vec3 color = e_sample(uv).rgb;
    float brightest = max(color.r, max(color.g, color.b));
    return vec4(u_blur.z > 0.0 ? color * smoothstep(u_blur.z, 1.0, brightest) : color, 1.0);
}

vec4 e_shade(vec2 uv) {
    vec4 sum = vec4(0.0);
    for (int i = -6; i <= 6; i++) {
        sum += pixel(uv + u_blur.xy * float(i)) * exp(float(-i * i) / 18.0);
    }
    return sum / sum.a;
}
