package org.azar.finance.loss;

import static org.azar.rng.numeric.LinearAlgebra.dot;
import static org.azar.rng.numeric.LinearAlgebra.symmetric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.azar.api.model.Draws;
import org.azar.finance.market.Asset;
import org.azar.finance.portfolio.Changes;
import org.azar.finance.portfolio.Portfolio;
import org.azar.finance.portfolio.Position;
import org.azar.finance.quadratic.Quadratic;
import org.azar.rng.ColumnMath;
import org.azar.rng.Columns;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** A portfolio over a horizon, in terms of independent factors in which its delta-gamma approximation is diagonal. It is immutable. */
public final class Book {
    private final Portfolio portfolio;
    private final double horizon;
    private final Changes changes;
    private final List<Asset> assets;
    private final List<Holding> holdings;

    /** For each factor, its loading on every asset's standardised change. */
    private final double[][] loadings;

    private final Quadratic deltaGamma;

    public Book(Portfolio portfolio, double horizon, Changes changes) {
        this.portfolio = portfolio;
        this.horizon = horizon;
        this.changes = changes;
        assets = portfolio.market().assets();
        Map<String, List<Position>> byAsset =
                portfolio.positions().stream().collect(Collectors.groupingBy(Position::asset));
        holdings = assets.stream()
                .map(asset -> holding(asset, byAsset.getOrDefault(asset.name(), List.of())))
                .toList();
        double[] slopes = new double[assets.size()];
        double[] curves = new double[assets.size()];
        Arrays.setAll(slopes, i -> -holdings.get(i).delta() * scale(i));
        Arrays.setAll(curves, i -> -holdings.get(i).gamma() * scale(i) * scale(i) / 2);
        ToDoubleFunction<double[]> b = loading -> dot(loading, slopes);
        ToDoubleFunction<double[]> lambda = loading -> product(loading, curves, loading);
        loadings = diagonalising(portfolio.market().loadings(), curves)
                .sorted(Comparator.comparingDouble(
                        loading -> -Math.hypot(b.applyAsDouble(loading), lambda.applyAsDouble(loading))))
                .toArray(double[][]::new);
        double[] linear = Stream.of(loadings).mapToDouble(b).toArray();
        double[] squared = Stream.of(loadings).mapToDouble(lambda).toArray();
        deltaGamma = new Quadratic(holdings.stream().mapToDouble(Holding::decay).sum(), linear, squared, df());
    }

    private static Stream<double[]> diagonalising(double[][] components, double[] curves) {
        double largest = DoubleStream.of(curves).map(Math::abs).max().orElseThrow();
        if (largest == 0) {
            return Stream.of(components);
        }
        double[][] matrix =
                symmetric(components.length, (j, k) -> product(components[j], curves, components[k]) / largest);
        return Stream.of(new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(matrix))
                .getVT()
                .multiply(MatrixUtils.createRealMatrix(components))
                .getData());
    }

    private static double product(double[] left, double[] diagonal, double[] right) {
        double sum = 0;
        for (int i = 0; i < diagonal.length; i++) {
            sum += left[i] * diagonal[i] * right[i];
        }
        return sum;
    }

    private double df() {
        return changes instanceof Changes.StudentT student ? student.df() : Double.POSITIVE_INFINITY;
    }

    /** The change in an asset's price for a unit of its standardised change. */
    private double scale(int asset) {
        return assets.get(asset).spot()
                * Math.sqrt(assets.get(asset).volatility().variance(horizon) * (1 - 2 / df()));
    }

    Holding holding(Asset asset, List<Position> positions) {
        return new Holding(asset, portfolio.market().rate(), horizon, positions);
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    public double horizon() {
        return horizon;
    }

    /** What it is worth today. */
    public double value() {
        return holdings.stream().mapToDouble(Holding::value).sum();
    }

    public Quadratic deltaGamma() {
        return deltaGamma;
    }

    /** Whether it loses the same whatever the prices do. */
    public boolean isRiskless() {
        return holdings.stream().allMatch(Holding::isRiskless);
    }

    /** The likeliest factors at which an asset's standardised change is 1. */
    public double[] towards(int asset) {
        return Stream.of(loadings).mapToDouble(loading -> loading[asset]).toArray();
    }

    /** Writes an asset's prices at the horizon. */
    void prices(int asset, double[][] factors, double[] out, int size) {
        Arrays.fill(out, 0);
        for (int k = 0; k < factors.length; k++) {
            if (loadings[k][asset] != 0) {
                Columns.addScaled(factors[k], loadings[k][asset], out, size);
            }
        }
        double spot = assets.get(asset).spot();
        if (changes instanceof Changes.Lognormal) {
            double spread = scale(asset) / spot;
            Columns.affine(out, spread, -spread * spread / 2, out, size);
            ColumnMath.exp(out, out, size);
            Columns.affine(out, spot, 0, out, size);
        } else {
            Columns.affine(out, scale(asset), spot, out, size);
        }
    }

    /** Revalues the book in full, on one thread. */
    public final class Valuer {
        private final Holding.Revaluer revaluer = new Holding.Revaluer();
        private final double[] quoted = new double[Draws.CAPACITY];

        /** Writes the losses at a column for each factor. */
        public void losses(double[][] factors, double[] losses, int size) {
            Arrays.fill(losses, 0);
            for (int asset = 0; asset < assets.size(); asset++) {
                prices(asset, factors, quoted, size);
                revaluer.quote(quoted, size);
                holdings.get(asset).addLoss(quoted, revaluer, losses, size);
            }
        }
    }
}
