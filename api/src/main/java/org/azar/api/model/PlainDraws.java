package org.azar.api.model;

/** Coordinates straight from a stream, which no method has touched. */
record PlainDraws(RandomSource side, int size) implements Draws {
    @Override
    public void uniform(double[] column) {
        side.uniforms(column, size);
    }

    @Override
    public void normal(double[] column) {
        side.normals(column, size);
    }

    @Override
    public Mapping mapping() {
        return Mapping.ANY;
    }
}
