package org.ihdde.translator.c;

import org.objectweb.asm.Type;
import org.objectweb.asm.tree.analysis.Value;

/** What a local variable or a place on the operand stack holds. */
enum Slot implements Value {
  UNUSED("", "void"),
  INT("i", "int32_t"),
  LONG("l", "int64_t"),
  FLOAT("f", "float"),
  DOUBLE("d", "double"),
  /** A reference that the collector knows of only if this method tells it. */
  REFERENCE("r", "Ref"),
  /** Null, a constant, or an argument, which the caller keeps alive. */
  ROOTED("r", "Ref"),
  /** The receiver, which is rooted and not null. */
  THIS("r", "Ref");

  private final String letter;
  final String type;

  Slot(String letter, String type) {
    this.letter = letter;
    this.type = type;
  }

  static Slot of(Type type) {
    return switch (type.getSort()) {
      case Type.VOID -> UNUSED;
      case Type.LONG -> LONG;
      case Type.FLOAT -> FLOAT;
      case Type.DOUBLE -> DOUBLE;
      case Type.ARRAY, Type.OBJECT -> REFERENCE;
      default -> INT;
    };
  }

  boolean isReference() {
    return compareTo(REFERENCE) >= 0;
  }

  /** Returns the C variable for this kind of value at a depth of the operand stack. */
  String operand(int depth) {
    return letter + depth;
  }

  /** Returns the C variable for this kind of value in a local. */
  String local(int index) {
    return "v" + letter + index;
  }

  @Override
  public int getSize() {
    return this == LONG || this == DOUBLE ? 2 : 1;
  }
}
