package org.ihdde.translator.program;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Writes {@code +} on strings as calls of a StringBuilder. */
final class Concatenations {
  private static final String BUILDER = "java/lang/StringBuilder";
  private static final Type STRING = Type.getType(String.class);

  /** In a recipe, these stand for the next argument and the next constant. */
  private static final char ARGUMENT = 1;

  private static final char CONSTANT = 2;

  private Concatenations() {}

  static void write(InvokeDynamicInsnNode site, GeneratorAdapter code) {
    Type[] arguments = Type.getArgumentTypes(site.desc);
    StringBuilder text = new StringBuilder();
    int argument = 0;
    int constant = 1;
    begin(code);
    String recipe = (String) site.bsmArgs[0];
    for (int i = 0; i < recipe.length(); i++) {
      if (recipe.charAt(i) == ARGUMENT) {
        append(code, text.toString());
        text.setLength(0);
        code.loadArg(argument);
        append(code, arguments[argument++]);
      } else {
        text.append(recipe.charAt(i) == CONSTANT ? site.bsmArgs[constant++] : recipe.charAt(i));
      }
    }
    append(code, text.toString());
    end(code);
  }

  static void begin(GeneratorAdapter code) {
    code.newInstance(Type.getObjectType(BUILDER));
    code.dup();
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, BUILDER, "<init>", "()V", false);
  }

  static void append(GeneratorAdapter code, String text) {
    if (!text.isEmpty()) {
      code.push(text);
      append(code, STRING);
    }
  }

  /** Appends the value on the stack. */
  static void append(GeneratorAdapter code, Type type) {
    String parameter =
        switch (type.getSort()) {
          case Type.BYTE, Type.SHORT -> "I";
          case Type.ARRAY, Type.OBJECT ->
              type.equals(STRING) ? STRING.getDescriptor() : "Ljava/lang/Object;";
          default -> type.getDescriptor();
        };
    String descriptor = "(" + parameter + ")L" + BUILDER + ";";
    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, BUILDER, "append", descriptor, false);
  }

  static void end(GeneratorAdapter code) {
    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, BUILDER, "toString", "()Ljava/lang/String;", false);
  }
}
