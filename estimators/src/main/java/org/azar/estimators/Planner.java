package org.azar.estimators;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.azar.api.input.InvalidInputException;
import org.azar.api.input.KeyPath;
import org.azar.api.input.Wording;
import org.azar.api.method.Control;
import org.azar.api.method.Difference;
import org.azar.api.method.Method;
import org.azar.api.method.Pilot;
import org.azar.api.method.Plan;
import org.azar.api.method.Weighting;
import org.azar.api.model.Output;
import org.azar.api.model.Statistic;
import org.azar.api.result.Warning;
import org.azar.estimators.design.Independent;
import org.azar.estimators.method.Auto;
import org.azar.estimators.method.Conditional;
import org.azar.estimators.pilot.Conditioning;
import org.azar.formula.FormulaModel;

/** Applies a simulation's methods in the order of their stages, and sets its variants side by side on the way. */
final class Planner {
    private static final KeyPath METHOD = KeyPath.of("run", "method");

    private final List<Method> methods;
    private final Optional<Pilot> pilot;

    private Planner(List<Method> methods, Optional<Pilot> pilot) {
        this.methods = methods;
        this.pilot = pilot;
    }

    /** The plans to run. Without a pilot they are only checked, and are not fit to be run. */
    static List<Plan> plans(Simulation simulation, Optional<Pilot> pilot) {
        var planner = new Planner(methodsOf(simulation), pilot);
        List<Plan> plans = planner.modelled(simulation);
        if (!simulation.variants().isEmpty()) {
            plans = List.of(planner.joined(plans, simulation.variants()));
        }
        plans = planner.through(plans, method -> !method.stage().changesModel());
        boolean automatic = simulation.runSettings().method().stream()
                .allMatch(method -> method.name().isEmpty() || method.name().equals("auto"));
        return automatic ? plans.stream().map(Plan::asAutomatic).toList() : plans;
    }

    /** What follows the names of a variant's outputs and columns. */
    static String suffix(String variant) {
        return " in " + variant;
    }

    static String difference(String output, String variant) {
        return "the change of " + output + suffix(variant);
    }

    private static List<Method> methodsOf(Simulation simulation) {
        List<Method> methods = new ArrayList<>(
                simulation.runSettings().method().isEmpty()
                        ? List.of(new Auto())
                        : simulation.runSettings().method());
        Set<String> names = new HashSet<>();
        for (Method method : methods) {
            if (!method.name().isEmpty() && !names.add(method.name())) {
                throw method.refusal("it is listed twice");
            }
        }
        boolean densities = Stream.concat(Stream.of(simulation), simulation.variants().values().stream())
                .flatMap(each -> each.outputs().values().stream())
                .anyMatch(output -> output.statistic() instanceof Statistic.Density);
        if (densities && methods.stream().noneMatch(Conditional.class::isInstance)) {
            methods.add(new Densities());
        }
        methods.sort(Comparator.comparing(Method::stage));
        for (Method.Stage stage : List.of(Method.Stage.MODEL, Method.Stage.POINTS, Method.Stage.SHIFT)) {
            List<String> rivals = methods.stream()
                    .filter(method -> method.stage() == stage)
                    .map(Method::name)
                    .toList();
            if (rivals.size() > 1) {
                throw new InvalidInputException(
                        METHOD, Wording.allOf(rivals) + " do the same job, and cannot be combined; choose one");
            }
        }
        return methods;
    }

    private List<Plan> modelled(Simulation simulation) {
        if (simulation.outputs().isEmpty()) {
            throw new InvalidInputException(KeyPath.of("outputs"), "there is nothing to estimate; add an output");
        }
        return through(
                List.of(Plan.of(simulation.model(), simulation.outputs(), Independent.CRUDE)),
                method -> method.stage().changesModel());
    }

    private List<Plan> through(List<Plan> start, Predicate<Method> chosen) {
        List<Plan> plans = start;
        for (Method method : methods.stream().filter(chosen).toList()) {
            plans = plans.stream().flatMap(plan -> apply(method, plan)).toList();
        }
        return plans;
    }

    private Stream<Plan> apply(Method method, Plan plan) {
        Plan applied = method.apply(plan);
        return pilot.map(trials -> method.tune(applied, trials)).orElse(List.of(applied)).stream()
                .map(tuned -> tuned.methods().size() > plan.methods().size()
                                || method.name().isEmpty()
                        ? tuned
                        : tuned.withMethod(method.name()));
    }

    private Plan joined(List<Plan> own, Map<String, Simulation> variants) {
        Plan base = single(own);
        Map<String, FormulaModel> models = new LinkedHashMap<>(Map.of("", FormulaModel.of(base.model())));
        Map<String, Output> outputs = new LinkedHashMap<>(base.outputs());
        Map<String, Difference> differences = new LinkedHashMap<>();
        List<Control> controls = new ArrayList<>(base.controls());
        Plan joint = base;
        for (Map.Entry<String, Simulation> variant : variants.entrySet()) {

            Plan plan = single(modelled(variant.getValue()));
            String suffix = suffix(variant.getKey());
            models.put(suffix, FormulaModel.of(plan.model()));
            plan.outputs().forEach((name, output) -> {
                outputs.put(name + suffix, renamed(output, suffix));
                if (base.outputs().containsKey(name)) {
                    differences.put(difference(name, variant.getKey()), new Difference(name + suffix, name));
                }
            });
            plan.controls()
                    .forEach(control -> controls.add(new Control(
                            control.name() + suffix,
                            renamed(control.output(), suffix),
                            control.mean(),
                            control.tolerance())));
            // Plain weighting suits any likelihood ratios, and some suit no other.
            if (plan.weighting() != Weighting.NONE && joint.weighting() != Weighting.PLAIN) {
                joint = joint.with(plan.weighting());
            }
            for (Warning warning : plan.warnings()) {
                joint = joint.withWarning(warning.inVariant(variant.getKey()));
            }
            for (Map.Entry<String, DoubleUnaryOperator> baseline :
                    plan.baselines().entrySet()) {
                joint = joint.withBaseline(baseline.getKey() + suffix, baseline.getValue());
            }
        }
        return joint.with(FormulaModel.joint(models))
                .withOutputs(outputs)
                .withDifferences(differences)
                .withControls(controls);
    }

    private static Plan single(List<Plan> plans) {
        if (plans.size() > 1 || !plans.get(0).design().equals(Independent.CRUDE)) {
            throw new InvalidInputException(
                    METHOD,
                    String.join(" + ", plans.get(0).methods())
                            + " was chosen for one variant alone; name the method, so that all can share it");
        }
        return plans.get(0);
    }

    private static Output renamed(Output output, String suffix) {
        return new Output(
                output.statistic(),
                output.column() + suffix,
                output.condition().map(name -> name + suffix),
                output.logWeight().map(name -> name + suffix));
    }

    /** Conditions the densities alone, which have no other estimator. */
    private record Densities() implements Method {
        @Override
        public String name() {
            return "conditional";
        }

        @Override
        public Stage stage() {
            return Stage.CONDITIONING;
        }

        @Override
        public Plan apply(Plan plan) {
            return Conditioning.ofDensities(plan).checked();
        }

        @Override
        public List<Plan> tune(Plan plan, Pilot pilot) {
            return List.of(Conditioning.ofDensities(plan).best(pilot));
        }
    }
}
