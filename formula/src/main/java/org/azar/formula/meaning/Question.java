package org.azar.formula.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.model.Statistic;
import org.azar.formula.graph.Node;
import org.azar.formula.syntax.Parser;
import org.azar.formula.syntax.Syntax;

/** An output as it is written, such as {@code quantile(cost, 0.995, given = late)}. */
public record Question(Statistic statistic, Node value, Optional<Node> condition) {
    static final List<String> STATISTICS = List.of(
            "mean",
            "probability",
            "variance",
            "sd",
            "quantile",
            "expected_shortfall",
            "density",
            "value_at_risk",
            "tvar");

    private static final Set<String> LEVEL_NAMES = Set.of("p", "level", "at");

    public static Question read(Environment environment, String name, Source source) {
        Syntax syntax = Parser.parse(source);
        var resolver = new Resolver(environment, source, "outputs." + name);
        if (!(syntax instanceof Syntax.Call call) || !STATISTICS.contains(call.name())) {
            String advice = syntax instanceof Syntax.Call other
                    ? Wording.hint(other.name(), STATISTICS)
                    : "expected " + Wording.anyOf(STATISTICS);
            throw resolver.fault(syntax, "an output is one statistic of a formula, as mean(x); " + advice);
        }
        List<Syntax> arguments = new ArrayList<>();
        Optional<Node> condition = Optional.empty();
        for (Syntax.Argument argument : call.arguments()) {
            String key = argument.name().orElse("");
            if (key.equals("given") && condition.isEmpty()) {
                condition = Optional.of(resolver.number(argument.value()));
            } else if (key.isEmpty() || (arguments.size() == 1 && LEVEL_NAMES.contains(key))) {
                arguments.add(argument.value());
            } else {
                throw resolver.fault(
                        argument.position(),
                        Wording.quote(key + " =") + " has no place here; write == to compare, or one 'given = ...'");
            }
        }
        Statistic statistic = statistic(resolver, call, arguments);
        Node value = resolver.number(arguments.get(0));
        // The mean of a condition is a probability, which has an exact bound when there are no hits.
        boolean share = statistic instanceof Statistic.Mean && value.isCondition();
        return new Question(share ? new Statistic.Probability() : statistic, value, condition);
    }

    private static Statistic statistic(Resolver resolver, Syntax.Call call, List<Syntax> arguments) {
        Statistic plain = switch (call.name()) {
            case "mean" -> new Statistic.Mean();
            case "probability" -> new Statistic.Probability();
            case "variance" -> new Statistic.Variance();
            case "sd" -> new Statistic.StandardDeviation();
            default -> null;
        };
        boolean density = call.name().equals("density");
        if (arguments.size() != (plain == null ? 2 : 1)) {
            String usage = plain != null
                    ? "one formula, as %s(x > 0)"
                    : density ? "a formula and a point, as %s(x, 5)" : "a formula and a level, as %s(x, 0.995)";
            throw resolver.fault(call, call.name() + " takes " + usage.formatted(call.name()));
        }
        if (plain != null) {
            return plain;
        }
        double at = resolver.constant(arguments.get(1), density ? "the point" : "the level");
        try {
            return switch (call.name()) {
                case "density" -> new Statistic.Density(at);
                case "quantile", "value_at_risk" -> new Statistic.Quantile(at);
                default -> new Statistic.ExpectedShortfall(at);
            };
        } catch (IllegalArgumentException outOfRange) {
            throw resolver.fault(arguments.get(1), String.valueOf(outOfRange.getMessage()));
        }
    }
}
