package org.azar.insurance.year;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.azar.insurance.grid.Quantiles;
import org.azar.rng.dependence.Copula;

/**
 * A copula on some lines, by their places.
 *
 * @param totals for each of those, the distribution of its gross total, if it is the totals that are joined; empty if it is the counts
 */
public record LineCopula(List<Integer> lines, Copula copula, Optional<Supplier<List<Quantiles>>> totals) {}
