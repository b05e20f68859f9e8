package java.util;

public class LinkedHashSet<E> extends HashSet<E> {
  public LinkedHashSet() {}

  public LinkedHashSet(Collection<? extends E> items) {
    super(items);
  }
}
