/** Search with no index: an automaton made from the pattern reads the whole text. */
@NullMarked
package dev.pajar.online;

import org.jspecify.annotations.NullMarked;
