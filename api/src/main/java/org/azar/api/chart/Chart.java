package org.azar.api.chart;

/** A picture of a result. Whatever is NaN or infinite in it, or not above 0 on a logarithmic axis, is left undrawn. */
public sealed interface Chart permits Plot, Bars, HeatMap {
    String title();

    /** What a reader needs to know of it, such as which sample it shows; it may be empty. */
    String caption();
}
