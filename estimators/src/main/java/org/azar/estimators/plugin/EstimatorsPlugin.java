package org.azar.estimators.plugin;

import java.util.List;
import org.azar.api.method.Method;
import org.azar.api.plugin.Contribution;
import org.azar.api.plugin.Manual;
import org.azar.api.plugin.MethodType;
import org.azar.api.plugin.Plugin;
import org.azar.estimators.method.Antithetic;
import org.azar.estimators.method.Auto;
import org.azar.estimators.method.Conditional;
import org.azar.estimators.method.ControlVariates;
import org.azar.estimators.method.CrossEntropy;
import org.azar.estimators.method.Crude;
import org.azar.estimators.method.Importance;
import org.azar.estimators.method.LatinHypercube;
import org.azar.estimators.method.PostStratified;
import org.azar.estimators.method.Sobol;
import org.azar.estimators.method.Stratified;
import org.azar.estimators.method.Subset;
import org.azar.estimators.method.Tilt;

/** Contributes the general tasks and methods. */
public final class EstimatorsPlugin implements Plugin {
    @Override
    public String id() {
        return "estimators";
    }

    @Override
    public String summary() {
        return "Estimates from formulas, draws, arrivals, fitting, tails of sums, and the general sampling methods.";
    }

    @Override
    public List<Contribution> contributions() {
        return List.of(
                EstimateTask.TYPE,
                SampleTask.TYPE,
                ArrivalsTask.TYPE,
                FitTask.TYPE,
                SumTailTask.TYPE,
                method("auto", Auto.class, "A pilot picks the method for each output, and the result says why."),
                method("crude", Crude.class, "Independent samples, with no variance reduction."),
                method(
                        "antithetic",
                        Antithetic.class,
                        "Pairs each sample with its mirror image. It gains on outputs that rise or fall with each input."),
                method(
                        "sobol",
                        Sobol.class,
                        "Scrambled Sobol points. They gain most on smooth outputs of a few inputs."),
                method(
                        "latin-hypercube",
                        LatinHypercube.class,
                        "Spreads each input evenly. It gains on outputs that are near to a sum of their inputs' effects."),
                method(
                        "stratified",
                        Stratified.class,
                        "Spreads one variable, or one direction, evenly over strata.",
                        "variable: u, strata: 100, allocation: neyman"),
                method(
                        "post-stratified",
                        PostStratified.class,
                        "Corrects plain samples for how many fell in each stratum of a variable.",
                        "variable: u, strata: 10"),
                method(
                        "control-variates",
                        ControlVariates.class,
                        "Corrects the outputs by quantities whose means are known.",
                        "controls: [{value: u, mean: 0.5}]"),
                method(
                        "conditional",
                        Conditional.class,
                        "Integrates a variable out of outputs that are linear, a threshold or a hinge in it.",
                        "integrate: days"),
                method(
                        "importance",
                        Importance.class,
                        "Draws variables from your proposals, and weights the samples.",
                        "proposals: {z: 'normal(4, 1)'}"),
                method(
                        "tilt",
                        Tilt.class,
                        "Draws light-tailed variables from their exponentially tilted distributions.",
                        "variable: x, mean: 14"),
                method(
                        "cross-entropy",
                        CrossEntropy.class,
                        "Searches for every region where a rare output happens, and fits a proposal to them all."),
                method(
                        "subset",
                        Subset.class,
                        "Reaches a rare event through a nested sequence of commoner ones, by Markov chains."));
    }

    /** A method that needs no settings. */
    static <M extends Record & Method> MethodType<M> method(String name, Class<M> type, String summary) {
        return new MethodType<>(name, new Manual(summary, "method: " + name), type);
    }

    private static <M extends Record & Method> MethodType<M> method(
            String name, Class<M> type, String summary, String settings) {
        return new MethodType<>(name, new Manual(summary, "method: {name: " + name + ", " + settings + "}"), type);
    }
}
