package org.azar.finance.plugin;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.azar.api.data.DataColumn;
import org.azar.api.data.DataFile;
import org.azar.api.data.DataTable;
import org.azar.api.data.TableReader;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Faults;
import org.azar.api.input.Key;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.finance.option.EuropeanOption;
import org.azar.finance.option.Right;
import org.azar.finance.portfolio.Position;
import org.jspecify.annotations.Nullable;

/** An entry of {@code positions}: one position, or a table of them with these keys as its columns. */
record PositionKeys(
        @Key("The name of its asset.") @Nullable String asset,
        @Key("What it is.") @Nullable Type type,
        @Key("How many; negative if it is short.") @Nullable Source quantity,
        @Key("That of an option.") @Nullable Source strike,

        @Key("That of an option, in years from today.") @Nullable
        Source maturity,

        @Key("In place of the keys above, a table that has them as columns.") @Nullable
        String file,

        @Key("The sheet of that file.") @Nullable String sheet,
        @Key("The decimal mark of that file.") DataColumn.@Nullable Decimal decimal) {

    enum Type {
        STOCK,
        CALL,
        PUT
    }

    /** A position, and how a message names the place where it was given. */
    record Entry(Position position, KeyPath path, String place) {}

    List<Entry> read(KeyPath path, Numbers numbers, TableReader tables) {
        Faults faults = numbers.faults();
        int earlier = faults.count();
        if (file != null
                ? Stream.of(asset, type, quantity, strike, maturity).anyMatch(Objects::nonNull)
                : asset == null || type == null || quantity == null) {
            faults.add(path, "give either asset, type and quantity, or a file");
        }
        if (file != null) {
            var source = new DataFile(file, sheet, decimal, DataColumn.Missing.REFUSE);
            return faults.attempt(
                            path, () -> rows(tables.table(source, List.of("quantity", "asset", "type")), path, faults))
                    .orElse(List.of());
        }
        double held = numbers.of(quantity, Domain.REAL, 0);
        double level = numbers.of(strike, Domain.NON_NEGATIVE, Double.NaN);
        double years = numbers.of(maturity, Domain.NON_NEGATIVE, Double.NaN);
        Optional<Position> position = numbers.build(
                path, earlier, () -> position(requireNonNull(asset), requireNonNull(type), held, level, years));
        return position.map(valid -> List.of(new Entry(valid, path, ""))).orElse(List.of());
    }

    private static List<Entry> rows(DataTable table, KeyPath path, Faults faults) {
        List<String> assets = table.text("asset");
        List<String> types = table.text("type");
        double[] quantities = table.numbers("quantity");
        double[] strikes = Numbers.column(table, "strike");
        double[] maturities = Numbers.column(table, "maturity");
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            int row = i;
            try {
                Type kind = Stream.of(Type.values())
                        .filter(each -> each.name().equalsIgnoreCase(types.get(row)))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "type must be stock, call or put, not " + Wording.quote(types.get(row))));
                Position position = position(assets.get(row), kind, quantities[row], strikes[row], maturities[row]);
                entries.add(new Entry(position, path, table.place(row) + ": "));
            } catch (IllegalArgumentException misfit) {
                faults.add(path, table.place(row) + ": " + misfit.getMessage());
            }
        }
        return entries;
    }

    /** A number that was left out is NaN. */
    private static Position position(String asset, Type type, double quantity, double strike, double maturity) {
        if (Double.isNaN(quantity)) {
            throw new IllegalArgumentException("the quantity is missing");
        }
        if (type == Type.STOCK) {
            if (strike > 0 || maturity > 0) {
                throw new IllegalArgumentException(
                        "a stock has no strike or maturity; for an option, the type is call or put");
            }
            return new Position.Stock(asset, quantity);
        }
        if (Double.isNaN(strike) || Double.isNaN(maturity)) {
            throw new IllegalArgumentException("an option needs a strike and a maturity");
        }
        return new Position.Option(
                asset, quantity, new EuropeanOption(type == Type.CALL ? Right.CALL : Right.PUT, strike, maturity));
    }
}
