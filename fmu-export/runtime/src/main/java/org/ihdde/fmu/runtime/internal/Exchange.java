package org.ihdde.fmu.runtime.internal;

/**
 * The struct {@code Exchange} of {@code instance.h}, through which a call passes arrays and results
 * without allocating. The native methods are in {@code exchange.c}.
 */
final class Exchange {
  native void setMessages(int waiting);

  native void setMessageStatus(int status);

  native void setNumber(long number);

  native long number();

  native void setTime(double time);

  native void setValue(int index, double value);

  native double value(int index);

  native int reference(int index);

  native int order(int index);

  /** Returns a copy of one of the two blocks of bytes that C has passed. */
  byte[] input(int which) {
    byte[] bytes = new byte[inputSize(which)];
    copyInput(which, bytes);
    return bytes;
  }

  private native int inputSize(int which);

  private native void copyInput(int which, byte[] target);

  /** Returns for how many bytes C has room. */
  native int room();

  /** Hands over as many bytes as there is room for. */
  native void output(byte[] bytes);

  /**
   * Calls the master's intermediate update, and writes when that wants the step to end. The master
   * may call back in, which allocates. The translator expects that only of a native method that
   * returns a reference, so this one returns its array.
   */
  native double[] update(double time, double[] end);

  /** Objects do not move, so an address stays good for as long as its object is reachable. */
  static native long addressOf(Object object);
}
