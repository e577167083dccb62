package org.azar.benchmarks.triggers;

import static org.azar.benchmarks.triggers.Dice.round;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Makes a model from its number alone: a common part, plus one to three independent terms that seldom matter. */
final class ModelGenerator {
    private enum Statistic {
        MEAN(28),
        VARIANCE(3),
        SD(3),
        PROBABILITY(30),
        QUANTILE(14),
        NEAR_SHORTFALL(8),
        FAR_SHORTFALL(9),
        CONDITIONAL_MEAN(5);

        private final int percentOfModels;

        Statistic(int percentOfModels) {
            this.percentOfModels = percentOfModels;
        }

        boolean isSpread() {
            return this == VARIANCE || this == SD;
        }

        boolean isMoment() {
            return this == MEAN || isSpread();
        }
    }

    private final int number;
    private final boolean rare;
    private final Dice dice;
    private final Statistic statistic;
    private final Side side;

    private ModelGenerator(int number, boolean rare) {
        this.number = number;
        this.rare = rare;
        dice = new Dice(number);
        statistic = dice.oneOf(Stream.of(Statistic.values())
                .flatMap(each -> Collections.nCopies(each.percentOfModels, each).stream())
                .toList());
        boolean eitherSide = statistic == Statistic.PROBABILITY || statistic == Statistic.QUANTILE;
        side = eitherSide && dice.withProbability(0.3) ? Side.LOWER : Side.UPPER;
    }

    /** A model of the study, whose triggers have probabilities from about 1e-3 to 1e-11. */
    static TriggerModel rare(int number) {
        return new ModelGenerator(number, true).model();
    }

    /** A model whose triggers have probabilities near 0.1, so that crude sampling can check its reference. */
    static TriggerModel frequent(int number) {
        return new ModelGenerator(number, false).model();
    }

    private TriggerModel model() {
        Optional<TriggerModel> model = attempt();
        while (model.isEmpty()) {
            model = attempt();
        }
        return model.get();
    }

    private Optional<TriggerModel> attempt() {
        var script = new Script();
        Common common = new Commons(dice, script).any();
        var writer = new Terms(dice, script, statistic.isSpread() ? 2 : 1);
        double rarity = dice.logUniform(1e-11, 1e-3);
        double nearTail = dice.oneOf(List.of(0.05, 0.025, 0.01, 0.005));
        List<Term> terms = new ArrayList<>();
        var formula = new StringBuilder(common instanceof Common.Variable variable ? variable.name() : "0");
        var label = new StringBuilder(common.label());
        for (int left = dice.oneOf(List.of(1, 1, 1, 2, 2, 3)); left > 0; left--) {
            double p = rare ? round(clamp(rarity * dice.logUniform(0.1, 10), 1e-11, 1e-3)) : dice.uniform(0.05, 0.15);
            double size = round(size(common, p, nearTail));
            Term term = hasRoomForContinuous(terms) ? writer.any(p, size) : writer.discrete(p, size);
            boolean added = dice.withProbability(side == Side.UPPER ? 0.85 : 0.15);
            terms.add(added ? term : term.subtracted());
            formula.append(added ? " + " : " - ").append(script.let("rare", term.formula()));
            label.append(added ? " + " : " - ").append(term.label());
        }
        if (dice.withProbability(0.2)) {
            addIdleInputs(script, formula);
        }
        String name = script.let("total", formula.toString().replaceFirst("^0 \\+ ", ""));
        double farTail = rare ? round(clamp(rarity * dice.logUniform(0.003, 300), 1e-12, 1e-3), 1) : nearTail;
        var questions = new Questions(name, new Total(common, terms), common.mean());
        OptionalDouble target =
                dice.withProbability(0.25) ? OptionalDouble.of(dice.integer(1, 5) / 100.0) : OptionalDouble.empty();
        String title = statistic.name().toLowerCase(Locale.ROOT) + (side == Side.LOWER ? ", lower" : "")
                + (target.isPresent() ? ", to a target" : "") + ": " + label;
        return ask(questions, nearTail, farTail)
                .map(question -> new TriggerModel(number, title, script.variables(), question, target));
    }

    /** Each continuous term nests one more quadrature in the reference for a tail, so a tail has two at most. */
    private boolean hasRoomForContinuous(List<Term> terms) {
        return statistic.isMoment()
                || terms.stream().filter(term -> !term.isDiscrete()).count() < 2;
    }

    /** Inputs that the total reads, and that do not change it. */
    private void addIdleInputs(Script script, StringBuilder formula) {
        List<String> idle = script.several(
                dice.integer(1, 30), "idle", dice.oneOf(List.of("normal(0, 1)", "uniform(0, 1)", "bernoulli(0.3)")));
        formula.append(Script.formula(" + 0 * (#)", String.join(" + ", idle)));
    }

    /**
     * The size of an effect of probability p. In a moment or a near shortfall its share runs from far under the standard error
     * of 100,000 samples to nearly all. In a far tail it competes with the spread of the common part.
     */
    private double size(Common common, double p, double nearTail) {
        if (common instanceof Common.None) {
            return dice.withProbability(0.3) ? 1 : dice.logUniform(1, 1e9);
        }
        double sd = Math.sqrt(common.variance());
        double share = rare ? dice.logUniform(1e-5, 100) : dice.logUniform(0.3, 3);
        return switch (statistic) {
            case MEAN -> share * common.mean() / p;
            case NEAR_SHORTFALL -> share * common.mean() * nearTail / p;
            case VARIANCE, SD -> sd * Math.sqrt(share / p);
            default -> sd * dice.logUniform(1.5, 100);
        };
    }

    private Optional<Question> ask(Questions questions, double nearTail, double farTail) {
        return switch (statistic) {
            case MEAN -> questions.mean();
            case VARIANCE -> questions.variance();
            case SD -> questions.sd();
            case PROBABILITY -> questions.probability(side, farTail);
            case QUANTILE -> questions.quantile(side, farTail);
            case NEAR_SHORTFALL -> questions.shortfall(nearTail);
            case FAR_SHORTFALL -> questions.shortfall(farTail);
            case CONDITIONAL_MEAN -> questions.conditionalMean(farTail);
        };
    }

    private static double clamp(double x, double low, double high) {
        return Math.max(low, Math.min(x, high));
    }
}
