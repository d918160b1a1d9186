attribute vec4 a_corner;
attribute vec4 a_first;
attribute vec4 a_second;
attribute vec4 a_third;

varying vec2 v_at;
varying vec4 v_color;
varying vec4 v_shadow;
varying vec4 v_cone;

void main() {
    v_at = a_corner.zw;
    v_color = a_first;
    v_shadow = a_second;
    v_cone = a_third;
    gl_Position = vec4(a_corner.xy, 0.0, 1.0);
}
