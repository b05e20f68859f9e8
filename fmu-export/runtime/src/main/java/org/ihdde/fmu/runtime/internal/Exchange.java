package org.ihdde.fmu.runtime.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The memory that both sides read and write, laid out as {@code Exchange} in {@code instance.h}. It
 * lets a call pass arrays and results without allocating.
 */
final class Exchange {
  private static final int CAPACITY = 256;
  private static final int MESSAGES = 0;
  private static final int MESSAGE_STATUS = 4;
  private static final int NUMBER = 8;
  private static final int TIME = 16;
  private static final int VALUES = 24;
  private static final int REFERENCES = VALUES + CAPACITY * Double.BYTES;
  private static final int ORDERS = REFERENCES + CAPACITY * Integer.BYTES;

  private final ByteBuffer memory;

  Exchange(ByteBuffer memory) {
    this.memory = memory.order(ByteOrder.nativeOrder());
  }

  void setMessages(int waiting) {
    memory.putInt(MESSAGES, waiting);
  }

  void setMessageStatus(int status) {
    memory.putInt(MESSAGE_STATUS, status);
  }

  void setNumber(long number) {
    memory.putLong(NUMBER, number);
  }

  void setTime(double time) {
    memory.putDouble(TIME, time);
  }

  void setValue(int index, double value) {
    memory.putDouble(VALUES + index * Double.BYTES, value);
  }

  double value(int index) {
    return memory.getDouble(VALUES + index * Double.BYTES);
  }

  int reference(int index) {
    return memory.getInt(REFERENCES + index * Integer.BYTES);
  }

  int order(int index) {
    return memory.getInt(ORDERS + index * Integer.BYTES);
  }
}
