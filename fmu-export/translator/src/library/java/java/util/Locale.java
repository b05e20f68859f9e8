package java.util;

import java.io.Serializable;

public final class Locale implements Serializable {
  public static final Locale ROOT = new Locale();

  private Locale() {}
}
