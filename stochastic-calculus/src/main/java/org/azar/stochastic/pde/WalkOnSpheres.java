package org.azar.stochastic.pde;

/** Jumps to a uniform point of the largest sphere around a path, which is where Brownian motion first leaves it. */
record WalkOnSpheres(Region region) implements Walk.Mover {
    @Override
    public double move(double[][] points, double[][] normals, int path) {
        double radius = region.depth(points, path);
        double squares = 0;
        for (double[] normal : normals) {
            squares += normal[path] * normal[path];
        }
        double scale = squares > 0 ? radius / Math.sqrt(squares) : 0;
        for (int i = 0; i < points.length; i++) {
            points[i][path] += scale * normals[i][path];
        }
        return radius * radius / (2 * points.length);
    }

    /** Under the ball's Green function, the distance from its centre is that of this product of two uniforms. */
    @Override
    public double probe(double[][] uniforms, int path) {
        return Math.sqrt(uniforms[0][path]) * Math.pow(uniforms[1][path], 1.0 / region.dimension());
    }
}
