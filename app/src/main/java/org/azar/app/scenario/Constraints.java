package org.azar.app.scenario;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.lang.annotation.Annotation;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.azar.api.input.Wording;
import org.azar.api.run.RunSettings;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;

/** Checks values against the Bean Validation annotations of their keys. */
public final class Constraints {
    /** The validator is the slowest part of the host to start, so it starts on a thread of its own. */
    private final CompletableFuture<Validator> validator = CompletableFuture.supplyAsync(Constraints::start);

    private static Validator start() {
        Validator validator = Validation.byProvider(HibernateValidator.class)
                .configure()
                .ignoreXmlConfiguration()
                .messageInterpolator(new Messages())
                .buildValidatorFactory()
                .getValidator();
        validator.getConstraintsForClass(RunSettings.class);
        return validator;
    }

    /** What is wrong with a value. Keys are checked one by one, so that a fault in one hides none in another. */
    List<String> violations(RecordKey key, Object value) {
        RecordComponent component = key.component();
        return validator.join().validateValue(component.getDeclaringRecord(), component.getName(), value).stream()
                .map(Constraints::describe)
                .sorted()
                .toList();
    }

    private static String describe(ConstraintViolation<?> violation) {
        String seen = violation.getInvalidValue() instanceof Number number
                ? ", not " + Wording.number(number.doubleValue())
                : "";
        return violation.getMessage() + seen;
    }

    /** What a standard constraint demands, completing "must be". */
    static Optional<String> wording(Annotation constraint) {
        if (constraint instanceof Min min) {
            return Optional.of("at least " + Wording.number((double) min.value()));
        }
        if (constraint instanceof Max max) {
            return Optional.of("at most " + Wording.number((double) max.value()));
        }
        if (constraint instanceof DecimalMin min) {
            return Optional.of((min.inclusive() ? "at least " : "above ") + min.value());
        }
        if (constraint instanceof DecimalMax max) {
            return Optional.of((max.inclusive() ? "at most " : "below ") + max.value());
        }
        if (constraint instanceof Positive || constraint instanceof PositiveOrZero) {
            return Optional.of(constraint instanceof Positive ? "above 0" : "0 or more");
        }
        return constraint instanceof NotEmpty ? Optional.of("given at least one entry") : Optional.empty();
    }

    /** Words the standard constraints without an expression language, and alike in every locale. */
    private static final class Messages implements MessageInterpolator {
        private final MessageInterpolator others = new ParameterMessageInterpolator();

        @Override
        public String interpolate(String template, Context context) {
            return interpolate(template, context, Locale.ROOT);
        }

        @Override
        public String interpolate(String template, Context context, Locale locale) {
            Optional<String> demand = wording(context.getConstraintDescriptor().getAnnotation());
            boolean standard = demand.isPresent() && template.startsWith("{jakarta.");
            return standard ? "must be " + demand.orElseThrow() : others.interpolate(template, context, Locale.ROOT);
        }
    }
}
