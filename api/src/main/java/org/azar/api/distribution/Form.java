package org.azar.api.distribution;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.azar.api.model.Draws;

/**
 * One way to state a member of a family, such as an exponential by its rate.
 *
 * @param positional how many of the first parameters a call may give without their names
 * @param factory makes the distribution; it throws {@link IllegalArgumentException} with a message for the user if the
 *     arguments do not fit together
 * @param columnSampler a fast way to draw when the parameters are random; without one, a distribution is made for each path
 */
public record Form(
        List<Parameter> parameters,
        int positional,
        Function<Arguments, Distribution> factory,
        Optional<ColumnSampler> columnSampler) {

    /** Draws each path from its own member of a family. Any thread may call it. */
    @FunctionalInterface
    public interface ColumnSampler {
        /**
         * Fills the column, taking the coordinates that {@link Distribution.Sampler} would. Paths whose parameters do
         * not fit together get NaN.
         *
         * @param parameters a column for each parameter of the form, all within their domains and not to be changed
         */
        void sample(Draws draws, double[][] parameters, double[] column);

        /** Whether it also draws by inversion. If not, it is used only where the mapping is {@code ANY}. */
        default boolean inverts() {
            return true;
        }
    }

    public Form {
        parameters = List.copyOf(parameters);
    }

    /** A form whose arguments must all be named. */
    public static Form of(Function<Arguments, Distribution> factory, Parameter... parameters) {
        return new Form(List.of(parameters), 0, factory, Optional.empty());
    }

    /** A form of one number. */
    public static Form of(Parameter only, DoubleFunction<Distribution> factory) {
        return of(call -> factory.apply(call.number(only.name())), only);
    }

    /** A form of two numbers. */
    public static Form of(Parameter first, Parameter second, BiFunction<Double, Double, Distribution> factory) {
        return of(call -> factory.apply(call.number(first.name()), call.number(second.name())), first, second);
    }

    /** A form of three numbers. */
    public static Form of(Parameter first, Parameter second, Parameter third, OfThree factory) {
        Function<Arguments, Distribution> make =
                call -> factory.make(call.number(first.name()), call.number(second.name()), call.number(third.name()));
        return of(make, first, second, third);
    }

    /** Makes a distribution from three numbers. */
    @FunctionalInterface
    public interface OfThree {
        Distribution make(double first, double second, double third);
    }

    /** This form, with so many leading parameters that may go without their names. */
    public Form withPositional(int count) {
        return new Form(parameters, count, factory, columnSampler);
    }

    /** This form, with a quick way to draw when its parameters differ by path. */
    public Form withColumnSampler(ColumnSampler sampler) {
        return new Form(parameters, positional, factory, Optional.of(sampler));
    }

    /** How a call in this form looks: {@code gamma(shape = ..., rate = ...)}. */
    public String signature(String family) {
        var text = new StringJoiner(", ", family + "(", ")");
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            String shown = i < positional ? parameter.name() : parameter.name() + " = ...";
            text.add(parameter.optional() ? "[" + shown + "]" : shown);
        }
        return text.toString();
    }
}
