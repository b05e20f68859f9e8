package org.ihdde.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Words a failure of the file system for users; the JDK's messages are often a path alone. */
public final class FileErrors {
  private FileErrors() {}

  /** Returns an exception that says why a file cannot be read. */
  public static IOException cannotRead(Path file, IOException cause) {
    return new IOException("cannot read " + file + ": " + reason(cause, "no such file"), cause);
  }

  /** Returns an exception that says why a file cannot be written. */
  public static IOException cannotWrite(Path file, IOException cause) {
    return new IOException(
        "cannot write " + file + ": " + reason(cause, "its folder does not exist"), cause);
  }

  private static String reason(IOException cause, String ifMissing) {
    if (cause instanceof NoSuchFileException) {
      return ifMissing;
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
