package dev.tilewright.render.gl;

/** An effect with the values of its uniforms. */
public interface Material {
    ShaderCode code();

    /** Sets the uniforms of a variant of its code, which is in use. */
    void apply(Shader shader);

    /** How many texels around each quad the effect draws too, as for an outline. */
    default int padding() {
        return 0;
    }
}
