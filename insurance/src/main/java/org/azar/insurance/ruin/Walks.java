package org.azar.insurance.ruin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.model.Draws;
import org.azar.api.model.Model;
import org.azar.api.model.RandomSource;
import org.azar.insurance.claim.LargeClaim;

/**
 * Paths of the loss, which is claims less premiums, as a model. It has a leg for each capital, and one for the capital that meets a
 * target; each has its own paths and columns, all from the side stream.
 */
record Walks(RiskProcess process, double horizon, List<Leg> legs) implements Model {
    /** The columns of a leg, each followed by its number. */
    private static final List<String> KINDS = List.of("ruined", "time", "deficit", "worst", "log_weight");

    private static final int RUINED = 0;
    private static final int TIME = 1;
    private static final int DEFICIT = 2;
    private static final int WORST = 3;
    private static final int LOG_WEIGHT = 4;
    private static final double JUMPING_SHARE = 0.7;

    /**
     * How the paths for one capital are drawn.
     *
     * @param tilt their distribution until they pass the capital
     * @param jump the proposal that some of them have for one claim within the horizon, in place of a tilt
     * @param follow how far below its worst the loss is followed after ruin; 0 if the worst loss is not wanted
     */
    record Leg(double capital, ConjugateProcess tilt, Optional<LargeClaim> jump, double follow) {}

    static String column(String kind, int leg) {
        return kind + "_" + leg;
    }

    @Override
    public List<String> columns() {
        return IntStream.range(0, legs.size())
                .boxed()
                .flatMap(leg -> KINDS.stream().map(kind -> column(kind, leg)))
                .toList();
    }

    @Override
    public Evaluator evaluator() {
        List<Walker> walkers = legs.stream().map(Walker::new).toList();
        return (draws, columns) -> {
            for (int leg = 0; leg < walkers.size(); leg++) {
                walkers.get(leg).walk(draws, Arrays.copyOfRange(columns, KINDS.size() * leg, KINDS.size() * (leg + 1)));
            }
        };
    }

    private final class Walker {
        private final Leg leg;
        private final BufferedSampler tiltedClaims;
        private final BufferedSampler tiltedWaits;
        private final BufferedSampler claims = new BufferedSampler(process.severity());
        private final BufferedSampler waits = new BufferedSampler(process.waiting());
        private double[] times = new double[64];

        Walker(Leg leg) {
            this.leg = leg;
            tiltedClaims = new BufferedSampler(leg.tilt.severity());
            tiltedWaits = new BufferedSampler(leg.tilt.waiting());
        }

        void walk(Draws draws, double[][] out) {
            Stream.of(tiltedClaims, tiltedWaits, claims, waits).forEach(BufferedSampler::reset);
            Stream.of(out).forEach(column -> Arrays.fill(column, 0));
            for (int path = 0; path < draws.size(); path++) {
                if (leg.jump.isPresent()) {
                    jumping(leg.jump.get(), draws.side(), out, path);
                } else {
                    tilted(draws.side(), out, path);
                }
            }
        }

        private void tilted(RandomSource random, double[][] out, int path) {
            double premium = process.premiumRate();
            double time = 0;
            double loss = 0;
            while (loss <= leg.capital) {
                double wait = tiltedWaits.next(random);
                time += wait;
                if (time > horizon) {
                    return;
                }
                loss += tiltedClaims.next(random) - premium * wait;
            }
            ruin(time, loss, out, path);
            out[LOG_WEIGHT][path] = leg.tilt.kappa() * time - leg.tilt.theta() * loss;
            double worst = loss;
            while (worst - loss < leg.follow) {
                double wait = waits.next(random);
                time += wait;
                if (time > horizon) {
                    break;
                }
                loss += claims.next(random) - premium * wait;
                worst = Math.max(worst, loss);
            }
            out[WORST][path] = worst;
        }

        /** The arrivals come first, so that the large claim can be any one of them. */
        private void jumping(LargeClaim large, RandomSource random, double[][] out, int path) {
            int count = 0;
            for (double time = waits.next(random); time <= horizon; time += waits.next(random)) {
                times = count < times.length ? times : Arrays.copyOf(times, 2 * count);
                times[count++] = time;
            }
            int chosen = count > 0 && random.nextUniform() < JUMPING_SHARE ? random.nextInt(count) : -1;
            double paid = 0;
            double ratios = 0;
            for (int i = 0; i < count; i++) {
                double claim = i == chosen ? large.at(random.nextUniform()) : claims.next(random);
                paid += claim;
                ratios += large.ratio(claim);
                double loss = paid - process.premiumRate() * times[i];
                if (loss > out[WORST][path]) {
                    out[WORST][path] = loss;
                    if (loss > leg.capital && out[RUINED][path] == 0) {
                        ruin(times[i], loss, out, path);
                    }
                }
            }
            out[LOG_WEIGHT][path] = count == 0 ? 0 : -Math.log(1 - JUMPING_SHARE + JUMPING_SHARE * ratios / count);
        }

        private void ruin(double time, double loss, double[][] out, int path) {
            out[RUINED][path] = 1;
            out[TIME][path] = time;
            out[DEFICIT][path] = loss - leg.capital;
        }
    }
}
