package dev.pajar.input.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.input.InputFormat;
import dev.pajar.input.Omission;
import dev.pajar.input.SystemNames;
import dev.pajar.input.internal.Watch.Watched;
import dev.pajar.internal.concurrent.Workers;
import dev.pajar.internal.documents.Globs;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The documents of one stream, in order and in constant memory. A stream is unpacked for as long as
 * it is a compression or an archive, then decoded to UTF-8, then divided into records.
 *
 * <p>Every failure is a {@link java.nio.file.FileSystemException} that names the stream in which it
 * began.
 */
public final class Documents implements Closeable {
  /** A good size for the buffer of the constructor. Most source files fit. */
  public static final int BUFFER_BYTES = 1 << 15;

  /** A jar in a war in a zip in a tar.gz has five. */
  static final int MAX_LAYERS = 16;

  /** What a document is. */
  public enum Kind {
    /** The input itself, byte for byte. */
    UNCHANGED,
    /** The whole of a stream that was unpacked or decoded. */
    DECODED,
    RECORD,
    /** A record that has been put in upper case, and matches either. */
    SEQUENCE
  }

  /**
   * A document, whose bytes last until the next is asked for.
   *
   * @param file the name of the file or member that it is, or is a record of
   */
  public record Part(String name, String file, Kind kind, InputStream bytes) {
    /** Returns whether it is a FASTA or FASTQ record, which is named by its identifier. */
    public boolean isIdentified(Reading reading) {
      return (kind == Kind.SEQUENCE || kind == Kind.RECORD)
          && reading.format() != InputFormat.LINES;
    }
  }

  private enum Holds {
    MEMBERS,
    LINES,
    SEQUENCES
  }

  /** A stream that is being divided. {@code included} is whether the globs want all of it. */
  private static final class Layer {
    final String name;
    final Lookahead in;
    final Unpacker.Members members;
    final Holds holds;
    final boolean included;
    @Nullable Watched onlyMember;
    @Nullable Watched lastMember;
    long directories;

    Layer(String name, Lookahead in, Unpacker.Members members, Holds holds, boolean included) {
      this.name = name;
      this.in = in;
      this.members = members;
      this.holds = holds;
      this.included = included;
    }
  }

  private final String input;
  private final boolean isFile;
  private final Reading reading;
  private final Lookahead root;
  private final Deque<Layer> layers = new ArrayDeque<>(4);

  private final Watch watch;
  private final byte[][] buffers = new byte[MAX_LAYERS + 1][];
  private boolean started;

  /** The archive whose latest member could not be read from it. */
  private @Nullable Layer resumedAt;

  private String lastVersionControl = "";

  /**
   * Starts on a stream, which it does not close. Unless it is a file, the globs apply only to its
   * members. The buffer is this object's until it is closed.
   */
  public Documents(String name, InputStream in, boolean isFile, Reading reading, byte[] buffer) {
    this.input = name;
    this.isFile = isFile;
    this.reading = reading;
    this.watch = new Watch(name);
    this.root = new Lookahead(watch.over(name, in, 0), buffer);
  }

  /** Returns the next document, or null from the end on. */
  public @Nullable Part next() throws IOException {
    Part part = null;
    if (!started) {
      started = true;
      part = open(input, root, isFile && reading.globs().includes(input));
    }
    while (part == null && !layers.isEmpty()) {
      Layer layer = layers.element();
      try {
        part = advance(layer);
      } catch (IOException e) {
        throw watch.failed(layer.name, e);
      }
    }
    return part;
  }

  /**
   * Leaves the stream in which a failure began, so that {@link #next} goes on with the archive
   * around it, if there is one. It throws a failure that began in none of these streams.
   *
   * @return whether the failure is news. A tar that is cut fails in a member, and then again
   *     itself.
   */
  boolean resumeAfter(IOException failure) throws IOException {
    String origin = watch.origin(failure);
    if (origin == null) {
      throw failure;
    }
    boolean isEcho =
        resumedAt != null && resumedAt.equals(layers.peek()) && resumedAt.name.equals(origin);
    // Each member of an archive that holds itself would reach the limit anew.
    int ruined = layers.size() > MAX_LAYERS ? 0 : origin.length();
    while (!layers.isEmpty() && layers.element().name.length() >= ruined) {
      layers.pop().members.close();
    }
    watch.forgetFailure();
    Layer around = layers.peek();
    resumedAt =
        around != null && around.lastMember != null && around.lastMember.isBroken() ? around : null;
    return !isEcho;
  }

  @Override
  public void close() throws IOException {
    if (!layers.isEmpty()) {
      try {
        layers.pop().members.close();
      } finally {
        close();
      }
    }
  }

  private @Nullable Part advance(Layer layer) throws IOException {
    // A reader that leaves a compressed document early does not want the rest decompressed.
    boolean abandoned = layer.onlyMember != null && !layer.onlyMember.ended();
    Unpacker.Member member = abandoned ? null : layer.members.next();
    if (layer.holds == Holds.MEMBERS && isInArchive(layer)) {
      long directories = layer.members.directories();
      watch.chargeNested(directories - layer.directories + (member == null ? 0 : 1));
      layer.directories = directories;
    }
    if (member == null) {
      Omission irregularity = abandoned ? null : layer.members.irregularity();
      if (irregularity != null) {
        reading.omissions().omitted(irregularity, layer.name);
      }
      layers.pop().members.close();
      if (!abandoned && !layers.isEmpty()) {
        // The checksum of a tar.gz comes after the end of the tar.
        layer.in.transferTo(OutputStream.nullOutputStream());
      }
      return null;
    }
    if (layer.holds == Holds.MEMBERS) {
      return member(layer, member);
    }
    boolean isLine = layer.holds == Holds.LINES;
    String name = isLine ? layer.name + ":" + member.name() : member.name();
    InputStream bytes = Objects.requireNonNull(member.bytes());
    Kind kind = isLine || reading.keepCase() ? Kind.RECORD : Kind.SEQUENCE;
    return new Part(name, layer.name, kind, watch.over(layer.name, bytes, Watch.UNCOUNTED));
  }

  /** A compression keeps the name of its stream, and only an archive adds to it. */
  private boolean isInArchive(Layer layer) {
    return layer.name.length() > input.length();
  }

  private @Nullable Part member(Layer layer, Unpacker.Member member) throws IOException {
    int depth = layers.size();
    resumedAt = null;
    watch.chargeMember(depth);
    String name = layer.name;
    boolean included = layer.included;
    if (!member.name().isEmpty()) {
      String path = SystemNames.documentName(member.name());
      name += Globs.MEMBER_SEPARATOR + path;
      if (isLeftOut(name, name.length() - path.length())) {
        return null;
      }
      if (!included && !reading.opens(name)) {
        return leaveOut(Omission.GLOB, name);
      }
      included |= reading.globs().includes(name);
    }
    if (member.firstName() != null) {
      return leaveOut(Omission.HARD_LINK, name + " (a hard link to " + member.firstName() + ")");
    }
    if (member.bytes() == null) {
      return leaveOut(Omission.SPECIAL_MEMBER, name);
    }
    watch.admitHoles(depth, member.holes());
    Watched bytes = watch.over(name, member.bytes(), depth);
    layer.lastMember = bytes;
    layer.onlyMember = member.name().isEmpty() ? bytes : null;
    if (buffers[depth] == null) {
      buffers[depth] = new byte[BUFFER_BYTES];
    }
    return open(name, new Lookahead(bytes, buffers[depth]), included);
  }

  /** Tries a member and each directory above it, from where its path starts in its name. */
  private boolean isLeftOut(String name, int from) {
    for (int start = from; start <= name.length(); ) {
      int slash = name.indexOf('/', start);
      String path = slash < 0 ? name : name.substring(0, slash);
      String last = path.substring(start);
      if (!last.equals(".") && reading.globs().excludes(path, slash >= 0)) {
        reading.omissions().omitted(Omission.GLOB, name);
        return true;
      }
      if (slash >= 0 && Walk.VERSION_CONTROL.contains(last)) {
        if (!path.equals(lastVersionControl)) {
          reading.omissions().omitted(Omission.ARCHIVED_VERSION_CONTROL, path);
        }
        lastVersionControl = path;
        return true;
      }
      start = path.length() + 1;
    }
    return false;
  }

  /** Returns a stream as a document, or else null, having made it a layer or left it out. */
  private @Nullable Part open(String name, Lookahead in, boolean included) throws IOException {
    try {
      boolean gzip = !reading.isRaw() && Gzip.recognises(in);
      byte[] head = gzip || reading.isRaw() ? new byte[0] : Detection.head(in);
      Unpacker.Members members = gzip ? new Gzip(in) : unpack(name, head, in);
      if (members != null) {
        layers.push(new Layer(name, in, members, Holds.MEMBERS, included));
        if (layers.size() > MAX_LAYERS) {
          throw new IOException(
              "is inside "
                  + MAX_LAYERS
                  + " archives and compressions, which is the limit; unpack the outer ones first");
        }
        return null;
      }
      if (!included && (isFile || !name.equals(input))) {
        return leaveOut(Omission.GLOB, name);
      }
      if (in != root && Detection.startsAsIndex(in)) {
        return leaveOut(Omission.PACKED_INDEX, name);
      }
      String format = Signatures.formatOf(name, head);
      if (format != null) {
        reading.omissions().omitted(Omission.NOT_UNPACKED, name + " (" + format + ")");
      }
      return reading.isRaw() ? new Part(name, name, Kind.UNCHANGED, in) : decode(name, in);
    } catch (IOException e) {
      if (isFile && name.equals(input) && !reading.opens(name)) {
        // It was opened only in case it is an archive, and shows no sign of being one.
        Workers.checkInterrupt();
        return leaveOut(Omission.GLOB, name);
      }
      throw watch.failed(name, e);
    }
  }

  private Unpacker.@Nullable Members unpack(String name, byte[] head, Lookahead in)
      throws IOException {
    Unpacker unpacker = Detection.unpackerOf(name, head, reading);
    return unpacker == null ? null : unpacker.open(in);
  }

  private @Nullable Part decode(String name, Lookahead bytes) throws IOException {
    Charset charset = Transcoder.takeMark(bytes, reading.encoding());
    Lookahead text = bytes;
    if (!charset.equals(UTF_8)) {
      InputStream decoded = watch.over(name, new Transcoder(bytes, charset), Watch.UNCOUNTED);
      text = new Lookahead(decoded, new byte[BUFFER_BYTES / 4]);
    }
    Unpacker records = reading.records();
    InputFormat format = reading.format();
    if (records == null && format == InputFormat.AUTO) {
      format = SequenceSniffer.formatOf(name, text);
      String remark = format == InputFormat.RAW ? UnreadSequences.remark(name, text) : null;
      if (remark != null) {
        reading.omissions().omitted(Omission.NOT_READ_AS_SEQUENCES, name + " (" + remark + ")");
      }
    }
    if (format == InputFormat.RAW) {
      return new Part(name, name, text == root ? Kind.UNCHANGED : Kind.DECODED, text);
    }
    text.skipNBytes(Transcoder.utf8MarkBytes(text));
    if (records != null || format == InputFormat.LINES) {
      Unpacker.Members lines = records == null ? new LineRecords(text) : records.open(text);
      layers.push(new Layer(name, text, lines, Holds.LINES, true));
    } else {
      reading.omissions().readAsSequences(name);
      Unpacker.Members sequences =
          new SequenceRecords(text, name, format == InputFormat.FASTQ, reading.keepCase());
      layers.push(new Layer(name, text, sequences, Holds.SEQUENCES, true));
    }
    return null;
  }

  private @Nullable Part leaveOut(Omission reason, String name) {
    reading.omissions().omitted(reason, name);
    return null;
  }
}
