package org.azar.estimators.design;

import org.azar.api.method.Block;
import org.azar.rng.ColumnMath;

/** A feed that spreads plain uniforms evenly, and makes normals of them by inversion. */
abstract class EvenFeed extends StreamFeed {
    private static final double ALMOST_ONE = Math.nextDown(1.0);

    private Block block = new Block(0, 0, 0, 0, 0);
    private long end;
    private int coordinate;

    /** Turns plain uniforms into one coordinate of the paths from {@code first}. */
    abstract void spread(Block block, long first, int coordinate, double[] column);

    /** A level that rounding may have taken to 1, kept below it. */
    static double inside(double level) {
        return level < 1 ? level : ALMOST_ONE;
    }

    @Override
    public void start(Block newBlock) {
        super.start(newBlock);
        block = newBlock;
        end = block.first();
    }

    @Override
    public void next(int size) {
        super.next(size);
        end += size;
        coordinate = 0;
    }

    @Override
    public void uniform(double[] column) {
        random().uniforms(column, size());
        spread(block, end - size(), coordinate++, column);
    }

    @Override
    public void normal(double[] column) {
        uniform(column);
        ColumnMath.inverseNormal(column, column, size());
    }

    @Override
    public Mapping mapping() {
        return Mapping.INVERSION;
    }
}
