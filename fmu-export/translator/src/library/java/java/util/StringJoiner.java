package java.util;

import org.jspecify.annotations.Nullable;

public final class StringJoiner {
  private final String separator;
  private final String suffix;
  private final StringBuilder text;
  private boolean empty = true;

  public StringJoiner(CharSequence separator) {
    this(separator, "", "");
  }

  public StringJoiner(CharSequence separator, CharSequence prefix, CharSequence suffix) {
    this.separator = separator.toString();
    this.suffix = suffix.toString();
    text = new StringBuilder(prefix.toString());
  }

  public StringJoiner add(@Nullable CharSequence part) {
    text.append(empty ? "" : separator).append(part);
    empty = false;
    return this;
  }

  public int length() {
    return text.length() + suffix.length();
  }

  @Override
  public String toString() {
    return text + suffix;
  }
}
