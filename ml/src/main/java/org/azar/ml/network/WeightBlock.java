package org.azar.ml.network;

import static org.azar.rng.Matrices.View.ofRows;

import java.util.Arrays;
import org.azar.rng.Matrices;

/** A matrix of weights, by input and output, and then a bias for each output, from some place in an array. */
public record WeightBlock(int start, int inputs, int outputs) {
    public int biases() {
        return start + inputs * outputs;
    }

    public int end() {
        return biases() + outputs;
    }

    private Matrices.View matrix(float[] values) {
        return ofRows(values, start, outputs);
    }

    /** Writes the rows of the input times the matrix, plus the biases. */
    void apply(float[] weights, float[] in, float[] out, int outStart, int rows) {
        for (int row = 0; row < rows; row++) {
            System.arraycopy(weights, biases(), out, outStart + row * outputs, outputs);
        }
        Matrices.addProduct(
                ofRows(in, 0, inputs), matrix(weights), ofRows(out, outStart, outputs), rows, inputs, outputs);
    }

    void addGradient(float[] in, float[] above, int aboveStart, float[] gradient, int rows) {
        Matrices.View byInput = ofRows(in, 0, inputs).transposed();
        Matrices.addProduct(byInput, ofRows(above, aboveStart, outputs), matrix(gradient), inputs, rows, outputs);
        int biases = biases();
        for (int row = 0; row < rows; row++) {
            for (int j = 0; j < outputs; j++) {
                gradient[biases + j] += above[aboveStart + row * outputs + j];
            }
        }
    }

    void transpose(float[] weights, float[] transposed) {
        for (int i = 0; i < inputs; i++) {
            for (int j = 0; j < outputs; j++) {
                transposed[j * inputs + i] = weights[start + i * outputs + j];
            }
        }
    }

    /** Writes the gradient of the input, given the transposed matrix. */
    void pullBack(float[] transposed, float[] above, int aboveStart, float[] below, int rows) {
        Arrays.fill(below, 0, rows * inputs, 0);
        Matrices.View upstream = ofRows(above, aboveStart, outputs);
        Matrices.addProduct(upstream, ofRows(transposed, 0, inputs), ofRows(below, 0, inputs), rows, outputs, inputs);
    }
}
