/** Self-indexes over the Burrows-Wheeler transform. Select them by name; nothing here is API. */
@NullMarked
package dev.pajar.fmindex;

import org.jspecify.annotations.NullMarked;
