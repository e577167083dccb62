package org.azar.api.input;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Documents a component of a scenario record. The key is the component's name in snake case. It is required unless it
 * has a default here or is {@code @Nullable}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
    /** What the key means, for {@code azar describe}. */
    String value();

    /** The value when the key is left out, written as in a scenario: {@code "0.95"}, {@code "{}"}. */
    String byDefault() default "";

    /** Whether a single value in place of the record stands for this key, as it always does for a key named {@code file}. */
    boolean shorthand() default false;
}
