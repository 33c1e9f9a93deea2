package dev.pajar.input.internal;

import dev.pajar.input.InputFormat;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The patterns of a FASTA or FASTQ file, a record at a time. */
final class PatternRecords implements PatternParser.Source {
  private static final String AS_LIST = "if it is a list, put another pattern first";

  /** One record this short may as well be a list, unless it is mostly bases. */
  private static final int WORD_LETTERS = 25;

  private final String file;
  private final boolean isFasta;
  private final SequenceRecords records;
  private byte[] letters = new byte[1 << 10];
  private long patterns;
  private boolean firstMayBeWords;
  private long empty;
  private String firstEmpty = "";

  PatternRecords(String file, Lookahead in, InputFormat format) {
    this.file = file;
    isFasta = format == InputFormat.FASTA;
    records = new SequenceRecords(in, file, !isFasta, /* keepCase= */ true);
  }

  @Override
  public boolean addTo(PatternBatch batch) throws IOException {
    Unpacker.Member record;
    int length = 0;
    try {
      record = records.next();
      for (int read = 0; record != null && read >= 0 && length < PatternBatch.maxBytes(); ) {
        length += read;
        letters = ByteArrays.grow(letters, length + 1, length);
        read = records.read(letters, length, letters.length - length);
      }
    } catch (SequenceRecords.Malformed e) {
      throw new IOException(file + ": " + e.getMessage() + "; correct it or, " + AS_LIST, e);
    }
    if (record == null) {
      warn(batch.warnings());
      return false;
    }
    if (length == 0) {
      firstEmpty = empty++ == 0 ? record.name() : firstEmpty;
      batch.addEmptyRecord();
    } else {
      firstMayBeWords = patterns++ == 0 && mayBeWords(length);
      batch.add(file, Arrays.copyOf(letters, length), record.name());
    }
    return true;
  }

  private void warn(List<String> warnings) {
    if (empty > 0) {
      String which =
          empty == 1 ? " is empty, and has" : " and " + (empty - 1) + " more are empty, and have";
      warnings.add(file + ": the record " + firstEmpty + which + " no hit");
    }
    if (isFasta && firstMayBeWords) {
      warnings.add(file + ": read as one FASTA record; " + AS_LIST);
    }
  }

  private boolean mayBeWords(int length) {
    if (length >= WORD_LETTERS) {
      return false;
    }
    int bases = 0;
    for (int i = 0; i < length; i++) {
      bases += "ACGTUNacgtun".indexOf(letters[i]) < 0 ? 0 : 1;
    }
    return 3 * bases < 2 * length;
  }
}
