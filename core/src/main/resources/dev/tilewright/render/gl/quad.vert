attribute vec2 a_position;
attribute vec2 a_texel;
attribute vec4 a_bounds;
attribute vec4 a_color;
// From the corner to the place whose light it takes, which for an upright picture is on the ground.
attribute vec2 a_ground;

uniform vec2 u_offset;
uniform vec4 u_projection;

varying vec2 v_texel;
#ifdef ALIGNED
uniform vec2 u_texelSize;
#else
varying vec4 v_bounds;
varying vec4 v_color;
#endif

#if LIGHTING >= 2
uniform vec4 u_toLight;
varying vec2 v_light;
#endif

#ifdef EFFECT
uniform vec4 u_origin;
varying vec2 v_position;
#endif

void main() {
    vec2 at = a_position + u_offset;
    // The nudge settles a pixel that falls exactly between two texels, which rounding would decide at random.
    v_texel = a_texel - 1.0 / 512.0;
#ifdef ALIGNED
    v_texel *= u_texelSize;
    vec2 ground = at;
#else
    v_bounds = a_bounds + vec4(0.5, 0.5, -0.5, -0.5);
    v_color = a_color;
    vec2 ground = at + a_ground;
#endif
#if LIGHTING >= 2
    v_light = ground * u_toLight.xy + u_toLight.zw;
#endif
#ifdef EFFECT
    v_position = at + u_origin.xy;
#endif
    gl_Position = vec4(at * u_projection.xy + u_projection.zw, 0.0, 1.0);
}
