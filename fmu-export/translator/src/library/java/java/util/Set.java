package java.util;

public interface Set<E> extends Collection<E> {
  static <E> Set<E> copyOf(Collection<? extends E> items) {
    return Collections.unmodifiableSet(new LinkedHashSet<>(List.copyOf(items)));
  }

  static <E> Set<E> of() {
    return copyOf(List.of());
  }

  static <E> Set<E> of(E item) {
    return copyOf(List.of(item));
  }
}
