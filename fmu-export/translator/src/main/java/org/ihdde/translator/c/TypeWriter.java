package org.ihdde.translator.c;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ihdde.translator.program.Field;
import org.ihdde.translator.program.Hierarchy;
import org.ihdde.translator.program.Program;
import org.ihdde.translator.program.Refusal;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** Writes a struct for each class, and the table of types that casts and the collector read. */
final class TypeWriter {
  private static final int MOST_TYPES = 0xffff;

  private final Program program;
  private final Names names;
  private final StringBuilder out;
  private final Set<ClassNode> declared = new HashSet<>();

  /** The items of the C array LISTS, in which each list ends with END. */
  private final List<String> lists = new ArrayList<>();

  TypeWriter(Program program, Names names, StringBuilder out) {
    this.program = program;
    this.names = names;
    this.out = out;
  }

  void write() {
    if (program.types.size() >= MOST_TYPES) {
      throw new Refusal("a program may have no more than " + MOST_TYPES + " types");
    }
    out.append("enum {\n");
    program.types.forEach(type -> out.append("  " + names.type(type) + ",\n"));
    out.append("  TYPE_COUNT\n};\n\n");
    program.instantiated.forEach(this::declare);
    program.fields.forEach(field -> declare(field.owner().name));
    out.append("\nstatic const Type TYPES[TYPE_COUNT] = {\n");
    program.types.forEach(type -> out.append("  {" + String.join(", ", describe(type)) + "},\n"));
    out.append("};\n\nstatic const uint16_t LISTS[] = {\n");
    lists.forEach(item -> out.append(item).append(item.equals("END") ? ",\n" : ", "));
    out.append("};\n\n");
  }

  /** A struct begins with that of its superclass, and holds only the fields that are used. */
  private void declare(String type) {
    ClassNode node = program.hierarchy.lineage(type).get(0);
    if (!declared.add(node)) {
      return;
    }
    if (node.superName != null) {
      declare(node.superName);
    }
    String parent = node.superName == null ? "Header" : names.struct(node.superName);
    out.append(names.struct(node.name) + " { " + parent + " parent; ");
    fields(node)
        .forEach(field -> out.append(storage(field.type()) + " " + Names.member(field) + "; "));
    out.append("};\n");
  }

  private List<Field> fields(ClassNode owner) {
    return owner.fields.stream()
        .filter(node -> (node.access & Opcodes.ACC_STATIC) == 0)
        .map(node -> new Field(owner, node))
        .filter(program.fields::contains)
        .toList();
  }

  /** No field is a C character, since a store to one could alias everything. */
  static String storage(Type type) {
    return switch (type.getSort()) {
      case Type.BOOLEAN, Type.BYTE, Type.SHORT -> "int16_t";
      case Type.CHAR -> "uint16_t";
      default -> Slot.of(type).type;
    };
  }

  /** Returns the members of a {@code Type}. */
  private List<String> describe(String type) {
    List<String> references = new ArrayList<>();
    String size = "0";
    if (Hierarchy.isArray(type)) {
      boolean bytes = type.equals("[B") || type.equals("[Z");
      size = bytes ? "1" : "sizeof(" + storage(Type.getType(type.substring(1))) + ")";
    } else if (program.instantiated.contains(type)) {
      size = "sizeof(" + names.struct(type) + ")";
      for (ClassNode owner : program.hierarchy.lineage(type)) {
        fields(owner).stream()
            .filter(Field::holdsReference)
            .map(field -> "offsetof(" + names.struct(owner.name) + ", " + Names.member(field) + ")")
            .forEach(references::add);
      }
    }
    List<String> supertypes =
        program.hierarchy.supertypes(type).stream()
            .filter(program.types::contains)
            .map(names::type)
            .toList();
    return List.of(
        Literals.of(type.replace('/', '.')),
        size,
        list(supertypes),
        list(references),
        Hierarchy.elementOf(type).map(names::type).orElse("END"),
        Boolean.toString(Hierarchy.isArray(type)));
  }

  private String list(List<String> items) {
    int start = lists.size();
    lists.addAll(items);
    lists.add("END");
    return Integer.toString(start);
  }
}
