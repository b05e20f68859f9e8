package org.ihdde.fmu.internal.master;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.File;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.javafmi.kernel.Unzipper;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** An FMU for FMI 3, which JavaFMI does not know, run with early return and event mode. */
final class Fmi3Slave implements Slave {
  /** FMI 3's logging callback. */
  public interface Logger extends Callback {
    /** Receives a message. */
    void log(Pointer environment, int status, String category, String message);
  }

  private static final Logger LOGGER =
      (environment, status, category, message) -> System.out.println(message);
  private static final byte NO = 0;
  private static final byte YES = 1;

  private final NativeLibrary library;
  private final Pointer instance;
  private boolean stopped;
  private int events;

  Fmi3Slave(File fmu, Plan plan) throws IOException {
    File folder = new Unzipper(fmu).unzipAll(new File(fmu.getParentFile(), "unpacked"));
    library = NativeLibrary.getInstance(new File(folder, plan.library()).getPath());
    String resources = new File(folder, "resources") + File.separator;
    @Nullable Object[] arguments = {
      "verified", token(folder), resources, NO, NO, YES, YES, null, 0L, null, LOGGER, null
    };
    instance = library.getFunction("fmi3InstantiateCoSimulation").invokePointer(arguments);
    if (instance == null) {
      throw new IllegalStateException("fmi3InstantiateCoSimulation returned no instance");
    }
    call("fmi3EnterInitializationMode", NO, 0.0, plan.start(), YES, plan.stop());
    call("fmi3ExitInitializationMode");
    handleEvent();
  }

  private static String token(File folder) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      return factory
          .newDocumentBuilder()
          .parse(new File(folder, "modelDescription.xml"))
          .getDocumentElement()
          .getAttribute("instantiationToken");
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException("cannot read modelDescription.xml", e);
    }
  }

  @Override
  public void step(double from, double to) {
    byte[] event = {NO};
    byte[] terminate = {NO};
    byte[] early = {NO};
    double[] time = {from};
    do {
      call("fmi3DoStep", time[0], to - time[0], NO, event, terminate, early, time);
      stopped = terminate[0] != NO;
      if (event[0] != NO && !stopped) {
        events++;
        call("fmi3EnterEventMode");
        handleEvent();
      }
    } while (early[0] != NO && !stopped && time[0] < to);
  }

  private void handleEvent() {
    byte[] again = {NO};
    byte[] terminate = {NO};
    do {
      call(
          "fmi3UpdateDiscreteStates",
          again,
          terminate,
          new byte[1],
          new byte[1],
          new byte[1],
          new double[1]);
      stopped = terminate[0] != NO;
    } while (again[0] != NO && !stopped);
    if (!stopped) {
      call("fmi3EnterStepMode");
    }
  }

  @Override
  public boolean stopped() {
    return stopped;
  }

  @Override
  public double[] read(Plan.Type type, int[] references) {
    long count = references.length;
    return switch (type) {
      case REAL -> {
        double[] values = new double[references.length];
        call("fmi3GetFloat64", references, count, values, count);
        yield values;
      }
      case INTEGER -> {
        int[] values = new int[references.length];
        call("fmi3GetInt32", references, count, values, count);
        yield IntStream.of(values).asDoubleStream().toArray();
      }
      case BOOLEAN -> {
        byte[] values = new byte[references.length];
        call("fmi3GetBoolean", references, count, values, count);
        yield IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
      }
    };
  }

  @Override
  public Runnable save() {
    PointerByReference state = new PointerByReference();
    call("fmi3GetFMUState", state);
    boolean wasStopped = stopped;
    return () -> {
      call("fmi3SetFMUState", state.getValue());
      stopped = wasStopped;
    };
  }

  @Override
  public int events() {
    return events;
  }

  @Override
  public void close() {
    call("fmi3Terminate");
    library.getFunction("fmi3FreeInstance").invokeVoid(new Object[] {instance});
  }

  private void call(String function, Object... arguments) {
    Object[] all = Stream.concat(Stream.of(instance), Stream.of(arguments)).toArray();
    int status = library.getFunction(function).invokeInt(all);
    if (status != 0) {
      throw new IllegalStateException(function + " returned the status " + status);
    }
  }
}
