#ifdef CORE
#define attribute in
#define varying out
#endif

attribute vec2 a_position;
attribute vec2 a_texel;
attribute vec4 a_bounds;
attribute vec4 a_color;

uniform vec2 u_offset;
uniform vec4 u_projection;

varying vec2 v_texel;
varying vec4 v_bounds;
varying vec4 v_color;

void main() {
    // The nudge settles a pixel that falls exactly between two texels, which rounding would decide at random.
    v_texel = a_texel - 1.0 / 512.0;
    v_bounds = a_bounds + vec4(0.5, 0.5, -0.5, -0.5);
    v_color = a_color;
    gl_Position = vec4((a_position + u_offset) * u_projection.xy + u_projection.zw, 0.0, 1.0);
}
