/** Threads, cancellation and memory. Not API. */
@NullMarked
package dev.pajar.internal.concurrent;

import org.jspecify.annotations.NullMarked;
