package dev.pajar;

import dev.pajar.internal.concurrent.Memory;
import dev.pajar.internal.text.Nucleotides;
import java.util.Arrays;
import java.util.List;

/** Extracts regions: in one batch from an index, and one at a time from several. */
final class Regions {
  private Regions() {}

  static List<byte[]> extract(Searchable index, List<Region> regions) {
    byte[][] all = new byte[regions.size()][];
    for (int i = 0; i < all.length; i++) {
      Region region = regions.get(i);
      long length = region.to() - region.from();
      if (length > Memory.MAX_ARRAY_LENGTH) {
        throw new IllegalArgumentException(region + " is too long for an array; divide it");
      }
      all[i] =
          index instanceof DocumentIndex
              ? new byte[(int) length]
              : index.extract(region.document(), region.from(), (int) length);
    }
    if (index instanceof DocumentIndex one) {
      one.fill(regions, all);
    }
    Arrays.setAll(all, i -> regions.get(i).isReverse() ? Nucleotides.otherStrand(all[i]) : all[i]);
    return List.of(all);
  }
}
