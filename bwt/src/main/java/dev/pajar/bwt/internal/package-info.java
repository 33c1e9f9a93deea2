/** The constructions of the transform. Not API. */
@NullMarked
package dev.pajar.bwt.internal;

import org.jspecify.annotations.NullMarked;
