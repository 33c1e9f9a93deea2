/**
 * The route that reads documents from end to end. Start from {@link
 * dev.pajar.internal.scan.ScanRoute}. Not API.
 */
@NullMarked
package dev.pajar.internal.scan;

import org.jspecify.annotations.NullMarked;
