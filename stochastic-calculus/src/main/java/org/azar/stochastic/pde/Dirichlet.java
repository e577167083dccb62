package org.azar.stochastic.pde;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.model.Model;
import org.azar.formula.ColumnFunction;
import org.azar.formula.Formula;
import org.azar.formula.Scope;

/**
 * The problem Laplacian(u) = source inside a region, with u given on its boundary. For Brownian motion from x,
 * u(x) = E[boundary(exit) - (the integral of source until the exit) / 2]. Its models have one column, {@code u}, whose mean
 * is the solution at a point.
 */
public final class Dirichlet {
    /** The most coordinates. */
    public static final int MOST_DIMENSIONS = 1000;

    private static final double MOST_EXPECTED_STEPS = 1e6;

    private final Region region;
    private final ColumnFunction boundary;
    private final Optional<ColumnFunction> source;
    private final boolean constantData;

    /** The formulas' arguments are the coordinates. */
    public static Dirichlet of(List<String> coordinates, Region region, Formula boundary, Formula source) {
        return new Dirichlet(coordinates, region, boundary, source);
    }

    private Dirichlet(List<String> coordinates, Region region, Formula boundary, Formula source) {
        if (coordinates.size() != region.dimension() || coordinates.isEmpty() || coordinates.size() > MOST_DIMENSIONS) {
            throw new IllegalArgumentException(
                    "the domain has " + region.dimension() + " dimensions, and there are " + coordinates.size()
                            + " coordinates; they must agree, and be from 1 to " + Wording.count(MOST_DIMENSIONS));
        }
        this.region = region;
        this.boundary = ColumnFunction.of(coordinates, List.of(boundary));
        this.source = source.isZero() ? Optional.empty() : Optional.of(ColumnFunction.of(coordinates, List.of(source)));
        constantData = boundary.isConstant() && source.isConstant();
    }

    /** A problem whose formulas are written as text. */
    public static Dirichlet of(List<String> coordinates, Region region, String boundary, String source) {
        Scope scope = Scope.standard();
        for (String coordinate : coordinates) {
            scope = scope.withArgument(coordinate, KeyPath.of("coordinates"));
        }
        return of(coordinates, region, scope.formula(Source.of(boundary)), scope.formula(Source.of(source)));
    }

    /** By Muller's (1956) walk on spheres, which stops within a millionth of the region's inradius of the boundary. */
    public Model bySpheres(List<Double> point) {
        // From the centre of a ball, every walk is one jump of the same length.
        boolean central = region instanceof Region.Ball ball && ball.center().equals(point);
        return model(point, () -> new WalkOnSpheres(region), central);
    }

    /** By Brownian steps of this duration, with the exit interpolated. The bias is of the order of its root. */
    public Model bySteps(List<Double> point, double step) {
        double least = region.inradius() * region.inradius() / MOST_EXPECTED_STEPS;
        if (!(step >= least && Double.isFinite(step))) {
            throw new IllegalArgumentException("step is limited to " + Wording.number(least)
                    + " or more in this domain, not " + Wording.number(step));
        }
        return model(point, () -> new EulerSteps(region, step), false);
    }

    private Model model(List<Double> point, Supplier<Walk.Mover> movers, boolean timeIsFixed) {
        if (point.size() != region.dimension() || !region.contains(point)) {
            throw new IllegalArgumentException(
                    "the point must have " + region.dimension() + " coordinates, and lie in the domain");
        }
        double[] start = point.stream().mapToDouble(Double::doubleValue).toArray();
        boolean onBoundary = region.depth(
                        DoubleStream.of(start).mapToObj(x -> new double[] {x}).toArray(double[][]::new), 0)
                <= Walk.shell(region);
        return new Model() {
            @Override
            public List<String> columns() {
                return List.of("u");
            }

            @Override
            public boolean isConstant(String column) {
                return onBoundary || (constantData && (source.isEmpty() || timeIsFixed));
            }

            @Override
            public Evaluator evaluator() {
                return new Walk(region, start, movers.get(), boundary, source);
            }
        };
    }
}
