/** The Burrows-Wheeler transform. */
@NullMarked
package dev.pajar.bwt;

import org.jspecify.annotations.NullMarked;
