package org.azar.stochastic.pde;

/** Takes an Euler step of Brownian motion, of fixed duration. One that leaves the region is cut short where its chord crosses the boundary. */
record EulerSteps(Region region, double step) implements Walk.Mover {
    private static final int HALVINGS = 24;

    @Override
    public double move(double[][] points, double[][] normals, int path) {
        double share = 1;
        shift(points, normals, path, 1);
        if (region.depth(points, path) < 0) {
            for (int halving = 1; halving <= HALVINGS; halving++) {
                double change = Math.copySign(Math.scalb(1.0, -halving), region.depth(points, path));
                shift(points, normals, path, change);
                share += change;
            }
            region.project(points, path);
        }
        return share * step / 2;
    }

    private void shift(double[][] points, double[][] normals, int path, double share) {
        double scale = share * Math.sqrt(step);
        for (int i = 0; i < points.length; i++) {
            points[i][path] += scale * normals[i][path];
        }
    }

    @Override
    public double probe(double[][] uniforms, int path) {
        return uniforms[0][path];
    }
}
