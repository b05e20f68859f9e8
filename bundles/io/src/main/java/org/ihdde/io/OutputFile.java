package org.ihdde.io;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written whole or not at all. The bytes go to a draft beside it, which takes its
 * place on {@link #commit()}. Closing without a commit, or the end of the process, deletes the
 * draft. A device or a pipe cannot be replaced, and is written directly.
 *
 * <p>The stream has no buffer. Each exception's message names the file and suits the user.
 */
public final class OutputFile extends OutputStream {
  private static final int MOST_LINKS = 40;

  private final Path name;
  private final FileChannel channel;
  private final @Nullable Draft draft;

  private OutputFile(Path name, FileChannel channel, @Nullable Draft draft) {
    this.name = name;
    this.channel = channel;
    this.draft = draft;
  }

  /** Starts to write a file, and fails now if it could not be written later. */
  public static OutputFile open(Path file) throws IOException {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if (Files.exists(file) && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      if (isStream(file)) {
        return new OutputFile(file, FileChannel.open(file, WRITE, APPEND), null);
      }
      Draft draft = new Draft(followLinks(file));
      return new OutputFile(file, draft.create(), draft);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  /** The names of the standard streams lead to a regular file if the shell has redirected them. */
  private static boolean isStream(Path file) {
    return Files.exists(file)
        && (!Files.isRegularFile(file)
            || file.startsWith("/dev/fd")
            || file.startsWith("/dev/stdout")
            || file.startsWith("/dev/stderr"));
  }

  private static Path followLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
    try {
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(name, e);
    }
  }

  /** Puts what was written in the file's place. */
  public void commit() throws IOException {
    try {
      if (draft != null) {
        channel.force(false);
        channel.close();
        draft.publish();
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(name, e);
    } finally {
      close();
    }
  }

  /** Discards what was written, unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      if (draft != null) {
        draft.discard();
      }
    }
  }

  /** The temporary file, and the shutdown hook that deletes it. */
  private static final class Draft implements Runnable {
    private final Path target;
    private final Path path;
    private final Thread hook = new Thread(this, "ihdde draft");

    Draft(Path target) {
      this.target = target;
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      this.path = target.resolveSibling(".ihdde-" + unique + ".tmp");
    }

    /** Holds the lock so that the hook cannot run before the file exists. */
    synchronized FileChannel create() throws IOException {
      Runtime.getRuntime().addShutdownHook(hook);
      try {
        return FileChannel.open(path, CREATE_NEW, WRITE);
      } catch (IOException e) {
        discard();
        throw e;
      }
    }

    synchronized void publish() throws IOException {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(path, old.readAttributes().permissions());
      }
      Files.move(path, target, ATOMIC_MOVE);
    }

    void discard() {
      run();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException ending) {
        // The process is ending, and the hook finds nothing left to do.
      }
    }

    @Override
    public synchronized void run() {
      path.toFile().delete();
    }
  }
}
