package org.azar.stochastic.sde;

import java.util.List;
import java.util.stream.Stream;
import org.azar.api.distribution.Domain;
import org.azar.api.input.Source;
import org.azar.stochastic.process.NamedProcess;

/** A part of a system. Its start is a formula that may be random. */
public sealed interface State {
    String name();

    Source start();

    /**
     * d name = drift dt + diffusion dW, where the formulas may use the states and {@code t}.
     *
     * @param diffusion one formula, for a noise of its own, or one for each of the system's shared noises
     */
    record Equation(String name, Source start, Source drift, List<Source> diffusion) implements State {
        public Equation {
            diffusion = List.copyOf(diffusion);
        }
    }

    /** A named process, which always has a noise of its own. */
    record Named(String name, Source start, NamedProcess process) implements State {}

    static State of(String name, double start, String drift, String... diffusion) {
        List<Source> noises = Stream.of(diffusion).map(Source::of).toList();
        return new Equation(name, Source.of(Domain.REAL.check("the start", start)), Source.of(drift), noises);
    }

    static State of(String name, double start, NamedProcess process) {
        return new Named(name, Source.of(Domain.REAL.check("the start", start)), process);
    }

    /** The names of its states, of which a named process may have several. */
    default List<String> names() {
        Stream<String> further =
                this instanceof Named named ? named.process.furtherStates().keySet().stream() : Stream.empty();
        return Stream.concat(Stream.of(""), further)
                .map(suffix -> name() + suffix)
                .toList();
    }
}
