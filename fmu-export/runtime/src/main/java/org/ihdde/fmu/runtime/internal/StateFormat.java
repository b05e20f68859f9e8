package org.ihdde.fmu.runtime.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.solver.Simulation;
import org.ihdde.solver.Snapshot;
import org.ihdde.solver.spi.Equations;

/**
 * A saved state as bytes, which users keep: later releases must read every earlier version.
 *
 * <p>Big-endian: the mark, the version, the model's identity, the phase, the inputs, whether the
 * run has begun; then either the master's choices, or the master's and the solver's time, the side
 * of the event and the solver's snapshot; last a CRC-32 of all that. Version 2 lacks the solver's
 * time, and has only the terms of each input. Version 1 also has the fingerprint of the compiled
 * form in place of the identity.
 */
final class StateFormat {
  /** "IHFS" in ASCII. */
  private static final int MARK = 0x49484653;

  private static final int VERSION = 3;

  private StateFormat() {}

  static byte[] write(SavedState state) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(MARK);
    out.writeInt(VERSION);
    out.writeUTF(state.identity());
    out.writeUTF(state.phase().name());
    writeNumbers(out, state.inputs());
    out.writeBoolean(state.progress() instanceof SavedState.Running);
    if (state.progress() instanceof SavedState.Running running) {
      out.writeDouble(running.time());
      out.writeDouble(running.reached());
      out.writeBoolean(running.beforeEvent());
      out.write(running.snapshot().toBytes());
    } else if (state.progress() instanceof SavedState.Preparing preparing) {
      writeNumbers(out, preparing.choices());
    }
    out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    return bytes.toByteArray();
  }

  static SavedState read(PackedModel model, byte[] bytes) {
    int length = bytes.length - Integer.BYTES;
    ByteBuffer frame = ByteBuffer.wrap(bytes);
    if (length < 2 * Integer.BYTES || frame.getInt() != MARK) {
      throw new IllegalArgumentException("these bytes are not the state of an ihdde FMU");
    }
    int version = frame.getInt();
    if (frame.getInt(length) != checksum(bytes, length)) {
      throw damaged();
    }
    if (version < 1 || version > VERSION) {
      throw new IllegalArgumentException(
          "the state has version " + version + ", which needs an FMU from a later release");
    }
    int start = frame.position();
    try {
      return read(
          model,
          version,
          new DataInputStream(new ByteArrayInputStream(bytes, start, length - start)));
    } catch (IOException e) {
      throw damaged();
    }
  }

  private static SavedState read(PackedModel model, int version, DataInputStream in)
      throws IOException {
    Equations equations = Equations.of(model.problem());
    String identity = in.readUTF();
    if (version == 1 && identity.equals(equations.fingerprint())) {
      identity = equations.identity();
    }
    requireSameModel(model, identity);
    Phase phase = readPhase(in);
    double[] inputs =
        version < 3
            ? Inputs.fromTerms(
                readNumbers(in, Inputs.TERMS * equations.layout().inputs()), phase == Phase.EVENT)
            : readNumbers(in, Inputs.size(model.problem()));
    boolean running = in.readBoolean();
    boolean preparing = phase == Phase.INSTANTIATED || phase == Phase.INITIALIZATION;
    if (running == preparing && phase != Phase.FAILED && phase != Phase.EVENT) {
      throw damaged();
    }
    SavedState.Progress progress =
        running
            ? readRunning(model, version, in)
            : new SavedState.Preparing(readNumbers(in, Preparation.size(model)));
    if (in.available() > 0) {
      throw damaged();
    }
    return new SavedState(identity, phase, inputs, progress);
  }

  static void requireSameModel(PackedModel model, String identity) {
    String own = Equations.of(model.problem()).identity();
    if (!identity.equals(own) && declared(identity).equals(declared(own))) {
      throw new IllegalArgumentException(
          "the state was saved by an export with other tunable parameters");
    }
    if (!identity.equals(own)) {
      throw new IllegalArgumentException(
          "the state belongs to another model, not to this " + model.problem().name());
    }
  }

  private static String declared(String identity) {
    int tunable = identity.indexOf('+');
    return tunable < 0 ? identity : identity.substring(0, tunable);
  }

  private static SavedState.Running readRunning(PackedModel model, int version, DataInputStream in)
      throws IOException {
    double time = in.readDouble();
    double reached = version < 3 ? Double.NEGATIVE_INFINITY : in.readDouble();
    boolean beforeEvent = in.readBoolean();
    Snapshot snapshot = Simulation.readSnapshot(model.problem(), in.readAllBytes());
    if (!Double.isFinite(time) || !(reached < Double.POSITIVE_INFINITY)) {
      throw damaged();
    }
    return new SavedState.Running(snapshot, time, Math.max(reached, snapshot.time()), beforeEvent);
  }

  private static Phase readPhase(DataInputStream in) throws IOException {
    String name = in.readUTF();
    for (Phase phase : Phase.values()) {
      if (phase.name().equals(name) && phase != Phase.UPDATE) {
        return phase;
      }
    }
    throw damaged();
  }

  private static void writeNumbers(DataOutputStream out, double[] numbers) throws IOException {
    for (double number : numbers) {
      out.writeDouble(number);
    }
  }

  private static double[] readNumbers(DataInputStream in, int count) throws IOException {
    double[] numbers = new double[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = in.readDouble();
    }
    return numbers;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  private static IllegalArgumentException damaged() {
    return new IllegalArgumentException("the state is damaged or incomplete");
  }
}
