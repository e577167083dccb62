package org.azar.ml.network;

import java.util.Arrays;

/** Halves an image's sides, by the largest or the mean of each square of four pixels. An odd line or column at the end is left out. */
public record PoolingLayer(int height, int breadth, int channels, boolean largest) implements Layer {
    @Override
    public int width() {
        return height / 2 * (breadth / 2) * channels;
    }

    /** The place of the first pixel of a square, counted over the whole batch. */
    private int corner(int line, int x) {
        return ((line / (height / 2) * height + line % (height / 2) * 2) * breadth + 2 * x) * channels;
    }

    @Override
    public void forward(float[] weights, float[] in, float[] out, int rows) {
        int down = breadth * channels;
        for (int line = 0, to = 0; line < rows * (height / 2); line++) {
            for (int x = 0, at = corner(line, 0); x < breadth / 2; x++, at += channels) {
                for (int c = 0; c < channels; c++, at++) {
                    out[to++] = largest
                            ? Math.max(
                                    Math.max(in[at], in[at + channels]),
                                    Math.max(in[at + down], in[at + down + channels]))
                            : (in[at] + in[at + channels] + in[at + down] + in[at + down + channels]) / 4;
                }
            }
        }
    }

    @Override
    public void backward(
            float[] weights, float[] in, float[] out, float[] above, float[] below, float[] gradient, int rows) {
        Arrays.fill(below, 0);
        int down = breadth * channels;
        for (int line = 0, from = 0; line < rows * (height / 2); line++) {
            for (int x = 0, at = corner(line, 0); x < breadth / 2; x++, at += channels) {
                for (int c = 0; c < channels; c++, at++, from++) {
                    if (largest) {
                        int top = Float.floatToRawIntBits(out[from]);
                        int upper = differs(in[at], top) & differs(in[at + channels], top);
                        int first = at + (down & upper);
                        below[first + (channels & differs(in[first], top))] = above[from];
                    } else {
                        below[at] =
                                below[at + channels] = below[at + down] = below[at + down + channels] = above[from] / 4;
                    }
                }
            }
        }
    }

    /** All ones if a value has other bits than these, and else 0. Branches here would be mispredicted half of the time. */
    private static int differs(float value, int bits) {
        int difference = Float.floatToRawIntBits(value) ^ bits;
        return (difference | -difference) >> 31;
    }
}
