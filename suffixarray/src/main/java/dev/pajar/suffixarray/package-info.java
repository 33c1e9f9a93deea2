/** Suffix sorting, and the {@code suffix-array} index. */
@NullMarked
package dev.pajar.suffixarray;

import org.jspecify.annotations.NullMarked;
