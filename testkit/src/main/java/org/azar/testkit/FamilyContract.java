package org.azar.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.data.TableReader;
import org.azar.api.distribution.Arguments;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Parameter;
import org.azar.api.input.Source;
import org.azar.api.model.Draws;
import org.azar.api.plugin.Catalog;
import org.azar.api.plugin.Family;
import org.azar.formula.Scope;
import org.azar.rng.distribution.Distributions;

/**
 * Checks a {@link Family} through formulas, as users will call it.
 *
 * <pre>{@code
 * FamilyContract.check(RAYLEIGH, "rayleigh(scale = 0.01)", "rayleigh(mean = 7)");
 * }</pre>
 */
public final class FamilyContract {
    private FamilyContract() {}

    /** A form, and the arguments with which a call reached it. */
    private record Use(Form form, Arguments arguments) {}

    /**
     * Holds the manual's example and each call to the {@link DistributionContract}, and any sampler for random parameters to the same distribution.
     *
     * @param calls which may also use the built-in families
     * @throws AssertionError with every violation of the first call that has any
     */
    public static void check(Family family, String... calls) {
        List<Use> uses = new ArrayList<>();
        List<Family> families = new ArrayList<>(Distributions.families());
        families.removeIf(other -> other.name().equals(family.name()));
        Stream<Form> forms = family.forms().stream().map(form -> watched(form, uses));
        families.add(new Family(family.name(), family.manual(), forms.toList()));
        Scope scope = Scope.of(Catalog.of(families), TableReader.NONE);
        for (String call : Stream.concat(Stream.of(family.manual().example()), Stream.of(calls))
                .toList()) {
            var violations = new Violations(call);
            uses.clear();
            violations.attempt("the call", () -> {
                var contract = new DistributionContract(scope.distribution(Source.of(call)), violations);
                violations.require(!uses.isEmpty(), "the call must be of the family", "it is not of " + family.name());
                contract.checkAll();
                uses.stream().skip(Math.max(0, uses.size() - 1)).forEach(use -> checkColumns(use, contract));
            });
            violations.throwIfAny();
        }
    }

    private static Form watched(Form form, List<Use> uses) {
        Function<Arguments, Distribution> factory = arguments -> {
            uses.add(new Use(form, arguments));
            return form.factory().apply(arguments);
        };
        return new Form(form.parameters(), form.positional(), factory, form.columnSampler());
    }

    private static void checkColumns(Use use, DistributionContract contract) {
        List<Parameter> parameters = use.form.parameters();
        if (use.form.columnSampler().isEmpty()
                || !parameters.stream()
                        .allMatch(each -> each.type() == Parameter.Type.NUMBER && use.arguments.has(each.name()))) {
            return;
        }
        Form.ColumnSampler sampler = use.form.columnSampler().get();
        double[][] columns = new double[parameters.size()][Draws.CAPACITY];
        IntStream.range(0, columns.length)
                .forEach(i -> Arrays.fill(
                        columns[i], use.arguments.number(parameters.get(i).name())));
        for (Draws.Mapping mapping : sampler.inverts() ? List.of(Draws.Mapping.values()) : List.of(Draws.Mapping.ANY)) {
            contract.draws("the column sampler", mapping, (draws, column) -> sampler.sample(draws, columns, column));
        }
    }
}
