/** The texts that the benchmarks run on, and the queries drawn from them. */
@NullMarked
package dev.pajar.bench.corpus;

import org.jspecify.annotations.NullMarked;
