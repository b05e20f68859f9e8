package org.ihdde.model.internal.source;

/** How large a model may be. Past a limit the reader refuses, so that nothing later can hang. */
public final class Limits {
  public static final int TEXT_BYTES = 16 << 20;
  public static final int XMI_BYTES = 128 << 20;

  /** Names, numbers and signs in a text file, or elements in an XMI file. */
  public static final int TOKENS = 1_000_000;

  /** Levels of the model's tree. Recursive code must get by with a thread's default stack. */
  public static final int DEPTH = 300;

  /** Characters in a name, or digits in a number. */
  public static final int WORD_LENGTH = 1000;

  /** Files that import one another in a chain, and parts inside one another. */
  public static final int IMPORT_DEPTH = 100;

  public static final int COMMENTS = 200_000;

  public static final int PROBLEMS = 1000;

  /** A suggestion compares with every name, so only the first problems get one. */
  public static final int SUGGESTIONS = 50;

  public static final String TOO_DEEP =
      "this is nested more than " + DEPTH + " levels deep; split it up with 'let'";

  private Limits() {}

  /** Returns the message for a file of more than the given size. */
  public static String tooLarge(int bytes) {
    return "the file is larger than the limit of " + (bytes >> 20) + " MB";
  }
}
