package org.azar.api.model;

import java.util.Objects;

/**
 * The randomness of one batch of paths, handed out a column at a time.
 *
 * <p>Each call of {@link #uniform} or {@link #normal} is one <em>coordinate</em> of every path. A model must ask for
 * the same coordinates in the same order in every batch, because methods mirror, stratify or shift them. Whatever needs
 * an unknown number of draws takes them from {@link #side}.
 */
public interface Draws {
    /** The most paths in a batch, and so the length of every column. Small enough to stay in cache. */
    int CAPACITY = 512;

    /** How a method wants coordinates to be turned into the model's variables. */
    enum Mapping {
        /** Coordinates are plain random numbers, so the fastest sampler will do. */
        ANY,
        /** Each variable should be an increasing function of one coordinate. */
        INVERSION,
        /** As {@link #INVERSION}, from {@link Draws#normal}: coordinates go where a uniform would round to 1. */
        NORMAL_INVERSION
    }

    /** The number of paths in this batch. */
    int size();

    /** Writes the next coordinate as uniforms strictly between 0 and 1. */
    void uniform(double[] column);

    /** Writes the next coordinate as standard normals. */
    void normal(double[] column);

    /** A plain stream that no method alters, for rejection sampling and other loops of unknown length. */
    RandomSource side();

    Mapping mapping();

    /** Says which variable the next coordinate is for, so that a method can refer to it by name. It may be left unsaid. */
    default void announce(String variable) {}

    /** Plain draws for a batch of this size, which is at most {@link #CAPACITY}. */
    static Draws of(RandomSource random, int size) {
        return new PlainDraws(random, Objects.checkIndex(size, CAPACITY + 1));
    }
}
