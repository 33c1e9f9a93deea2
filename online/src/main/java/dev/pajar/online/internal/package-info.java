/** The automata behind {@link dev.pajar.online.Finder}, and their providers. Not API. */
@NullMarked
package dev.pajar.online.internal;

import org.jspecify.annotations.NullMarked;
