package org.azar.formula.meaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.azar.api.data.TableReader;
import org.azar.api.distribution.Arguments;
import org.azar.api.distribution.Distribution;
import org.azar.api.distribution.Form;
import org.azar.api.distribution.Parameter;
import org.azar.api.plugin.Family;
import org.azar.formula.graph.Law;
import org.azar.formula.graph.LawCall;
import org.azar.formula.graph.Node;
import org.azar.formula.syntax.Syntax;
import org.azar.rng.distribution.Distributions;

/**
 * Makes a distribution from one call of a family. Every number in the call, those of nested distributions included, gets a slot. If all
 * are constant the distribution is made once; otherwise each path fills the slots with its own values.
 */
final class DistributionBinder {
    private final Resolver resolver;
    private final Family family;
    private final Syntax.Call call;

    private final List<Parameter> slots = new ArrayList<>();
    private final List<Node> operands = new ArrayList<>();
    private final Map<String, Span> numbers = new HashMap<>();
    private final Map<String, List<Function<double[], Distribution>>> distributions = new HashMap<>();
    private final Map<String, DoubleUnaryOperator> functions = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();

    private record Span(int from, int to) {}

    DistributionBinder(Resolver resolver, Family family, Syntax.Call call) {
        this.resolver = resolver;
        this.family = family;
        this.call = call;
    }

    static LawCall pointMass(Node value) {
        if (Double.isFinite(value.value())) {
            return LawCall.fixed("constant", Distributions.constant(value.value()));
        }

        var law = new Law.Varying(
                "constant", List.of(Law.VALUE), values -> Distributions.constant(values[0]), Optional.empty());
        return new LawCall(law, List.of(value));
    }

    LawCall bind() {
        FormMatcher.Match match = FormMatcher.match(resolver, family, call);
        Form form = match.form();
        for (Parameter parameter : form.parameters()) {
            Syntax argument = match.arguments().get(parameter.name());
            if (argument != null) {
                bind(parameter, argument);
            }
        }
        Function<double[], Distribution> factory = values -> form.factory().apply(new Values(values));
        if (!operands.stream().allMatch(Node::isConstant)) {
            Optional<Form.ColumnSampler> kernel =
                    slots.equals(form.parameters()) ? form.columnSampler() : Optional.empty();
            var law = new Law.Varying(family.name(), slots, factory, kernel);
            return new LawCall(law, operands);
        }
        try {
            return LawCall.fixed(
                    family.name(),
                    factory.apply(operands.stream().mapToDouble(Node::value).toArray()));
        } catch (IllegalArgumentException misfit) {
            throw resolver.fault(call, family.name() + ": " + misfit.getMessage());
        }
    }

    private void bind(Parameter parameter, Syntax argument) {
        String name = parameter.name();
        switch (parameter.type()) {
            case NUMBER -> addNumbers(parameter, argument, List.of(resolver.number(argument)));
            case NUMBERS -> addNumbers(parameter, argument, resolver.numbers(argument));
            case DISTRIBUTION -> distributions.put(name, List.of(addDistribution(argument, false)));
            case DISTRIBUTION_OR_NUMBER -> distributions.put(name, List.of(addDistribution(argument, true)));
            case DISTRIBUTIONS -> {
                Stream<Syntax> items = resolver.items(argument).stream();
                distributions.put(
                        name, items.map(item -> addDistribution(item, true)).toList());
            }
            case FUNCTION -> functions.put(name, resolver.function(argument, "x"));
            case TEXT -> {
                if (!(argument instanceof Syntax.Text text)) {
                    throw resolver.fault(argument, name + " must be text in quotes");
                }
                texts.put(name, text.value());
            }
        }
    }

    private void addNumbers(Parameter parameter, Syntax argument, List<Node> nodes) {
        numbers.put(parameter.name(), new Span(slots.size(), slots.size() + nodes.size()));
        for (Node node : nodes) {
            if (node.isConstant() && !parameter.domain().contains(node.value())) {
                throw resolver.fault(
                        argument, family.name() + ": " + parameter.domain().complaint(parameter.name(), node.value()));
            }
            slots.add(parameter);
            operands.add(node);
        }
    }

    private Function<double[], Distribution> addDistribution(Syntax argument, boolean anyFormula) {
        LawCall inner = resolver.law(argument, anyFormula);
        if (inner.law() instanceof Law.Varying varying) {
            int from = slots.size();
            slots.addAll(varying.slots());
            operands.addAll(inner.operands());
            int to = slots.size();
            return values -> varying.factory().apply(Arrays.copyOfRange(values, from, to));
        }
        Distribution fixed = ((Law.Fixed) inner.law()).distribution();
        return values -> fixed;
    }

    /** The arguments of the call on one path. */
    private final class Values implements Arguments {
        private final double[] values;

        Values(double[] values) {
            this.values = values;
        }

        @Override
        public boolean has(String name) {
            return numbers.containsKey(name)
                    || distributions.containsKey(name)
                    || functions.containsKey(name)
                    || texts.containsKey(name);
        }

        @Override
        public double number(String name) {
            return values[get(numbers, name).from()];
        }

        @Override
        public double[] numbers(String name) {
            Span span = get(numbers, name);
            return Arrays.copyOfRange(values, span.from(), span.to());
        }

        @Override
        public Distribution distribution(String name) {
            return get(distributions, name).get(0).apply(values);
        }

        @Override
        public List<Distribution> distributions(String name) {
            return get(distributions, name).stream()
                    .map(distribution -> distribution.apply(values))
                    .toList();
        }

        @Override
        public DoubleUnaryOperator function(String name) {
            return get(functions, name);
        }

        @Override
        public String text(String name) {
            return get(texts, name);
        }

        @Override
        public TableReader tables() {
            return resolver.tables();
        }

        private <T> T get(Map<String, T> arguments, String name) {
            T argument = arguments.get(name);
            if (argument == null) {
                throw new IllegalStateException(family.name() + " asked for '" + name + "', which is not of that type");
            }
            return argument;
        }
    }
}
