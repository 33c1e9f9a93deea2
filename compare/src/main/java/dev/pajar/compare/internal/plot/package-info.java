/**
 * Plots as SVG, for the page of a comparison and for the benchmarks. It is not API.
 *
 * <p>A {@link dev.pajar.compare.internal.plot.Plot} is a {@code Lines}, a {@code Scatter}, a {@code
 * Boxes} or a {@code Bars}. Each draws its marks inside a {@code Frame}, which has the title, the
 * legend and the axes. A {@code Scale} takes values to pixels, and {@code Svg} writes the elements.
 */
@NullMarked
package dev.pajar.compare.internal.plot;

import org.jspecify.annotations.NullMarked;
