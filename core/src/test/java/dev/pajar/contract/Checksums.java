package dev.pajar.contract;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.pajar.SizeReport;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32C;

/** Gives damage valid checksums, as a faulty writer would, so that it reaches the engine. */
public final class Checksums {
  private static final int BLOCK = 4096;
  private static final int OVERLAP = 8;

  private Checksums() {}

  /** Makes the checksums of the blocks right for a file, given the size report of the sound one. */
  public static void reseal(byte[] file, SizeReport size) {
    List<SizeReport> parts = FileContract.leaves(size);
    int tableAt = file.length;
    for (SizeReport part : parts.subList(parts.size() - 2, parts.size())) {
      tableAt -= (int) part.bytes();
    }
    ByteBuffer table = ByteBuffer.wrap(file).order(LITTLE_ENDIAN).position(tableAt);
    int start = (int) parts.get(0).bytes();
    for (SizeReport section : parts.subList(1, parts.size() - 2)) {
      int end = start + (int) section.bytes();
      for (int at = start; at < end; at += BLOCK) {
        CRC32C checksum = new CRC32C();
        checksum.update(file, at, Math.min(BLOCK + OVERLAP, end - at));
        table.putInt((int) checksum.getValue());
      }
      start = end;
    }
  }
}
