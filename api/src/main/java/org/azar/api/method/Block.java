package org.azar.api.method;

/**
 * A stretch of samples that one thread draws, and that is the same wherever and whenever it is drawn.
 *
 * @param seed with {@code index}, fixes the block's random streams
 * @param index the block's place in the run, from 0
 * @param strand which of the {@link Replication.Strands} the block continues; 0 for other designs
 * @param first how many samples of the strand come before the block
 * @param size the number of samples
 */
public record Block(long seed, long index, int strand, long first, int size) {}
