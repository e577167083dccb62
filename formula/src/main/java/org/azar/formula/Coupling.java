package org.azar.formula;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Faults;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.api.model.Model;
import org.azar.formula.graph.LawCall;
import org.azar.formula.graph.Node;
import org.azar.formula.graph.Operation;
import org.azar.formula.meaning.Environment;
import org.azar.formula.meaning.Resolver;
import org.azar.formula.syntax.Parser;
import org.azar.rng.dependence.Copula;
import org.azar.rng.dependence.MultivariateNormal;

/** Applies copulas: each variable that one joins is drawn at a score of the copula, in place of its own coordinate. */
final class Coupling {
    private static final Domain TAU = new Domain(-1, 1, false, "between -1 and 1");

    private final Environment environment;
    private final Faults faults;
    private final Set<Node> joined = new HashSet<>();
    private final Map<Operation, Node> scores = new HashMap<>();

    private Coupling(Environment environment, Faults faults) {
        this.environment = environment;
        this.faults = faults;
    }

    static Environment apply(Environment environment, List<Dependence> entries, Faults faults) {
        var coupling = new Coupling(environment, faults);
        entries.forEach(coupling::add);
        return coupling.scores.isEmpty()
                ? environment
                : environment.mapped(Node.rewrite(environment.nodes(), coupling::couple));
    }

    private Node couple(Node node) {
        Node score = scores.get(node.operation());
        return score != null && node.operation() instanceof Operation.Draw draw
                ? new LawCall(draw.law(), node.operands()).atScore(draw.name(), score)
                : node;
    }

    private void add(Dependence entry) {
        List<Optional<Node>> members = entry.variables().stream()
                .map(name -> faults.attempt(() -> member(name)))
                .toList();
        faults.attempt(() -> copula(entry)).ifPresent(copula -> {
            Model model = Model.of(
                    IntStream.range(0, members.size())
                            .mapToObj(i -> "score " + i + " of "
                                    + entry.variables().get(i).text())
                            .toList(),
                    () -> copula::sampleScores);
            for (int i = 0; i < members.size(); i++) {
                Node score = Node.of(new Operation.Column(model, i));
                members.get(i)
                        .filter(node -> !node.isConstant())
                        .ifPresent(node -> scores.put(node.operation(), score));
            }
        });
    }

    /** A variable's draw, or its constant if its law is a point mass. */
    private Node member(Source name) {
        if (!Parser.isName(name.text())) {
            throw name.fault("expected the name of a variable, not " + Wording.quote(name.text()))
                    .toException();
        }
        Node node = resolver(name).number(Parser.parse(name));
        if (!node.isConstant() && !(node.operation() instanceof Operation.Draw)) {
            throw name.fault(name.text() + " must be one call of a distribution to be joined; give its draw a name of"
                            + " its own, and list that")
                    .toException();
        }
        if (!joined.add(node)) {
            throw name.fault(name.text() + " is listed twice; put all that it depends on in one entry")
                    .toException();
        }
        return node;
    }

    static Copula copula(Environment environment, Dependence entry) {
        return new Coupling(environment, new Faults()).copula(entry);
    }

    private Copula copula(Dependence entry) {
        int size = entry.variables().size();
        Source strength = Stream.of(entry.correlation(), entry.theta(), entry.tau())
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        try {
            return switch (entry.copula()) {
                case GAUSSIAN -> Copula.gaussian(correlations(entry, strength));
                case T ->
                    Copula.studentT(
                            correlations(entry, strength), number(requireNonNull(entry.df()), "df", Domain.POSITIVE));
                case CLAYTON -> Copula.clayton(size, strength(entry, strength, tau -> 2 * tau / (1 - tau)));
                case GUMBEL -> Copula.gumbel(size, strength(entry, strength, tau -> 1 / (1 - tau)));
            };
        } catch (IllegalArgumentException misfit) {
            throw strength.fault(String.valueOf(misfit.getMessage())).toException();
        }
    }

    private double[][] correlations(Dependence entry, Source source) {
        int size = entry.variables().size();
        return entry.tau() == null
                ? resolver(source).correlations(Parser.parse(source), size)
                : MultivariateNormal.equicorrelation(size, strength(entry, source, tau -> Math.sin(Math.PI / 2 * tau)));
    }

    private double strength(Dependence entry, Source source, DoubleUnaryOperator fromTau) {
        return entry.tau() == null
                ? number(source, "this", Domain.REAL)
                : fromTau.applyAsDouble(number(source, "tau", TAU));
    }

    private double number(Source source, String name, Domain domain) {
        double value = resolver(source).constant(Parser.parse(source), name);
        if (!domain.contains(value)) {
            throw source.fault(domain.complaint(name, value)).toException();
        }
        return value;
    }

    private Resolver resolver(Source source) {
        return new Resolver(environment, source, source.path().toString());
    }
}
