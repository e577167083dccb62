package org.azar.ml.network;

import java.util.Arrays;
import java.util.Optional;

/** Slides square kernels over an image that is padded with zeros, so that its size is kept. Each pixel's patch is laid out as a row of a matrix. */
public final class Convolution implements Layer {
    private final int height;
    private final int breadth;
    private final int channels;
    private final int kernel;
    private final WeightBlock block;
    private final float[] padded;
    private final float[] patches;
    private final float[] transposed;

    /** The kernel's side is odd. Its weights start at the given place. */
    public Convolution(int height, int breadth, int channels, int kernel, int filters, int start) {
        this.height = height;
        this.breadth = breadth;
        this.channels = channels;
        this.kernel = kernel;
        block = new WeightBlock(start, kernel * kernel * channels, filters);
        padded = new float[(height + kernel - 1) * line()];
        patches = new float[height * breadth * block.inputs()];
        transposed = new float[block.inputs() * filters];
    }

    /** The numbers in a line of the padded image. */
    private int line() {
        return (breadth + kernel - 1) * channels;
    }

    private int inside(int y) {
        return (y + kernel / 2) * line() + kernel / 2 * channels;
    }

    @Override
    public int width() {
        return height * breadth * block.outputs();
    }

    @Override
    public Optional<WeightBlock> block() {
        return Optional.of(block);
    }

    @Override
    public void forward(float[] weights, float[] in, float[] out, int rows) {
        for (int row = 0; row < rows; row++) {
            gather(in, row);
            block.apply(weights, patches, out, row * width(), height * breadth);
        }
    }

    @Override
    public void backward(
            float[] weights, float[] in, float[] out, float[] above, float[] below, float[] gradient, int rows) {
        block.transpose(weights, transposed);
        for (int row = 0; row < rows; row++) {
            gather(in, row);
            block.addGradient(patches, above, row * width(), gradient, height * breadth);
            if (below.length > 0) {
                block.pullBack(transposed, above, row * width(), patches, height * breadth);
                scatter(below, row);
            }
        }
    }

    private void gather(float[] in, int row) {
        Arrays.fill(padded, 0);
        for (int y = 0; y < height; y++) {
            System.arraycopy(in, (row * height + y) * breadth * channels, padded, inside(y), breadth * channels);
        }
        int run = kernel * channels;
        int line = line();
        for (int y = 0, to = 0; y < height; y++) {
            for (int x = 0; x < breadth; x++) {
                for (int dy = 0, from = y * line + x * channels; dy < kernel; dy++, from += line, to += run) {
                    if (run == 3) {
                        patches[to] = padded[from];
                        patches[to + 1] = padded[from + 1];
                        patches[to + 2] = padded[from + 2];
                    } else {
                        System.arraycopy(padded, from, patches, to, run);
                    }
                }
            }
        }
    }

    private void scatter(float[] below, int row) {
        Arrays.fill(padded, 0);
        int run = kernel * channels;
        int line = line();
        for (int y = 0, from = 0; y < height; y++) {
            for (int x = 0; x < breadth; x++) {
                for (int dy = 0, to = y * line + x * channels; dy < kernel; dy++, to += line, from += run) {
                    for (int i = 0; i < run; i++) {
                        padded[to + i] += patches[from + i];
                    }
                }
            }
        }
        for (int y = 0; y < height; y++) {
            System.arraycopy(padded, inside(y), below, (row * height + y) * breadth * channels, breadth * channels);
        }
    }
}
