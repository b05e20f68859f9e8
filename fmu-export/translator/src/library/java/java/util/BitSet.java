package java.util;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

public final class BitSet implements Cloneable, Serializable {
  private long[] words;

  public BitSet() {
    this(64);
  }

  public BitSet(int bits) {
    words = new long[bits < 0 ? bits : bits / 64 + 1];
  }

  public static BitSet valueOf(byte[] bytes) {
    BitSet set = new BitSet(8 * bytes.length);
    for (int i = 0; i < bytes.length; i++) {
      set.words[i / 8] |= (bytes[i] & 0xffL) << (8 * i);
    }
    return set;
  }

  public byte[] toByteArray() {
    byte[] bytes = new byte[(length() + 7) / 8];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (words[i / 8] >> (8 * i));
    }
    return bytes;
  }

  private long word(int index) {
    return index < words.length ? words[index] : 0;
  }

  private static int wordOf(int bit) {
    if (bit < 0) {
      throw new IndexOutOfBoundsException();
    }
    return bit >> 6;
  }

  private void reserve(int count) {
    if (count > words.length) {
      words = Arrays.copyOf(words, Math.max(count, 2 * words.length));
    }
  }

  public boolean get(int bit) {
    return (word(wordOf(bit)) & 1L << bit) != 0;
  }

  public void set(int bit) {
    reserve(wordOf(bit) + 1);
    words[bit >> 6] |= 1L << bit;
  }

  public void set(int bit, boolean value) {
    if (value) {
      set(bit);
    } else {
      clear(bit);
    }
  }

  public void set(int from, int to) {
    for (int bit = Objects.checkFromToIndex(from, to, Integer.MAX_VALUE); bit < to; bit++) {
      set(bit);
    }
  }

  public void clear(int bit) {
    if (get(bit)) {
      words[bit >> 6] ^= 1L << bit;
    }
  }

  public void clear(int from, int to) {
    for (int bit = Objects.checkFromToIndex(from, to, Integer.MAX_VALUE); bit < to; bit++) {
      clear(bit);
    }
  }

  public void clear() {
    Arrays.fill(words, 0);
  }

  public void or(BitSet other) {
    reserve((other.length() + 63) / 64);
    for (int i = 0; i < words.length; i++) {
      words[i] |= other.word(i);
    }
  }

  public void and(BitSet other) {
    for (int i = 0; i < words.length; i++) {
      words[i] &= other.word(i);
    }
  }

  public void andNot(BitSet other) {
    for (int i = 0; i < words.length; i++) {
      words[i] &= ~other.word(i);
    }
  }

  public boolean intersects(BitSet other) {
    for (int i = 0; i < words.length; i++) {
      if ((words[i] & other.word(i)) != 0) {
        return true;
      }
    }
    return false;
  }

  public int nextSetBit(int from) {
    long mask = -1L << from;
    for (int i = wordOf(from); i < words.length; i++) {
      if ((words[i] & mask) != 0) {
        return 64 * i + Long.numberOfTrailingZeros(words[i] & mask);
      }
      mask = -1;
    }
    return -1;
  }

  public int nextClearBit(int from) {
    int bit = from;
    while (get(bit)) {
      bit++;
    }
    return bit;
  }

  public int length() {
    int last = words.length - 1;
    while (last > 0 && words[last] == 0) {
      last--;
    }
    return 64 * (last + 1) - Long.numberOfLeadingZeros(words[last]);
  }

  public boolean isEmpty() {
    return nextSetBit(0) < 0;
  }

  public int cardinality() {
    int count = 0;
    for (long word : words) {
      count += Long.bitCount(word);
    }
    return count;
  }

  public IntStream stream() {
    return IntStream.range(0, length()).filter(this::get);
  }

  @Override
  public Object clone() {
    BitSet copy = new BitSet();
    copy.or(this);
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BitSet that && Arrays.equals(toByteArray(), that.toByteArray());
  }

  @Override
  public int hashCode() {
    long hash = 1234;
    for (int i = 0; i < words.length; i++) {
      hash ^= words[i] * (i + 1);
    }
    return Long.hashCode(hash);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    for (int bit = nextSetBit(0); bit >= 0; bit = nextSetBit(bit + 1)) {
      text.add(Integer.toString(bit));
    }
    return text.toString();
  }
}
