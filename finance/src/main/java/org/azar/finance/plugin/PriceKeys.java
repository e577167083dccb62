package org.azar.finance.plugin;

import jakarta.validation.constraints.Positive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.azar.api.data.DataColumn;
import org.azar.api.data.DataFile;
import org.azar.api.data.DataTable;
import org.azar.api.data.TableReader;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Key;
import org.azar.finance.portfolio.PriceHistory;
import org.jspecify.annotations.Nullable;

/** The section {@code prices}: a table with a column for each asset. */
record PriceKeys(
        @Key("A CSV, TSV or xlsx file, with a column for each asset and a row for each period.")
        String file,

        @Key(value = "The rows in a year: 252 for trading days, 52 for weeks.", byDefault = "252") @Positive
        double periodsPerYear,

        @Key("The sheet of a workbook.") @Nullable String sheet,

        @Key("The decimal mark, if the numbers leave it in doubt.")
        DataColumn.@Nullable Decimal decimal,

        @Key(value = "What to do with a row that lacks a price.", byDefault = "refuse")
        DataColumn.Missing missing) {
    private static final Pattern DATE = Pattern.compile("\\d{4}[-/]\\d{2}[-/]\\d{2}.*");

    /** Rows are put in the order of a column of dates such as 2026-01-31, if there is one. If not, the last row is the latest. */
    PriceHistory read(List<String> assets, TableReader tables) {
        DataTable table = tables.table(new DataFile(file, sheet, decimal, missing), assets)
                .complete(assets);
        Optional<List<String>> dates = table.columns().stream()
                .filter(column -> !table.isNumeric(column))
                .map(table::text)
                .filter(texts -> texts.stream().allMatch(DATE.asMatchPredicate()))
                .findFirst();
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, table.size()).boxed().toList());
        dates.ifPresent(texts -> rows.sort(Comparator.comparing(texts::get)));
        List<double[]> series = new ArrayList<>();
        for (String asset : assets) {
            double[] prices = table.numbers(asset);
            for (int row : rows) {
                if (prices[row] <= 0) {
                    throw new IllegalArgumentException(
                            table.place(row) + ": " + Domain.POSITIVE.complaint("the price of " + asset, prices[row]));
                }
            }
            series.add(rows.stream().mapToDouble(row -> prices[row]).toArray());
        }
        return PriceHistory.of(series, periodsPerYear);
    }
}
