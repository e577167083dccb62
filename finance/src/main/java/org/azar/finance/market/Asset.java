package org.azar.finance.market;

import java.util.List;
import org.azar.api.distribution.Domain;

/**
 * A stock, index or currency.
 *
 * @param name what formulas and results call it
 * @param dividendYield for a currency, the foreign rate
 */
public record Asset(String name, double spot, Volatility volatility, double dividendYield, List<Dividend> dividends) {
    public Asset {
        Domain.POSITIVE.check("spot", spot);
        Domain.REAL.check("the dividend yield", dividendYield);
        dividends = List.copyOf(dividends);
    }

    /** An asset of constant volatility that pays nothing. */
    public static Asset of(String name, double spot, double volatility) {
        return new Asset(name, spot, new Volatility.Constant(volatility), 0, List.of());
    }

    /** This asset at another price today. */
    public Asset withSpot(double value) {
        return new Asset(name, value, volatility, dividendYield, dividends);
    }

    /** This asset under another model of its volatility. */
    public Asset with(Volatility value) {
        return new Asset(name, spot, value, dividendYield, dividends);
    }

    /** This asset with a continuous yield per year, as 0.02 for 2%. */
    public Asset withDividendYield(double value) {
        return new Asset(name, spot, volatility, value, dividends);
    }

    /** This asset with these cash dividends. */
    public Asset withDividends(List<Dividend> value) {
        return new Asset(name, spot, volatility, dividendYield, value);
    }

    /** Whether its price is lognormal up to this time: its volatility is constant, and it pays no cash. */
    public boolean isLognormal(double until) {
        return volatility instanceof Volatility.Constant && !paysCash(until);
    }

    /** Whether it pays a cash dividend by this time. */
    public boolean paysCash(double until) {
        return dividends.stream().anyMatch(dividend -> dividend.time() <= until && dividend.amount() > 0);
    }
}
