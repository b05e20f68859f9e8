package org.ihdde.translator.subjects;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Checksum;

/** A line of ASCII that tells all that can be seen of some values. */
@SuppressWarnings("ByteBufferBackingArray") // It shows the whole array.
final class Notes {
  interface Action {
    void run() throws Exception;
  }

  private static StringBuilder line = new StringBuilder();

  private Notes() {}

  static void begin() {
    line = new StringBuilder();
  }

  static String end() {
    return line.toString();
  }

  static void note(long value) {
    line.append(value).append(' ');
  }

  static void note(double value) {
    note(Double.doubleToLongBits(value));
  }

  static void note(boolean value) {
    line.append(value).append(' ');
  }

  static void note(Object value) {
    Object contents = contents(value);
    if (value instanceof Double || value instanceof Float) {
      note(((Number) value).doubleValue());
    } else if (value instanceof Set<?> set) {
      // The order of a set is open. Its iterator and its text show it where it is not.
      note((Object) set.stream().map(String::valueOf).sorted().toList());
    } else if (value instanceof Map<?, ?> map) {
      note((Object) map.entrySet());
    } else if (value instanceof Collection<?> items) {
      note((Object) items.iterator());
    } else if (value instanceof Iterator<?> items) {
      line.append('[');
      while (items.hasNext()) {
        note(items.next());
      }
      line.append(']');
    } else if (value instanceof Checksum sum) {
      note(sum.getValue());
    } else if (value instanceof Throwable failure) {
      note((Object) List.of(String.valueOf(failure.getMessage()), failure.getCause() == null));
    } else if (contents != null) {
      note(contents);
    } else if (!(value instanceof OutputStream)) {
      for (char c : String.valueOf(value).toCharArray()) {
        line.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "\\" + (int) c);
      }
      line.append(' ');
    }
  }

  @SuppressWarnings("unchecked")
  private static Object contents(Object value) {
    if (value instanceof Stream<?> stream) {
      return stream.toList();
    } else if (value instanceof IntStream stream) {
      return stream.boxed();
    } else if (value instanceof DoubleStream stream) {
      return stream.boxed();
    } else if (value instanceof Comparator<?> order) {
      return Stream.of(3, 1, 4, 5, 2).sorted((Comparator<Integer>) order);
    } else if (value instanceof ByteBuffer buffer) {
      return List.of(buffer.array(), buffer.position(), buffer.limit());
    } else if (value instanceof ByteArrayOutputStream out) {
      return out.toByteArray();
    } else if (value instanceof InputStream in) {
      try {
        return List.of(in.available(), in.read(), in.readNBytes(20));
      } catch (IOException e) {
        throw new AssertionError(e);
      }
    }
    return items(value);
  }

  private static Object items(Object array) {
    if (array instanceof Object[] items) {
      return new ArrayList<>(Arrays.asList(items));
    } else if (array instanceof int[] items) {
      return IntStream.of(items);
    } else if (array instanceof double[] items) {
      return DoubleStream.of(items);
    } else if (array instanceof long[] items) {
      return IntStream.range(0, items.length).mapToObj(i -> items[i]);
    } else if (array instanceof byte[] items) {
      return IntStream.range(0, items.length).map(i -> items[i]);
    } else if (array instanceof boolean[] items) {
      return IntStream.range(0, items.length).mapToObj(i -> items[i]);
    }
    return array instanceof char[] items ? new String(items) : null;
  }

  /** Notes the class of a failure. Which kind of bad index it is, is open in many methods. */
  static void attempt(Action action) {
    try {
      action.run();
    } catch (IndexOutOfBoundsException e) {
      note("bad index");
    } catch (EOFException | RuntimeException | StackOverflowError e) {
      note(e.getClass().getName());
    } catch (Exception e) {
      note("checked " + e.getClass().getName());
    }
  }
}
