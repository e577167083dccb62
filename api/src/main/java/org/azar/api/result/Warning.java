package org.azar.api.result;

/**
 * A reason to doubt a result.
 *
 * @param code a stable name that scripts can test, such as {@code heavy-tail}
 * @param message what was seen and what to do about it
 */
public record Warning(String code, String message) {}
