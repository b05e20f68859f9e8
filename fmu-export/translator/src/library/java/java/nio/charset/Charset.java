package java.nio.charset;

/** Its only instance is UTF-8. */
public final class Charset {
  Charset() {}

  @Override
  public String toString() {
    return "UTF-8";
  }
}
