/**
 * The planner, and the route through an index. Start from {@link dev.pajar.internal.query.Planner}.
 * Not API.
 */
@NullMarked
package dev.pajar.internal.query;

import org.jspecify.annotations.NullMarked;
