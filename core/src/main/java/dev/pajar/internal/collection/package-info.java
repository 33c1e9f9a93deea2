/** Several index files as one collection. Not API. */
@NullMarked
package dev.pajar.internal.collection;

import org.jspecify.annotations.NullMarked;
