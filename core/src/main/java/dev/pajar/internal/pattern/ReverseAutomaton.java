package dev.pajar.internal.pattern;

import dev.pajar.internal.pattern.Expression.Alternation;
import dev.pajar.internal.pattern.Expression.Concatenation;
import dev.pajar.internal.pattern.Expression.Repetition;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a pattern from right to left, a byte at a time, as backward search spells it. It is
 * Thompson's automaton, made deterministic as far as it is walked. For one thread.
 *
 * <p>It only has to accept a part of every match. So it takes anchors to hold everywhere, and for a
 * class that is not listed it accepts at the first byte beyond ASCII.
 */
public final class ReverseAutomaton {
  private static final int MAX_LEAVES = 1024;
  private static final int MAX_BRANCHES = 64;
  private static final int MAX_STARTS = 8;
  private static final int ACCEPT = 0;

  /** Goes to {@code next} on one of some bytes. Without bytes, it goes to all of those at once. */
  private record Node(@Nullable BitSet bytes, IntList next) {}

  private final List<Node> nodes = new ArrayList<>(List.of(new Node(null, IntList.of())));
  private final Map<BitSet, State> states = new HashMap<>();

  private ReverseAutomaton() {}

  /**
   * Returns, for each alternative of the patterns, some states. From any one of them, the automaton
   * accepts a part of every match of that alternative. It returns null if the patterns are large,
   * or allow errors, or may match without a byte.
   */
  public static @Nullable List<List<State>> of(PatternSet patterns) {
    if (patterns.options().errors() > 0
        || patterns.selectsWithoutMatch()
        || patterns.strands() > MAX_BRANCHES) {
      return null;
    }
    List<Expression> branches = new ArrayList<>();
    for (int strand = 0; strand < patterns.strands(); strand++) {
      if (patterns.strand(strand).length > MAX_LEAVES) {
        return null;
      }
      addBranches(patterns.expression(strand), branches);
    }
    ReverseAutomaton automaton = new ReverseAutomaton();
    List<List<State>> starts = new ArrayList<>();
    for (Expression branch : branches) {
      List<State> own =
          branches.size() > MAX_BRANCHES || branch.size() > MAX_LEAVES
              ? List.of()
              : automaton.startsOf(branch);
      if (own.isEmpty()) {
        return null;
      }
      starts.add(own);
    }
    return starts;
  }

  private static void addBranches(Expression expression, List<Expression> into) {
    List<Expression> factors = new ArrayList<>();
    addFactors(expression, factors);
    if (factors.size() == 1 && factors.get(0) instanceof Alternation any) {
      for (Expression part : any.parts()) {
        addBranches(part, into);
      }
    } else {
      into.add(new Concatenation(factors));
    }
  }

  private static void addFactors(Expression expression, List<Expression> into) {
    if (expression instanceof Concatenation all) {
      for (Expression part : all.parts()) {
        addFactors(part, into);
      }
    } else if (!(expression instanceof Anchor)) {
      into.add(expression);
    }
  }

  /**
   * Starts after each factor that must take a byte, unless a narrow class follows, which would do
   * better.
   */
  private List<State> startsOf(Expression branch) {
    List<Expression> factors = ((Concatenation) branch).parts();
    List<State> starts = new ArrayList<>();
    int before = ACCEPT;
    for (int i = 0; i < factors.size(); i++) {
      Expression factor = factors.get(i);
      boolean isOutdone =
          i + 1 < factors.size()
              && factors.get(i + 1) instanceof CharacterClass next
              && next.isFew();
      // The copies after those that are required would add branches, and rule out nothing.
      Expression required =
          factor instanceof Repetition repeated
              ? new Repetition(repeated.body(), repeated.min(), repeated.min())
              : factor;
      if (!isOutdone && !stateOf(add(required, ACCEPT)).accepts()) {
        starts.add(stateOf(add(required, before)));
      }
      before = add(factor, before);
    }
    return starts.subList(Math.max(0, starts.size() - MAX_STARTS), starts.size());
  }

  /** Adds the nodes of an expression that leads to a node, and returns the one that enters it. */
  private int add(Expression expression, int next) {
    if (expression instanceof CharacterClass characters) {
      return addClass(characters, next);
    }
    if (expression instanceof Repetition repeated) {
      return addRepetition(repeated, next);
    }
    if (expression instanceof Alternation any) {
      IntList entries = new IntArrayList();
      for (Expression part : any.parts()) {
        entries.add(add(part, next));
      }
      return addNode(null, entries);
    }
    int entry = next;
    if (expression instanceof Concatenation all) {
      for (Expression part : all.parts()) {
        entry = add(part, entry);
      }
    }
    return entry;
  }

  private int addRepetition(Repetition repeated, int next) {
    int entry = next;
    if (repeated.max() == Repetition.ENDLESS) {
      IntList choices = IntArrayList.of(next);
      entry = addNode(null, choices);
      int body = add(repeated.body(), entry);
      choices.add(body);
      entry = repeated.min() == 0 ? entry : body;
    } else {
      for (int copy = repeated.min(); copy < repeated.max(); copy++) {
        entry = addNode(null, IntList.of(next, add(repeated.body(), entry)));
      }
    }
    for (int copy = repeated.max() == Repetition.ENDLESS ? 1 : 0; copy < repeated.min(); copy++) {
      entry = add(repeated.body(), entry);
    }
    return entry;
  }

  private int addClass(CharacterClass characters, int next) {
    BitSet single = new BitSet();
    IntList entries = IntArrayList.of(addNode(single, IntList.of(next)));
    if (!characters.isListed()) {
      for (int ascii = 0; ascii < 0x80; ascii++) {
        single.set(ascii, characters.contains(ascii));
      }
      entries.add(addNode(range(0x80, 0xFF), IntList.of(ACCEPT)));
      return addNode(null, entries);
    }
    for (byte[] spelling : characters.spellings()) {
      if (spelling.length == 1) {
        single.set(spelling[0] & 0xFF);
      } else {
        int entry = next;
        for (byte value : spelling) {
          entry = addNode(range(value & 0xFF, value & 0xFF), IntList.of(entry));
        }
        entries.add(entry);
      }
    }
    return addNode(null, entries);
  }

  private static BitSet range(int first, int last) {
    BitSet bytes = new BitSet();
    bytes.set(first, last + 1);
    return bytes;
  }

  private int addNode(@Nullable BitSet bytes, IntList next) {
    nodes.add(new Node(bytes, next));
    return nodes.size() - 1;
  }

  private State stateOf(int node) {
    return stateOf(IntArrayList.of(node));
  }

  /** Returns the state of all the nodes that some reach without a byte. It empties the list. */
  private State stateOf(IntArrayList pending) {
    BitSet reached = new BitSet();
    while (!pending.isEmpty()) {
      int node = pending.popInt();
      if (!reached.get(node) && nodes.get(node).bytes == null) {
        pending.addAll(nodes.get(node).next);
      }
      reached.set(node);
    }
    State known = states.get(reached);
    if (known == null) {
      known = new State(reached);
      states.put(reached, known);
    }
    return known;
  }

  /** Where the automaton is after some bytes. */
  public final class State {
    private final BitSet members;
    private final BitSet bytes = new BitSet();
    private final Int2ObjectMap<State> following = new Int2ObjectOpenHashMap<>(2);

    private State(BitSet members) {
      this.members = members;
      for (int node = members.nextSetBit(0); node >= 0; node = members.nextSetBit(node + 1)) {
        BitSet own = nodes.get(node).bytes;
        if (own != null) {
          bytes.or(own);
        }
      }
    }

    public boolean accepts() {
      return members.get(ACCEPT);
    }

    /**
     * Returns the unsigned bytes that may come before those read. The caller must not change them.
     */
    public BitSet bytes() {
      return bytes;
    }

    /** Returns the state after one of those bytes. */
    public State after(int value) {
      State known = following.get(value);
      if (known == null) {
        IntArrayList targets = new IntArrayList();
        for (int node = members.nextSetBit(0); node >= 0; node = members.nextSetBit(node + 1)) {
          BitSet own = nodes.get(node).bytes;
          if (own != null && own.get(value)) {
            targets.addAll(nodes.get(node).next);
          }
        }
        known = stateOf(targets);
        following.put(value, known);
      }
      return known;
    }
  }
}
