/** Shared by the modules of pajar. Not API: any of it may change in any release. */
@NullMarked
package dev.pajar.internal;

import org.jspecify.annotations.NullMarked;
