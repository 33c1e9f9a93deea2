/** What every route shares: the question, and the making of matches and lines. Not API. */
@NullMarked
package dev.pajar.internal.results;

import org.jspecify.annotations.NullMarked;
