package org.azar.stochastic.plugin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.Key;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Source;
import org.azar.api.input.Wording;
import org.azar.formula.Scope;
import org.azar.stochastic.process.CoxIngersollRoss;
import org.azar.stochastic.process.GeometricBrownian;
import org.azar.stochastic.process.Heston;
import org.azar.stochastic.process.Merton;
import org.azar.stochastic.process.NamedProcess;
import org.azar.stochastic.process.OrnsteinUhlenbeck;
import org.azar.stochastic.sde.State;
import org.jspecify.annotations.Nullable;

/** One entry of a scenario's {@code state}: an equation, or a named process with its parameters. */
record StateKeys(
        @Key("Its value at time 0, which may be random.") Source start,

        @Key("A formula in the states and t; 0 if left out.") @Nullable
        Source drift,

        @Key(
                value = "A formula for its own noise, or a list with one for each shared noise; 0 if left out.",
                byDefault = "[]")
        List<Source> diffusion,

        @Key("A named process, in place of drift and diffusion.") @Nullable
        Kind process,

        @Key("For gbm, heston and merton: the rate at which the mean grows.") @Nullable
        Source mu,

        @Key("For gbm, ou, cir and merton: the volatility.") @Nullable
        Source sigma,

        @Key("For ou, cir and heston: the rate of return to theta.") @Nullable
        Source kappa,

        @Key("For ou, cir and heston: the long-run mean, of the variance in heston.") @Nullable
        Source theta,

        @Key("For heston: the start of the variance, which is the state NAME_variance.") @Nullable
        Source v0,

        @Key("For heston: the volatility of the variance.") @Nullable
        Source xi,

        @Key("For heston: the correlation of the price's noise and the variance's.") @Nullable
        Source rho,

        @Key("For merton: the jumps per unit of time.") @Nullable
        Source jumpRate,

        @Key("For merton: the mean of the log of a jump's factor.") @Nullable
        Source jumpMean,

        @Key("For merton: the standard deviation of that log.") @Nullable
        Source jumpSd) {

    enum Kind {
        GBM("mu", "sigma"),
        OU("kappa", "theta", "sigma"),
        CIR("kappa", "theta", "sigma"),
        HESTON("mu", "v0", "kappa", "theta", "xi", "rho"),
        MERTON("mu", "sigma", "jump_rate", "jump_mean", "jump_sd");

        @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
        private final List<String> parameters;

        Kind(String... parameters) {
            this.parameters = List.of(parameters);
        }
    }

    /** Throws {@link InvalidInputException} if the keys do not fit together. */
    State toState(String name, Scope scope) {
        KeyPath path = KeyPath.of("state", name);
        Map<String, Source> given = parameters();
        if (process == null) {
            if (!given.isEmpty()) {
                String why = " can go only with a process; name one, or write drift and diffusion";
                throw new InvalidInputException(path, Wording.allOf(given.keySet()) + why);
            }
            return new State.Equation(name, start, requireNonNullElse(drift, Source.of("0")), diffusion);
        }
        List<String> wanted = process.parameters;
        if (!given.keySet().equals(Set.copyOf(wanted)) || drift != null || !diffusion.isEmpty()) {
            String keys = " takes start, " + Wording.allOf(wanted) + ", and nothing else";
            throw new InvalidInputException(path, process.name().toLowerCase(Locale.ROOT) + keys);
        }
        double[] p = wanted.stream()
                .mapToDouble(key -> scope.number(requireNonNull(given.get(key))))
                .toArray();
        NamedProcess named = InvalidInputException.at(path, () -> switch (process) {
            case GBM -> new GeometricBrownian(p[0], p[1]);
            case OU -> new OrnsteinUhlenbeck(p[0], p[1], p[2]);
            case CIR -> new CoxIngersollRoss(p[0], p[1], p[2]);
            case HESTON -> new Heston(p[0], p[1], p[2], p[3], p[4], p[5]);
            case MERTON -> new Merton(p[0], p[1], p[2], p[3], p[4]);
        });
        return new State.Named(name, start, named);
    }

    private Map<String, Source> parameters() {
        List<String> keys =
                List.of("mu", "sigma", "kappa", "theta", "v0", "xi", "rho", "jump_rate", "jump_mean", "jump_sd");
        List<@Nullable Source> values = Arrays.asList(mu, sigma, kappa, theta, v0, xi, rho, jumpRate, jumpMean, jumpSd);
        Map<String, Source> given = new LinkedHashMap<>();
        IntStream.range(0, keys.size())
                .forEach(i -> Optional.ofNullable(values.get(i)).ifPresent(value -> given.put(keys.get(i), value)));
        return given;
    }
}
