package dev.pajar.bwt.internal;

import dev.pajar.Text;
import dev.pajar.bwt.PhaseCost;
import java.util.List;

/** What a construction makes: see {@link dev.pajar.bwt.Bwt}. */
public record Transform(Text bytes, long primary, List<PhaseCost> profile) {}
