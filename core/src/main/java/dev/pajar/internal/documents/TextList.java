package dev.pajar.internal.documents;

import dev.pajar.Text;
import dev.pajar.internal.store.FileText;
import dev.pajar.internal.store.SpoolFile.Region;
import dev.pajar.internal.text.UpperCase;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The texts of a build, in about two bytes each if they follow one another in a spool, as the
 * records of a file do.
 *
 * <p>Such texts form a run, of which only the first is kept as an object. The others are made from
 * their offsets when they are asked for. Any other text is a run of one.
 */
final class TextList {
  /** A reference and a number, in lists with room to grow and in a view's copy of those. */
  private static final int RUN_BYTES = 20;

  /** The objects of a file's text, its time and its path, without the path's two spellings. */
  private static final int FILE_BYTES = 184;

  private static final int REGION_BYTES = 32;

  /** The first text of each run, and its number. */
  private final List<Text> heads;

  private final IntArrayList headNumbers;

  /** Entry i is the sum of the lengths of the spooled texts before text i. */
  private final Offsets spooledBefore;

  private final BitSet sequences;

  /** The last text, if it is spooled. */
  private @Nullable Region last;

  private int size;
  private long runBytes;

  TextList() {
    heads = new ArrayList<>();
    headNumbers = new IntArrayList();
    spooledBefore = new Offsets();
    spooledBefore.add(0);
    sequences = new BitSet();
  }

  private TextList(TextList original) {
    heads = new ArrayList<>(original.heads);
    headNumbers = original.headNumbers.clone();
    spooledBefore = new Offsets(original.spooledBefore);
    sequences = (BitSet) original.sequences.clone();
  }

  void add(Text text, boolean isSequence) {
    Region region = text instanceof Region spooled ? spooled : null;
    if (region == null || last == null || !region.follows(last)) {
      heads.add(text);
      headNumbers.add(size);
      runBytes += RUN_BYTES + objectBytes(text);
    }
    last = region;
    spooledBefore.add(spooledBefore.get(size) + (region == null ? 0 : region.length()));
    if (isSequence) {
      sequences.set(size);
    }
    size++;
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
    return runBytes + spooledBefore.heapBytes() + 2L * sequences.size() / Byte.SIZE;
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
    Text text = heads.get(run);
    if (number > first) {
      Region head = (Region) text;
      long before = spooledBefore.get(number);
      long start = head.start() + before - spooledBefore.get(first);
      text = head.spool().text(start, spooledBefore.get(number + 1) - before);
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
