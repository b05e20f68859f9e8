package org.ihdde.translator;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ihdde.translator.c.ProgramWriter;
import org.ihdde.translator.program.ClassPath;
import org.ihdde.translator.program.Program;
import org.ihdde.translator.program.Refusal;

/** Writes a program's C source into a folder. Including {@code machine.c} compiles all of it. */
public final class Translator {
  private static final List<String> MACHINE =
      List.of("arithmetic.h", "machine.h", "heap.c", "machine.c", "natives.c");

  private Translator() {}

  /**
   * Translates all that a class reaches.
   *
   * @param entry a class whose static methods C may call as {@code Class_method}, unless they are
   *     private. Its native methods, like all others, are C functions that are named in that way
   * @param omitted matches each {@code package/Class.method} to leave out, so that the inherited
   *     one runs in its place
   * @throws Refusal naming everything that cannot be translated; nothing is written then
   */
  public static void translate(List<Path> classPath, String entry, Pattern omitted, Path folder)
      throws IOException {
    String source;
    try (ClassPath classes = new ClassPath(classPath, omitted)) {
      source = ProgramWriter.write(Program.reachedFrom(entry.replace('.', '/'), classes));
    }
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("program.c"), source);
    for (String name : MACHINE) {
      try (InputStream in = Translator.class.getResourceAsStream("machine/" + name)) {
        Files.write(folder.resolve(name), Objects.requireNonNull(in, name).readAllBytes());
      }
    }
  }

  /** Takes the arguments of {@link #translate} in their order. */
  public static void main(String[] arguments) throws IOException {
    List<Path> classPath = Stream.of(arguments[0].split(File.pathSeparator)).map(Path::of).toList();
    try {
      translate(classPath, arguments[1], Pattern.compile(arguments[2]), Path.of(arguments[3]));
    } catch (Refusal refusal) {
      System.err.println(refusal.getMessage());
      System.exit(1);
    }
  }
}
