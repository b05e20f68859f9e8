package org.ihdde.translator.subjects;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.function.*;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Receivers and arguments for the methods of the class library, which finds each by its type. Items
 * of collections are small integers.
 */
@SuppressWarnings("NonApiType") // The exact type is the key.
public final class Samples {
  private final Dice dice;
  private final boolean wide;

  private final ByteArrayOutputStream written = new ByteArrayOutputStream();

  /** Arithmetic takes numbers of any size; the rest takes indices. */
  Samples(Dice dice, boolean wide) {
    this.dice = dice;
    this.wide = wide;
  }

  int anInt() {
    return wide ? dice.anInt() : dice.below(10) - 1;
  }

  long aLong() {
    return dice.aLong();
  }

  /** Outside arithmetic, only numbers that every JDK prints in their shortest form. */
  double aDouble() {
    return wide
        ? dice.aDouble()
        : new double[] {0.0, -0.0, Double.NaN, -2.5, 1e10, 0.001}[dice.below(6)];
  }

  float aFloat() {
    return (float) aDouble();
  }

  boolean aBoolean() {
    return dice.below(2) == 0;
  }

  byte aByte() {
    return (byte)
        new int[] {0, 0, 2, 0x41, 0x80, 0x9f, 0xa0, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xf0, 0xf4, 0xff}
            [dice.below(15)];
  }

  short aShort() {
    return (short) dice.anInt();
  }

  char aChar() {
    return "aab\0\2é€😀".charAt(dice.below(9));
  }

  Object anObject() {
    return dice.below(9);
  }

  Integer boxedInt() {
    return dice.anInt();
  }

  Long boxedLong() {
    return aLong();
  }

  Double boxedDouble() {
    return aDouble();
  }

  Float boxedFloat() {
    return aFloat();
  }

  Boolean boxedBoolean() {
    return aBoolean();
  }

  Character boxedChar() {
    return aChar();
  }

  int[] ints() {
    return IntStream.range(0, dice.below(12)).map(i -> dice.below(9)).toArray();
  }

  double[] doubles() {
    return intStream().mapToDouble(i -> aDouble()).toArray();
  }

  Object[] objects() {
    return list().toArray();
  }

  long[] longs() {
    long[] items = new long[dice.below(12)];
    IntStream.range(0, items.length).forEach(i -> items[i] = aLong());
    return items;
  }

  byte[] bytes() {
    byte[] items = new byte[dice.below(14)];
    IntStream.range(0, items.length).forEach(i -> items[i] = aByte());
    return items;
  }

  boolean[] booleans() {
    return new boolean[] {aBoolean(), aBoolean()};
  }

  char[] chars() {
    return string().toCharArray();
  }

  StringBuilder builder() {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, dice.below(3) * dice.below(5)).forEach(i -> text.append(aChar()));
    return text;
  }

  String string() {
    return builder().toString();
  }

  CharSequence sequence() {
    return builder();
  }

  CharSequence[] sequences() {
    return new CharSequence[] {string(), builder()};
  }

  StringJoiner joiner() {
    return aBoolean() ? new StringJoiner(",", "<", ">").add(string()) : new StringJoiner(",");
  }

  Charset charset() {
    return StandardCharsets.UTF_8;
  }

  Throwable failure() {
    return new IllegalStateException(string());
  }

  UUID uuid() {
    return new UUID(aLong(), aLong());
  }

  ArrayList<Integer> arrayList() {
    return new ArrayList<>(stream().toList());
  }

  List<Integer> list() {
    return arrayList();
  }

  Collection<Integer> collection() {
    return list();
  }

  Iterable<String> iterable() {
    return List.of(string(), string());
  }

  Set<Integer> set() {
    return linkedSet();
  }

  LinkedHashSet<Integer> linkedSet() {
    return new LinkedHashSet<>(list());
  }

  TreeSet<Integer> treeSet() {
    return new TreeSet<>(list());
  }

  ArrayDeque<Integer> deque() {
    ArrayDeque<Integer> deque = new ArrayDeque<>(list());
    list().forEach(deque::push);
    return deque;
  }

  PriorityQueue<Integer> heap() {
    PriorityQueue<Integer> heap = new PriorityQueue<>(comparator());
    heap.addAll(list());
    return heap;
  }

  LinkedHashMap<Integer, Integer> linkedMap() {
    LinkedHashMap<Integer, Integer> map = new LinkedHashMap<>();
    list().forEach(key -> map.put(key, dice.below(9)));
    return map;
  }

  Map<Integer, Integer> map() {
    return linkedMap();
  }

  TreeMap<Integer, Integer> treeMap() {
    return new TreeMap<>(map());
  }

  BitSet bits() {
    BitSet bits = new BitSet();
    list().forEach(bit -> bits.set(bit < 5 ? bit : 16 * bit - 1));
    return bits;
  }

  Optional<Integer> optional() {
    return stream().findFirst();
  }

  OptionalInt optionalInt() {
    return intStream().findFirst();
  }

  OptionalDouble optionalDouble() {
    return doubleStream().max();
  }

  IntStream intStream() {
    return IntStream.of(ints());
  }

  DoubleStream doubleStream() {
    return DoubleStream.of(doubles());
  }

  Stream<Integer> stream() {
    return intStream().boxed();
  }

  ByteBuffer buffer() {
    byte[] bytes = bytes();
    return ByteBuffer.wrap(bytes).position(bytes.length / 4).slice();
  }

  InputStream input() {
    return arrayInput();
  }

  ByteArrayInputStream arrayInput() {
    return new ByteArrayInputStream(bytes());
  }

  DataInputStream dataInput() {
    return new DataInputStream(
        new ByteArrayInputStream(
            ByteBuffer.allocate(18).putInt(dice.below(6) << 16 | 0xc3a9).put(bytes()).array(),
            0,
            dice.below(18)));
  }

  ByteArrayOutputStream arrayOutput() {
    return written;
  }

  DataOutputStream dataOutput() {
    return new DataOutputStream(written);
  }

  CRC32 crc() {
    return new CRC32();
  }

  CRC32C castagnoli() {
    return new CRC32C();
  }

  /** It has ties, which show whether sorting is stable. */
  Comparator<Integer> comparator() {
    return Comparator.comparingInt(item -> item % 3);
  }

  Predicate<Integer> predicate() {
    return intPredicate()::test;
  }

  IntPredicate intPredicate() {
    return item -> item % 3 == 1;
  }

  DoublePredicate doublePredicate() {
    return item -> item > 0;
  }

  Function<Integer, Integer> function() {
    return item -> -item;
  }

  IntFunction<Object[]> intFunction() {
    return Object[]::new;
  }

  BiFunction<Integer, Integer, Integer> biFunction() {
    return (a, b) -> a < b ? null : a - b;
  }

  BinaryOperator<Integer> operator() {
    return (a, b) -> 2 * a - b;
  }

  IntUnaryOperator intOperator() {
    return item -> 7 - item;
  }

  DoubleUnaryOperator doubleOperator() {
    return item -> -item;
  }

  DoubleBinaryOperator doubleBinaryOperator() {
    return (a, b) -> a - b;
  }

  IntToDoubleFunction intToDouble() {
    return item -> item / 2.0;
  }

  ToIntFunction<Integer> toInt() {
    return item -> item % 2;
  }

  ToLongFunction<Integer> toLong() {
    return item -> -item;
  }

  ToDoubleFunction<Integer> toDouble() {
    return item -> item % 4 / 2.0;
  }

  Supplier<RuntimeException> supplier() {
    return () -> new IllegalStateException("supplied");
  }

  DoubleSupplier doubleSupplier() {
    return this::aDouble;
  }

  Consumer<Object> consumer() {
    return Notes::note;
  }

  BiConsumer<Object, Object> biConsumer() {
    return (a, b) -> Notes.note(a + ":" + b);
  }

  IntConsumer intConsumer() {
    return Notes::note;
  }

  DoubleConsumer doubleConsumer() {
    return Notes::note;
  }
}
