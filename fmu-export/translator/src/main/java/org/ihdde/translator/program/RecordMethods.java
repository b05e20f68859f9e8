package org.ihdde.translator.program;

import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Writes a record's {@code equals}, {@code hashCode} and {@code toString}. */
final class RecordMethods {
  private static final String OBJECTS = "java/util/Objects";

  private final Type type;
  private final List<Handle> components;
  private final GeneratorAdapter code;

  private RecordMethods(InvokeDynamicInsnNode site, GeneratorAdapter code) {
    type = (Type) site.bsmArgs[0];
    components = Stream.of(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
    this.code = code;
  }

  static void write(InvokeDynamicInsnNode site, ClassNode record, GeneratorAdapter code) {
    RecordMethods writer = new RecordMethods(site, code);
    switch (site.name) {
      case "equals" -> writer.writeEquals();
      case "hashCode" -> writer.writeHashCode();
      default -> writer.writeToString(simpleName(record));
    }
  }

  private static String simpleName(ClassNode record) {
    return record.innerClasses.stream()
        .filter(inner -> inner.name.equals(record.name))
        .map(inner -> inner.innerName)
        .findFirst()
        .orElse(record.name.substring(record.name.lastIndexOf('/') + 1));
  }

  private void writeEquals() {
    Label unequal = new Label();
    code.loadArg(1);
    code.instanceOf(type);
    code.ifZCmp(GeneratorAdapter.EQ, unequal);
    for (Handle component : components) {
      // Boxes compare and hash as a record's components do, NaN and -0.0 included.
      code.valueOf(load(0, component));
      code.valueOf(load(1, component));
      String descriptor = "(Ljava/lang/Object;Ljava/lang/Object;)Z";
      code.visitMethodInsn(Opcodes.INVOKESTATIC, OBJECTS, "equals", descriptor, false);
      code.ifZCmp(GeneratorAdapter.EQ, unequal);
    }
    code.push(true);
    code.returnValue();
    code.mark(unequal);
    code.push(false);
  }

  private void writeHashCode() {
    code.push(0);
    for (Handle component : components) {
      code.push(31);
      code.visitInsn(Opcodes.IMUL);
      code.valueOf(load(0, component));
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC, OBJECTS, "hashCode", "(Ljava/lang/Object;)I", false);
      code.visitInsn(Opcodes.IADD);
    }
  }

  private void writeToString(String name) {
    Concatenations.begin(code);
    Concatenations.append(code, name + "[");
    String separator = "";
    for (Handle component : components) {
      Concatenations.append(code, separator + component.getName() + "=");
      Concatenations.append(code, load(0, component));
      separator = ", ";
    }
    Concatenations.append(code, "]");
    Concatenations.end(code);
  }

  private Type load(int argument, Handle component) {
    Type loaded = Type.getType(component.getDesc());
    code.loadArg(argument);
    code.getField(type, component.getName(), loaded);
    return loaded;
  }
}
