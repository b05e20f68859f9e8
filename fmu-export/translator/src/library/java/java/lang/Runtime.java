package java.lang;

public final class Runtime {
  private Runtime() {}

  public static Runtime getRuntime() {
    return new Runtime();
  }

  public native long maxMemory();
}
