package org.ihdde.translator.c;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.ihdde.translator.program.Field;
import org.ihdde.translator.program.Hierarchy;
import org.ihdde.translator.program.Method;
import org.ihdde.translator.program.Program;
import org.ihdde.translator.program.Refusal;
import org.ihdde.translator.program.VirtualCall;

/** Gives each part of a program a C identifier of its own, as near to its Java name as it can. */
final class Names {
  private final Map<Object, String> given = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> strings = new HashMap<>();

  /** Hand-written C uses the names of entries and native methods, so those get no number. */
  Names(Program program) {
    for (Method method : program.methods) {
      if ((method.isNative() || program.entries.contains(method))
          && !function(method).equals(plain(method))) {
        throw new Refusal(method + " needs the name " + plain(method) + " in C, which is taken");
      }
    }
    program.strings.forEach(text -> strings.put(text, strings.size()));
  }

  String function(Method method) {
    return unique(method, plain(method));
  }

  String dispatcher(VirtualCall call) {
    return unique(
        call, "call_" + simple(call.receiver()) + "_" + identifier(call.declared().node().name));
  }

  /** Returns the constant that numbers a type. */
  String type(String type) {
    return unique(type, "T_" + simple(type));
  }

  String struct(String type) {
    return "struct " + type(type).replaceFirst("T", "S");
  }

  static String member(Field field) {
    return "f_" + identifier(field.node().name);
  }

  /** Returns a field of an object, to read or to assign. */
  String place(Field field, String object) {
    return "((" + struct(field.owner().name) + " *)" + object + ")->" + member(field);
  }

  String staticPlace(Field field) {
    return "STATICS->"
        + (field.holdsReference() ? "references[R_" + global(field) + "]" : global(field));
  }

  /** Returns the member of the statics that holds a field. */
  String global(Field field) {
    return unique(field, simple(field.owner().name) + "_" + identifier(field.node().name));
  }

  int string(String text) {
    return strings.getOrDefault(text, -1);
  }

  private String unique(Object thing, String wanted) {
    return given.computeIfAbsent(
        thing,
        key -> {
          String name = wanted;
          for (int number = 2; !taken.add(name); number++) {
            name = wanted + "_" + number;
          }
          return name;
        });
  }

  private static String plain(Method method) {
    return simple(method.owner().name) + "_" + identifier(method.node().name);
  }

  private static String simple(String type) {
    return Hierarchy.isArray(type)
        ? Hierarchy.elementOf(type).map(Names::simple).orElse(type.substring(1)) + "_array"
        : identifier(type.substring(type.lastIndexOf('/') + 1));
  }

  private static String identifier(String name) {
    StringBuilder plain = new StringBuilder();
    for (char c : name.replaceAll("[<>]", "").replace('$', '_').toCharArray()) {
      plain.append(c < 128 && Character.isJavaIdentifierPart(c) ? c : "u" + Integer.toHexString(c));
    }
    return plain.toString();
  }
}
