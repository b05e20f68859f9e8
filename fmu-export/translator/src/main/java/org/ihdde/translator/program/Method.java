package org.ihdde.translator.program;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A method, and the class that declares it. */
public record Method(ClassNode owner, MethodNode node) {
  /** Returns whether it has any of the access flags. */
  public boolean is(int flags) {
    return (node.access & flags) != 0;
  }

  public boolean isNative() {
    return is(Opcodes.ACC_NATIVE);
  }

  @Override
  public String toString() {
    return owner.name + "." + node.name + node.desc;
  }
}
