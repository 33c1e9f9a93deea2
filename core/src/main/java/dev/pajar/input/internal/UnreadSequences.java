package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Knows files that hold sequences but are neither FASTA nor FASTQ. Their bases are packed, or
 * broken by line ends and numbers, so a search of their bytes would miss without a word.
 */
final class UnreadSequences {
  private record Format(String start, String remark) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format("BAM\1", "BAM, which 'samtools fasta' converts"),
          new Format("CRAM\2", "CRAM, which 'samtools fasta' converts"),
          new Format("CRAM\3", "CRAM, which 'samtools fasta' converts"),
          new Format("C'A\32", "2bit, which 'twoBitToFa' converts"),
          new Format("NCBI.sra", "SRA, which 'fasterq-dump' converts"),
          new Format("LOCUS     ", "GenBank, which 'seqret' converts"),
          new Format("CLUSTAL ", "Clustal, which 'seqret' converts"),
          new Format("# STOCKHOLM 1", "Stockholm, which 'seqret' converts"));

  /** A header further down is more likely an example in a manual than a file under a title. */
  private static final int TITLE_LINES = 3;

  /** So many bases on a line are no word. */
  private static final int LONG_RUN = 20;

  private UnreadSequences() {}

  /** As {@link #remark(String, byte[])}, from the bytes that have arrived. It waits for none. */
  static @Nullable String remark(String name, Lookahead in) {
    int from = in.at;
    return remark(
        name, Arrays.copyOfRange(in.bytes, from, Math.min(in.end, from + Unpacker.HEAD_BYTES)));
  }

  /** Returns what a file that was not read as sequences seems to be, or null for any other file. */
  static @Nullable String remark(String name, byte[] head) {
    String text = new String(head, ISO_8859_1);
    text =
        text.startsWith(Transcoder.UTF8_MARK) ? text.substring(Transcoder.UTF8_MARK_BYTES) : text;
    for (Format format : FORMATS) {
      if (text.startsWith(format.start)) {
        return format.remark;
      }
    }
    if (text.startsWith("ID   ") && (text.contains(" BP.") || text.contains(" AA."))) {
      return "EMBL, which 'seqret' converts";
    }
    boolean likely = SequenceSniffer.isNamedAsSequences(name) ? !text.isBlank() : hasRecord(text);
    return likely ? lineInTheWay(text.lines().toList()) : null;
  }

  /** Returns whether one of the first lines is a header, and a line of bases soon follows it. */
  private static boolean hasRecord(String text) {
    int at = 0;
    for (int line = 0; !text.startsWith(">", at) && !text.startsWith("@", at); line++) {
      at = text.indexOf('\n', at) + 1;
      if (at == 0 || line == TITLE_LINES) {
        return false;
      }
    }
    return !text.substring(0, at).contains("```")
        && text.substring(at).lines().skip(1).limit(2).anyMatch(UnreadSequences::isBases);
  }

  private static boolean isBases(String line) {
    long letters = line.chars().filter(Character::isLetter).count();
    return letters >= LONG_RUN
        && letters == line.chars().filter(c -> "ACGTUNacgtun".indexOf(c) >= 0).count();
  }

  private static String lineInTheWay(List<String> lines) {
    boolean inRecord = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty() || SequenceSniffer.startsComment(line.charAt(0))) {
        continue;
      }
      if (SequenceSniffer.mayStartWith(line.charAt(0))) {
        inRecord = true;
      } else if (!inRecord) {
        return "line " + (i + 1) + " is not a FASTA or FASTQ header";
      } else if (!line.chars().allMatch(UnreadSequences::mayBeInSequence)) {
        return "line " + (i + 1) + " is not a sequence";
      }
    }
    return "its first record is not FASTA or FASTQ";
  }

  private static boolean mayBeInSequence(int c) {
    return (c >= 'A' && c <= 'Z')
        || (c >= 'a' && c <= 'z')
        || SequenceRecords.SIGNS.indexOf(c) >= 0;
  }
}
