package org.azar.formula.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.azar.api.data.TableReader;
import org.azar.api.distribution.Domain;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.plugin.Family;
import org.azar.formula.graph.LawCall;
import org.azar.formula.graph.LawFunction;
import org.azar.formula.graph.Node;
import org.azar.formula.graph.Operation;
import org.azar.formula.graph.Operator;
import org.azar.formula.program.Program;
import org.azar.formula.syntax.Syntax;
import org.azar.rng.dependence.MultivariateNormal;

/** Turns the tree of one formula into a graph. It throws {@link InvalidInputException} at the first fault. */
public final class Resolver {
    private static final Map<String, Double> BUILT_IN =
            Map.of("pi", Math.PI, "e", Math.E, "inf", Double.POSITIVE_INFINITY);
    private static final Map<String, String> ELSEWHERE =
            Map.of("ln", "log", "pow", "^", "power", "^", "ceiling", "ceil", "ifelse", "if", "gaussian", "normal");

    private final Environment environment;
    private final Source source;
    private final String owner;
    private final Map<String, Node> locals;
    private int draws;

    /** The owner is the variable or output whose formula this is. Draws are named after it. */
    public Resolver(Environment environment, Source source, String owner) {
        this(environment, source, owner, Map.of());
    }

    private Resolver(Environment environment, Source source, String owner, Map<String, Node> locals) {
        this.environment = environment;
        this.source = source;
        this.owner = owner;
        this.locals = locals;
    }

    /** What a definition means, which unlike an operand may be a list. */
    public Binding define(Syntax syntax) {
        if (syntax instanceof Syntax.Sequence) {
            return new Binding.Several(numbers(syntax));
        }
        return new Binding.Single(
                familyOf(syntax).isPresent() ? law(syntax, false).draw(owner, owner) : number(syntax));
    }

    public Node number(Syntax syntax) {
        if (syntax instanceof Syntax.Numeral numeral) {
            return Node.constant(numeral.value());
        }
        if (syntax instanceof Syntax.Name name && lookUp(name) instanceof Binding.Single single) {
            return single.node();
        }
        if (syntax instanceof Syntax.Prefix prefix) {
            Node operand = number(prefix.operand());
            return prefix.symbol().equals("-") ? operand.negated() : Node.of(Operator.NOT, operand);
        }
        if (syntax instanceof Syntax.Chain chain) {
            return chain(chain);
        }
        if (syntax instanceof Syntax.Call call) {
            return call(call);
        }
        throw fault(syntax, "expected a number, but this is " + (syntax instanceof Syntax.Text ? "text" : "a list"));
    }

    /** A number that is the same on every path. The subject names it in the message if it is not. */
    public double constant(Syntax syntax, String subject) {
        return valueOf(number(syntax), syntax, subject);
    }

    private double valueOf(Node node, Syntax syntax, String subject) {
        if (!node.isConstant()) {
            throw fault(syntax, subject + " must be a constant, but this varies from path to path");
        }
        return node.value();
    }

    /** As {@link #constant(Syntax, String)}, for a number that must lie in a domain. */
    public double constant(Syntax syntax, String subject, Domain domain) {
        double value = constant(syntax, subject);
        return InvalidInputException.at(source.path(), () -> domain.check(subject, value));
    }

    /** A correlation matrix of this size, written in full or as one number for every pair. It is not checked further. */
    public double[][] correlations(Syntax syntax, int size) {
        if (!(syntax instanceof Syntax.Sequence rows)) {
            return MultivariateNormal.equicorrelation(size, constant(syntax, "a correlation"));
        }
        if (rows.items().size() != size) {
            int given = rows.items().size();
            throw fault(syntax, "the correlation matrix needs " + size + " rows, but has " + given);
        }
        return rows.items().stream()
                .map(row -> numbers(row).stream()
                        .mapToDouble(node -> valueOf(node, row, "a correlation"))
                        .toArray())
                .toArray(double[][]::new);
    }

    TableReader tables() {
        return environment.tables();
    }

    List<Node> numbers(Syntax syntax) {
        if (syntax instanceof Syntax.Name name && lookUp(name) instanceof Binding.Several several) {
            return several.nodes();
        }
        return items(syntax).stream().map(this::number).toList();
    }

    List<Syntax> items(Syntax syntax) {
        if (syntax instanceof Syntax.Sequence sequence) {
            return sequence.items();
        }
        throw fault(syntax, "expected a list in square brackets, as [1, 2, 3]");
    }

    /** The distribution that a call stands for. A constant stands for its point mass, as does any formula if that is allowed. */
    public LawCall law(Syntax syntax, boolean anyFormula) {
        Optional<Family> family = familyOf(syntax);
        if (family.isPresent()) {
            return new DistributionBinder(this, family.get(), (Syntax.Call) syntax).bind();
        }
        Node value = number(syntax);
        if (!value.isConstant() && !anyFormula) {
            throw fault(
                    syntax,
                    "expected a distribution, as normal(0, 1), but this is one value on each path;"
                            + " write the distribution's call here");
        }
        return DistributionBinder.pointMass(value);
    }

    /** A formula in one argument and constants, as a function that any thread may call. */
    public DoubleUnaryOperator function(Syntax syntax, String argument) {
        Node variable = Node.of(new Operation.Argument(argument));
        Node body = new Resolver(environment, source, owner, Map.of(argument, variable)).number(syntax);
        for (Node node : Node.inOrder(List.of(body))) {
            boolean computed = node.operation() instanceof Operator || node.operation() instanceof Operation.OfLaw;
            if (!computed && !node.isConstant() && node != variable) {
                throw fault(syntax, "this may depend only on " + argument + " and constants, but it is random");
            }
        }
        return Program.of(List.of(body), List.of(argument)).asFunction();
    }

    private Optional<Family> familyOf(Syntax syntax) {
        return syntax instanceof Syntax.Call call
                ? Optional.ofNullable(environment.families().get(call.name()))
                : Optional.empty();
    }

    private Binding lookUp(Syntax.Name syntax) {
        String name = syntax.name();
        Node local = locals.get(name);
        Binding binding =
                local != null ? new Binding.Single(local) : environment.names().get(name);
        if (binding instanceof Binding.Broken) {
            throw new InvalidInputException(environment.faults());
        }
        if (binding != null) {
            return binding;
        }
        Double builtIn = BUILT_IN.get(name);
        if (builtIn != null) {
            return new Binding.Single(Node.constant(builtIn));
        }
        if (functions().contains(name)) {
            throw fault(syntax, Wording.quote(name) + " needs its arguments in brackets, as " + name + "(...)");
        }
        List<String> known = new ArrayList<>(locals.keySet());
        environment.names().keySet().stream().limit(1000).forEach(known::add);
        throw fault(syntax, "unknown name " + Wording.quote(name) + "; " + Wording.hint(name, known));
    }

    /** A run of comparisons reads as in mathematics: {@code a < b < c} holds when both do. */
    private Node chain(Syntax.Chain chain) {
        Node left = number(chain.first());
        Node result = left;
        boolean compared = false;
        for (Syntax.Link link : chain.links()) {
            Operator operator = Operator.withSymbol(link.symbol()).orElseThrow();
            Node right = number(link.operand());
            result = compared
                    ? Node.of(Operator.AND, result, Node.of(operator, left, right))
                    : Node.of(operator, result, right);
            compared = operator.isComparison();
            left = right;
        }
        return result;
    }

    private Node call(Syntax.Call call) {
        if (call.name().equals(Syntax.INDEXING) && !environment.functions().containsKey(call.name())) {
            throw fault(call, "a name cannot be indexed here; write * to multiply");
        }
        Optional<Operator> operator = Operator.withSymbol(call.name());
        if (operator.isPresent()) {
            return apply(operator.get(), call);
        }
        Optional<LawFunction> function = LawFunction.named(call.name());
        if (function.isPresent()) {
            List<Syntax> arguments = unnamed(call, 2, 2);
            return law(arguments.get(0), false).apply(function.get(), number(arguments.get(1)));
        }
        Function<List<Node>, Node> own = environment.functions().get(call.name());
        if (own != null) {
            List<Node> operands = operands(call, 1, Integer.MAX_VALUE);
            try {
                return own.apply(operands);
            } catch (IllegalArgumentException misfit) {
                throw fault(call, call.name() + ": " + misfit.getMessage());
            }
        }
        if (familyOf(call).isPresent()) {
            return law(call, false).draw(owner + "#" + ++draws, owner);
        }
        throw fault(call, "unknown function " + Wording.quote(call.name()) + "; " + adviceOn(call.name()));
    }

    private Node apply(Operator operator, Syntax.Call call) {
        boolean variadic = operator == Operator.MIN || operator == Operator.MAX;
        List<Node> operands = operands(call, operator.arity(), variadic ? Integer.MAX_VALUE : operator.arity());
        return variadic
                ? operands.stream().reduce((a, b) -> Node.of(operator, a, b)).orElseThrow()
                : Node.of(operator, operands);
    }

    private List<Node> operands(Syntax.Call call, int fewest, int most) {
        return unnamed(call, fewest, most).stream().map(this::number).toList();
    }

    private List<Syntax> unnamed(Syntax.Call call, int fewest, int most) {
        for (Syntax.Argument argument : call.arguments()) {
            if (argument.name().isPresent()) {
                throw fault(argument.position(), call.name() + " takes no named arguments; write == to compare");
            }
        }
        int count = call.arguments().size();
        if (count < fewest || count > most) {
            String wanted = fewest + (most > fewest ? " or more" : "") + (most == 1 ? " argument" : " arguments");
            throw fault(call, call.name() + " takes " + wanted + ", not " + count);
        }
        return call.arguments().stream().map(Syntax.Argument::value).toList();
    }

    private String adviceOn(String function) {
        Optional<String> plugin = environment.catalog().unselectedProvider(function);
        if (plugin.isPresent()) {
            return "it needs the plugin '" + plugin.get() + "'; add that to --plugins";
        }
        if (Question.STATISTICS.contains(function)) {
            return "it is a statistic, so it can only be the whole of an output";
        }
        if (environment.names().containsKey(function)) {
            return "it is a number, so write * to multiply";
        }
        return Optional.ofNullable(ELSEWHERE.get(function))
                .or(() -> Wording.nearest(function, functions()))
                .map(name -> "did you mean '" + name + "'?")
                .orElse("'azar plugins' lists the distributions");
    }

    private List<String> functions() {
        List<String> names = new ArrayList<>(environment.families().keySet());
        names.addAll(environment.functions().keySet());
        Stream.of(Operator.values()).filter(Operator::isFunction).forEach(operator -> names.add(operator.symbol()));
        Stream.of(LawFunction.values()).forEach(function -> names.add(function.symbol()));
        return names;
    }

    InvalidInputException fault(Syntax place, String message) {
        return fault(place.position(), message);
    }

    InvalidInputException fault(int position, String message) {
        return source.fault(position, message).toException();
    }
}
