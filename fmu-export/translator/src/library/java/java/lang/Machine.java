package java.lang;

/** What the machine's C code calls, in every program. */
final class Machine {
  private Machine() {}

  static char[] newChars(int length) {
    return new char[length];
  }

  static String newString(char[] chars) {
    return new String(chars, true);
  }

  static Class<?> newClass(int type) {
    return new Class<>(type);
  }

  /** Takes a {@code Fault} of {@code machine.h}. */
  static Throwable newFault(int fault) {
    return switch (fault) {
      case 0 -> new OutOfMemoryError();
      case 1 -> new StackOverflowError();
      case 2 -> new NullPointerException();
      case 3 -> new ArrayIndexOutOfBoundsException();
      case 4 -> new ClassCastException();
      case 5 -> new ArrayStoreException();
      case 6 -> new ArithmeticException();
      default -> new NegativeArraySizeException();
    };
  }
}
