/** The r-index, whose size follows the runs of the Burrows-Wheeler transform. */
@NullMarked
package dev.pajar.fmindex.rindex;

import org.jspecify.annotations.NullMarked;
