package org.ihdde.fmu.runtime.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.ihdde.fmu.runtime.ValueType;
import org.ihdde.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * What the C side calls, by the names and signatures in {@code instance.c}. Arrays and results pass
 * through the {@link Exchange}. The C side hands each exception back to {@link #fail}.
 */
final class Bridge {
  private static final ValueType[] TYPES = ValueType.values();

  private final Exchange exchange;
  private final Messages messages;
  private final StateStore states = new StateStore();
  private @Nullable Instance instance;

  Bridge(ByteBuffer memory) {
    exchange = new Exchange(memory);
    messages = new Messages(exchange);
  }

  void open(byte[] model, byte[] token, int version, boolean eventMode, boolean earlyReturn)
      throws IOException {
    instance =
        new Instance(
            Models.load(model, new String(token, StandardCharsets.UTF_8)),
            new Protocol(version, eventMode, earlyReturn),
            messages);
  }

  void close() {
    states.clear();
  }

  void setUp(boolean hasTolerance, double tolerance, double start, boolean hasStop, double stop) {
    instance().setUp(hasTolerance, tolerance, start, hasStop ? stop : Double.POSITIVE_INFINITY);
  }

  void enterInitialization() {
    instance().enterInitialization();
  }

  void exitInitialization() {
    instance().exitInitialization();
  }

  void enterEventMode() {
    instance().enterEventMode();
  }

  void updateDiscreteStates() {
    exchange.setTime(instance().updateDiscreteStates());
    exchange.setNumber(instance().stopped() ? Run.STOPPED : 0);
  }

  void enterStepMode() {
    instance().enterStepMode();
  }

  void doStep(double from, double size, boolean logEvents) {
    exchange.setNumber(instance().doStep(from, size, logEvents));
    exchange.setTime(instance().time());
  }

  void report() {
    exchange.setTime(instance().time());
    exchange.setNumber(instance().stopped() ? Run.STOPPED : 0);
  }

  void terminate() {
    for (String warning : instance().terminate()) {
      messages.add(Messages.WARNING, warning);
    }
  }

  void reset() {
    instance().reset();
  }

  void get(int type, int count) {
    for (int i = 0; i < count; i++) {
      exchange.setValue(i, instance().get(TYPES[type], exchange.reference(i)));
    }
  }

  void set(int type, int count) {
    for (int i = 0; i < count; i++) {
      instance().set(TYPES[type], exchange.reference(i), exchange.value(i));
    }
  }

  void setDerivatives(int count) {
    for (int i = 0; i < count; i++) {
      instance().setDerivative(exchange.reference(i), exchange.order(i), exchange.value(i));
    }
  }

  void save(long reusable) {
    exchange.setNumber(states.put(reusable, instance().save()));
  }

  void restore(long handle) {
    instance().restore(states.get(handle));
  }

  void forget(long handle) {
    states.remove(handle);
  }

  void measure(long handle) throws IOException {
    exchange.setNumber(states.bytes(handle).length);
  }

  void serialize(long handle, ByteBuffer target) throws IOException {
    byte[] bytes = states.bytes(handle);
    if (target.capacity() < bytes.length) {
      throw new IllegalArgumentException(
          "the state takes " + bytes.length + " bytes, but there is room for " + target.capacity());
    }
    target.put(bytes);
  }

  void deserialize(byte[] bytes) {
    exchange.setNumber(states.put(0, instance().read(bytes)));
  }

  /** Logs a failure. Unless it is harmless, the run ends: it is no longer what the master meant. */
  void fail(Throwable failure, boolean harmless) {
    if (!harmless && instance != null) {
      instance.fail();
    }
    messages.add(Messages.ERROR, describe(failure));
  }

  byte[] nextMessage() {
    return messages.next();
  }

  private static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "the JVM is out of memory; declare `memory` in the model, or free saved states";
    }
    if (failure instanceof StackOverflowError) {
      return "the calling thread's stack is too small";
    }
    boolean expected =
        failure instanceof SolverException
            || failure instanceof IllegalArgumentException
            || failure instanceof IllegalStateException;
    String message = failure.getMessage();
    if (expected && message != null) {
      return message;
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "internal error: " + failure + (trace.length == 0 ? "" : " in " + trace[0]);
  }

  private Instance instance() {
    return Objects.requireNonNull(instance);
  }
}
