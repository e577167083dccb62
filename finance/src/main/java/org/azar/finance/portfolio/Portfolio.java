package org.azar.finance.portfolio;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.azar.api.input.Wording;
import org.azar.finance.market.Asset;
import org.azar.finance.market.Market;

/** Positions in a market whose volatilities are constant and whose assets pay no cash. */
public record Portfolio(Market market, List<Position> positions) {
    public Portfolio {
        positions = List.copyOf(positions);
        Set<String> names =
                market.assets().stream().map(Asset::name).collect(Collectors.toCollection(LinkedHashSet::new));
        for (Position position : positions) {
            if (!names.contains(position.asset())) {
                throw new IllegalArgumentException("there is no asset " + Wording.quote(position.asset()) + "; "
                        + Wording.hint(position.asset(), names));
            }
        }
        if (!market.assets().stream().allMatch(asset -> asset.isLognormal(Double.POSITIVE_INFINITY))) {
            throw new IllegalArgumentException(
                    "a portfolio's assets must have constant volatilities and no cash dividends");
        }
    }

    /** Positions in the assets of a market. */
    public static Portfolio of(Market market, Position... positions) {
        return new Portfolio(market, List.of(positions));
    }
}
