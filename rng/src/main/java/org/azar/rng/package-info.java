/**
 * Random streams ({@link org.azar.rng.RandomStream}) and kernels over columns of doubles ({@link org.azar.rng.Columns},
 * {@link org.azar.rng.ColumnMath}).
 *
 * <p>A kernel is a few short passes over a column, which keep a processor busier than one long formula does. Passes of
 * plain arithmetic are ordinary loops, which the JIT vectorises. Passes on bits and masks use the Vector API when the JVM
 * has {@code --add-modules jdk.incubator.vector}, and have scalar twins that give the same bits. Nothing uses fused
 * multiply-add, which is very slow on processors that lack it.
 *
 * <p>Polynomials are weighted least-squares fits, iterated towards the minimax relative error (Lawson's algorithm) in
 * 120-digit arithmetic.
 */
@NullMarked
package org.azar.rng;

import org.jspecify.annotations.NullMarked;
