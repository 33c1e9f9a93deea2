package dev.pajar.internal.documents;

import dev.pajar.Text;
import dev.pajar.internal.store.FileText;
import dev.pajar.internal.store.SpoolFile.Region;
import dev.pajar.internal.text.UpperCase;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a build, with no object for most of them. They are made when they are asked for.
 *
 * <p>Texts that follow one another in a spool, as the records of a file do, form a run, and take
 * about two bytes each. So do files whose paths are their documents' names, at twelve bytes more.
 * Any other text is a run of one.
 */
final class TextList {
  /** A reference and a number, in lists with room to grow and in a view's copy of those. */
  private static final int RUN_BYTES = 20;

  /** The objects of a file's text, its time and its path, without the path's two spellings. */
  private static final int FILE_BYTES = 184;

  private static final int REGION_BYTES = 32;

  /** The names of the documents, and the stamps of the files in runs. Both only grow. */
  private final Names.Builder names;

  private final IntArrayList stamps;

  /** A run of files, and where the stamp of its first one is. */
  private record FileRun(int firstStamp) {}

  /** The first text of each run, or else a {@link FileRun}; and the number of that text. */
  private final List<Object> heads;

  private final IntArrayList headNumbers;

  /** Entry i is the sum of the lengths of the spooled texts and the files before text i. */
  private final Offsets bytesBefore;

  private final BitSet sequences;

  /** The last text, if it is spooled. */
  private @Nullable Region last;

  private int size;
  private long runBytes;

  TextList(Names.Builder names) {
    this.names = names;
    stamps = new IntArrayList();
    heads = new ArrayList<>();
    headNumbers = new IntArrayList();
    bytesBefore = new Offsets();
    bytesBefore.add(0);
    sequences = new BitSet();
  }

  private TextList(TextList original) {
    names = original.names;
    stamps = original.stamps;
    heads = new ArrayList<>(original.heads);
    headNumbers = original.headNumbers.clone();
    bytesBefore = new Offsets(original.bytesBefore);
    sequences = (BitSet) original.sequences.clone();
  }

  void add(String name, Text text, boolean isSequence) {
    Region region = text instanceof Region spooled ? spooled : null;
    FileText file = text instanceof FileText each && isNamed(each.path(), name) ? each : null;
    if (file != null) {
      if (heads.isEmpty() || !(heads.get(heads.size() - 1) instanceof FileRun)) {
        startRun(new FileRun(stamps.size()), REGION_BYTES);
      }
      file.stamp(stamps);
    } else if (region == null || last == null || !region.follows(last)) {
      startRun(text, objectBytes(text));
    }
    last = region;
    bytesBefore.add(bytesBefore.get(size) + (region == null && file == null ? 0 : text.length()));
    if (isSequence) {
      sequences.set(size);
    }
    size++;
  }

  /** Returns whether a name gives a path back. It does not if the JVM lost bytes of it. */
  private static boolean isNamed(Path path, String name) {
    return path.toString().equals(name)
        && name.chars().allMatch(each -> each < Character.MIN_SURROGATE)
        && path.getFileSystem().equals(FileSystems.getDefault());
  }

  private void startRun(Object head, long bytes) {
    heads.add(head);
    headNumbers.add(size);
    runBytes += RUN_BYTES + bytes;
  }

  int size() {
    return size;
  }

  BitSet sequences() {
    return sequences;
  }

  /** Returns the texts so far, with sequences in upper case. Later additions do not touch it. */
  List<Text> view() {
    return new ListView<>(size, new TextList(this)::get);
  }

  /** Returns about how much of the heap this list and one view of it take. */
  long heapBytes() {
    long stampBytes = (long) stamps.elements().length * Integer.BYTES;
    return runBytes + stampBytes + bytesBefore.heapBytes() + 2L * sequences.size() / Byte.SIZE;
  }

  /** A text of the caller's own is the caller's to count. */
  private static long objectBytes(Text text) {
    if (text instanceof FileText file) {
      return FILE_BYTES + 2L * file.path().toString().length();
    }
    return text instanceof Region ? REGION_BYTES : 0;
  }

  private Text get(int number) {
    int run = runOf(number);
    int first = headNumbers.getInt(run);
    long before = bytesBefore.get(number);
    long length = bytesBefore.get(number + 1) - before;
    Text text;
    if (heads.get(run) instanceof FileRun files) {
      int stamp = files.firstStamp() + (number - first) * FileText.STAMP_INTS;
      text = FileText.restore(Path.of(names.get(number)), length, stamps, stamp);
    } else if (heads.get(run) instanceof Region head) {
      text = head.spool().text(head.start() + before - bytesBefore.get(first), length);
    } else {
      text = (Text) heads.get(run);
    }
    return sequences.get(number) ? new UpperCase(text) : text;
  }

  private int runOf(int number) {
    if (number < heads.size() && headNumbers.getInt(number) == number) {
      return number; // Every run before it is of one text.
    }
    int found = Arrays.binarySearch(headNumbers.elements(), 0, heads.size(), number);
    return found >= 0 ? found : -found - 2;
  }
}
