/**
 * Runs pajar beside its peers on the same queries, checks that they agree, and prints the ratios.
 */
@NullMarked
package dev.pajar.bench;

import org.jspecify.annotations.NullMarked;
