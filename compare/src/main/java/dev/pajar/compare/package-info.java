/**
 * Measures algorithms on your own documents, checks that they agree, and recommends one. A {@link
 * dev.pajar.compare.Comparison} gives a {@link dev.pajar.compare.Report}.
 */
@NullMarked
package dev.pajar.compare;

import org.jspecify.annotations.NullMarked;
