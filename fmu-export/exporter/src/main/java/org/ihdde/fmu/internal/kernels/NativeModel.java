package org.ihdde.fmu.internal.kernels;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.solver.spi.code.Code;

/** A model in the two forms that an FMU can run. */
public final class NativeModel {
  private final List<List<List<Instruction>>> routines = new ArrayList<>();
  private final byte[] bytes;

  public NativeModel(PackedModel model) throws IOException {
    bytes = model.toBytes(this::toTapes);
  }

  /** Returns the file {@code model.bin}, in which the kernels are tapes. */
  public byte[] bytes() {
    return bytes;
  }

  /** Returns the file {@code model.c}. */
  public String source() {
    SourceWriter writer = new SourceWriter();
    routines.forEach(writer::add);
    return writer.finish(bytes);
  }

  /** Makes a unit of each routine. */
  private Code toTapes(Code code) {
    Disassembly disassembly = new Disassembly(code);
    List<byte[]> tapes = new ArrayList<>();
    List<Code.Entry> entries = new ArrayList<>();
    for (Code.Entry entry : code.entries()) {
      List<List<Instruction>> parts = disassembly.parts(entry);
      entries.add(new Code.Entry(tapes.size(), 0, entry.scratch()));
      tapes.add(TapeWriter.write(routines.size(), parts).toBytes());
      routines.add(parts);
    }
    return new Code(tapes, entries);
  }
}
