package dev.pajar.input;

/**
 * Why an input is left out, is kept as bytes and not decoded, or is read with a doubt. Later
 * releases may add reasons.
 */
public enum Omission {
  /** A symbolic link inside a directory. */
  LINK("skipped, a symbolic link; name it as an argument to read it"),
  /** A pipe, a socket or a device inside a directory. */
  SPECIAL_FILE("skipped, not a regular file; name it as an argument to read it"),
  /** A symbolic link or a device inside an archive. */
  SPECIAL_MEMBER("skipped, a symbolic link or a device in an archive"),
  /** A second name for a member of a tar. */
  HARD_LINK("skipped, since a tar holds the content only under that name; unpack it to read both"),
  /** An index inside an archive or a compression. */
  PACKED_INDEX("skipped, a pajar index that is compressed or archived; unpack it to search it"),
  /** A directory such as {@code .git} inside a directory. */
  VERSION_CONTROL("skipped, a version-control directory; name it as an argument to read it"),
  /** A directory such as {@code .git} inside an archive. */
  ARCHIVED_VERSION_CONTROL("skipped, a version-control directory in an archive"),
  /** The file given to {@link InputOptions#excludeOutput}. */
  OUTPUT("skipped, the output file"),
  /** The temporary file of an index that is being saved. */
  UNFINISHED_OUTPUT(
      "skipped, the unfinished output of another run; delete it if that run has ended"),
  /** What the globs do not select. */
  GLOB("skipped, as the globs ask"),
  /** An archive or a compression that the options cannot unpack. Its bytes are a document. */
  NOT_UNPACKED("kept as bytes, since this format is not unpacked here; unpack it first"),
  /** Text that is not UTF-8. Its bytes are a document. One report stands for all such files. */
  NOT_UTF8("not UTF-8 text, so kept as bytes that a pattern may miss; name the encoding"),
  /** An index inside a directory. Its bytes are a document. Only a scan reports it. */
  SCANNED_INDEX("an index, scanned as plain bytes; name it as an argument to search it"),
  /** Data after the end of an archive or a compression. What comes before it is read. */
  TRAILING_DATA("the data after its end is skipped; read it as raw bytes to search that"),
  /** A tar or a bgzip stream that lacks its end marker, or a header. All that is there is read. */
  MAYBE_INCOMPLETE("read, but an end marker or a header is missing; check that it is whole"),
  /** Sequences in a format that is not read, such as BAM. The file's bytes are a document. */
  NOT_READ_AS_SEQUENCES("kept as bytes, not as sequences, so a search for bases may miss"),
  /** The first FASTA or FASTQ identifier that a reader finds twice. Both records are documents. */
  REPEATED_IDENTIFIER("more than one record has this name; rename them to tell their hits apart");

  /** Hears of each omission. A scan may call it on several threads. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Takes the reason, and the name of the file, directory or member. A remark for people may
     * follow the name, as in {@code a.7z (7z)} or {@code a.txt and 2 other files}.
     */
    void omitted(Omission reason, String name);

    /** Hears of a file that is read as FASTA or FASTQ, whose headers are not searched. */
    default void readAsSequences(String name) {}
  }

  private final String explanation;

  Omission(String explanation) {
    this.explanation = explanation;
  }

  /** Returns a line for people: the name, what became of it, and any way out. */
  public String describe(String name) {
    return name + ": " + explanation;
  }
}
