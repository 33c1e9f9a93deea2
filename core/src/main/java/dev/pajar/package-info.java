/**
 * Exact substring search. Start from {@link dev.pajar.PatternIndex} for one text, or {@link
 * dev.pajar.DocumentIndex} for many.
 */
@NullMarked
package dev.pajar;

import org.jspecify.annotations.NullMarked;
