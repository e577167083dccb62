package org.azar.rng;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** Decides when the Vector API is used. The classes that need it are not loaded before. */
final class Vectors {
    /** The logical width of the generator and of sums. It is fixed, so that digits do not depend on the processor. */
    static final int LANES = 8;

    /** This module does not require the vector module, and so must ask to read it. */
    private static final boolean PRESENT = ModuleLayer.boot()
            .findModule("jdk.incubator.vector")
            .map(Vectors.class.getModule()::addReads)
            .isPresent();

    /**
     * Until C2 has compiled it, Vector API code is a hundred times slower than scalar code, which costs about a second in
     * all. So a process stays scalar until it has lost about that much, and short runs never pay. Threads race on this
     * count harmlessly, since both paths give the same bits.
     */
    private static int valuesBeforeSwitch = Integer.getInteger("azar.vectors.after", 150_000_000);

    private Vectors() {}

    /** Whether to use vectors for a column of this length. */
    static boolean use(int count) {
        if (!PRESENT) {
            return false;
        }
        int left = valuesBeforeSwitch;
        if (left > 0) {
            valuesBeforeSwitch = left - count;
            return false;
        }
        return Species.FIT_LANES;
    }

    /** The processor's widest vectors. C2 keeps vectors in registers only if their species is a constant. */
    static final class Species {
        static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
        static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
        static final int WIDTH = DOUBLES.length();
        static final boolean FIT_LANES = WIDTH > 1 && LANES % WIDTH == 0 && LONGS.length() == WIDTH;

        private Species() {}
    }
}
