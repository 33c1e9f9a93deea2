/**
 * The one model of patterns, and the automata that it compiles to. Start from {@link
 * dev.pajar.internal.pattern.PatternSet}. Not API.
 */
@NullMarked
package dev.pajar.internal.pattern;

import org.jspecify.annotations.NullMarked;
