/** JMH benchmarks of any algorithm on any file. */
@NullMarked
package dev.pajar.bench.jmh;

import org.jspecify.annotations.NullMarked;
