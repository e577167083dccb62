package org.azar.estimators.tally;

import org.azar.api.method.Design;
import org.azar.api.method.Replication;
import org.azar.api.method.Weighting;

/**
 * How the paths of a design fall into independent replicates.
 *
 * @param unit the paths in each of many short replicates; 1 if there are strands
 * @param strands the number of long replicates; 0 if there are units
 */
public record Layout(int unit, int strands, Weighting weighting) {
    /** Where replicates cannot be kept one by one, they are dealt in turn into this many independent sections. */
    static final int SECTIONS = 512;

    public static Layout of(Design design) {
        return design.replication() instanceof Replication.Strands strands
                ? new Layout(1, strands.count(), design.weighting())
                : new Layout(((Replication.Units) design.replication()).size(), 0, design.weighting());
    }

    public boolean hasStrands() {
        return strands > 0;
    }

    boolean weighted() {
        return weighting != Weighting.NONE;
    }

    /** Whether this is crude sampling. */
    boolean isCrude() {
        return unit == 1 && !hasStrands() && !weighted();
    }

    /** Whether paths are spread so evenly that every replicate can agree by chance. */
    boolean isEven() {
        return hasStrands() || unit > 2;
    }

    public long replicates(long paths) {
        return hasStrands() ? strands : paths / unit;
    }

    int sections() {
        return hasStrands() ? strands : SECTIONS;
    }

    /** How many of the first {@code paths} of a run fall in each section. */
    double[] sectionSizes(long paths) {
        long units = paths / unit;
        double[] sizes = new double[sections()];
        for (int section = 0; section < sizes.length; section++) {
            long dealt = units / sizes.length + (section < units % sizes.length ? 1 : 0);
            sizes[section] = (double) dealt * unit;
        }
        return sizes;
    }
}
