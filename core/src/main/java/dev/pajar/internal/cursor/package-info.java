/** The ways to empty cursors, on one thread or several, and to sort what they give. Not API. */
@NullMarked
package dev.pajar.internal.cursor;

import org.jspecify.annotations.NullMarked;
