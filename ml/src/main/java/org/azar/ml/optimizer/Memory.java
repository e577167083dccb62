package org.azar.ml.optimizer;

import java.util.ArrayList;
import java.util.List;
import org.azar.api.state.Stateful;
import org.azar.api.state.Transfer;

/** The arrays in which a descent remembers earlier gradients. They start as zeros, and a checkpoint keeps them. */
public final class Memory implements Stateful {
    private final int size;
    private final List<Stateful> arrays = new ArrayList<>();

    /** For a descent of so many weights. */
    public Memory(int size) {
        this.size = size;
    }

    /** The number of weights. */
    public int size() {
        return size;
    }

    /** A new array of zeros, with a place for each weight. */
    public float[] perWeight() {
        float[] array = new float[size];
        arrays.add(transfer -> transfer.over(array));
        return array;
    }

    /** A new array of so many zeros. */
    public double[] numbers(int count) {
        double[] array = new double[count];
        arrays.add(transfer -> transfer.over(array));
        return array;
    }

    @Override
    public void transfer(Transfer transfer) {
        arrays.forEach(array -> array.transfer(transfer));
    }
}
