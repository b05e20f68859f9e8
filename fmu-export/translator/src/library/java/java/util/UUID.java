package java.util;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

public final class UUID implements Serializable {
  private final long high;
  private final long low;

  public UUID(long high, long low) {
    this.high = high;
    this.low = low;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UUID that && that.high == high && that.low == low;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(high ^ low);
  }

  @Override
  public String toString() {
    return String.join(
        "-", hex(high >> 32, 8), hex(high >> 16, 4), hex(high, 4), hex(low >> 48, 4), hex(low, 12));
  }

  private static String hex(long value, int digits) {
    return Long.toHexString(value | Long.MIN_VALUE).substring(16 - digits);
  }
}
