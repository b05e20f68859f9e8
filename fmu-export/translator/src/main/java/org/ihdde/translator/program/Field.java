package org.ihdde.translator.program;

import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** A field, and the class that declares it. */
public record Field(ClassNode owner, FieldNode node) {
  public Type type() {
    return Type.getType(node.desc);
  }

  public boolean holdsReference() {
    return type().getSort() >= Type.ARRAY;
  }
}
