/** Files and streams as the sources of a scan. Not API. */
@NullMarked
package dev.pajar.online.internal.files;

import org.jspecify.annotations.NullMarked;
