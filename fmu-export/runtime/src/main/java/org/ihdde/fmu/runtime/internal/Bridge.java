package org.ihdde.fmu.runtime.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.fmu.runtime.Token;
import org.ihdde.fmu.runtime.ValueType;
import org.ihdde.solver.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * Turns the calls of the C side into those of an {@link Instance}, and its exceptions into
 * messages. Arrays, handles and results pass through the {@link Exchange}.
 */
final class Bridge {
  private static final Call[] CALLS = Call.values();
  private static final ValueType[] TYPES = ValueType.values();

  private final Exchange exchange = new Exchange();
  private final Messages messages = new Messages(exchange);
  private final StateStore states = new StateStore();
  private @Nullable Instance instance;

  /** The direction of a directional derivative, and its results. Both pass in portions. */
  private int[] knowns = {};

  private double[] seeds = {};
  private double[] changes = {};

  /** The arguments are those of the FMI function, with 0 for false. */
  void call(int number, double a, double b, double c, double d, double e) {
    Call call = CALLS[number];
    try {
      switch (call) {
        case OPEN -> open(new Protocol((int) a, b != 0, c != 0), d != 0);
        case SET_UP -> instance().setUp(a != 0, b, c, d != 0 ? e : Double.POSITIVE_INFINITY);
        case ENTER_INITIALIZATION -> instance().enterInitialization();
        case EXIT_INITIALIZATION -> instance().exitInitialization();
        case ENTER_EVENT_MODE -> instance().enterEventMode();
        case UPDATE_DISCRETE_STATES -> report(instance().updateDiscreteStates());
        case ENTER_STEP_MODE -> instance().enterStepMode();
        case DO_STEP -> doStep(a, b, c != 0);
        case REPORT -> report(instance().time());
        case TERMINATE -> instance().terminate().forEach(this::warn);
        case RESET -> instance().reset();
        case GET -> get(TYPES[(int) a], (int) b);
        case SET -> set(TYPES[(int) a], (int) b);
        case SET_DERIVATIVES -> setDerivatives((int) a);
        case GET_DERIVATIVES -> getDerivatives((int) a);
        case SEED -> seed((int) a, (int) b, (int) c);
        case GET_CHANGES -> getChanges((int) a, b != 0);
        case SAVE -> exchange.setNumber(states.put(exchange.number(), instance().save()));
        case RESTORE -> instance().restore(states.get(exchange.number()));
        case FORGET -> states.remove(exchange.number());
        case MEASURE -> exchange.setNumber(states.bytes(exchange.number()).length);
        case SERIALIZE -> serialize(states.bytes(exchange.number()));
        case DESERIALIZE -> exchange.setNumber(states.put(0, instance().read(exchange.input(0))));
        case NEXT_MESSAGE -> exchange.output(messages.next());
      }
    } catch (IOException | RuntimeException | Error failure) {
      fail(call, failure);
    }
  }

  private void open(Protocol protocol, boolean updates) throws IOException {
    byte[] model = exchange.input(0);
    String token = new String(exchange.input(1), StandardCharsets.UTF_8);
    String own = Token.of(model);
    if (!own.equals(token)) {
      throw new IllegalArgumentException(
          "the GUID or instantiation token is "
              + token
              + ", but that of the resources is "
              + own
              + ": they are damaged, or belong to another FMU");
    }
    double[] end = new double[1];
    InputSampler.Master master = updates ? time -> exchange.update(time, end)[0] : null;
    instance =
        new Instance(PackedModel.fromBytes(model, new TapeLinker()), protocol, messages, master);
  }

  private void doStep(double from, double size, boolean logEvents) {
    exchange.setNumber(instance().doStep(from, size, logEvents));
    exchange.setTime(instance().time());
  }

  private void warn(String warning) {
    messages.add(Messages.WARNING, warning);
  }

  private void report(double time) {
    exchange.setTime(time);
    exchange.setNumber(instance().stopped() ? Run.STOPPED : 0);
  }

  private void get(ValueType type, int count) {
    for (int i = 0; i < count; i++) {
      exchange.setValue(i, instance().get(type, exchange.reference(i)));
    }
  }

  private void set(ValueType type, int count) {
    for (int i = 0; i < count; i++) {
      instance().set(type, exchange.reference(i), exchange.value(i));
    }
  }

  private void setDerivatives(int count) {
    for (int i = 0; i < count; i++) {
      instance().setDerivative(exchange.reference(i), exchange.order(i), exchange.value(i));
    }
  }

  private void getDerivatives(int count) {
    for (int i = 0; i < count; i++) {
      exchange.setValue(i, instance().outputDerivative(exchange.reference(i), exchange.order(i)));
    }
  }

  private void seed(int count, int done, int total) {
    if (done == 0) {
      knowns = new int[total];
      seeds = new double[total];
    }
    for (int i = 0; i < count; i++) {
      knowns[done + i] = exchange.reference(i);
      seeds[done + i] = exchange.value(i);
    }
  }

  private void getChanges(int count, boolean first) {
    if (first) {
      changes = instance().changes(knowns, seeds);
    }
    for (int i = 0; i < count; i++) {
      exchange.setValue(i, instance().change(changes, exchange.reference(i)));
    }
  }

  private void serialize(byte[] bytes) {
    if (exchange.room() < bytes.length) {
      throw new IllegalArgumentException(
          "the state takes " + bytes.length + " bytes, but there is room for " + exchange.room());
    }
    exchange.output(bytes);
  }

  /** Logs a failure. Unless it is harmless, the run ends: it is no longer what the master meant. */
  private void fail(Call call, Throwable failure) {
    // Reading lets new inputs take effect, and an Error may have left that half done.
    boolean reads =
        call == Call.GET
            || call == Call.GET_DERIVATIVES
            || call == Call.GET_CHANGES
            || call == Call.REPORT;
    boolean torn = failure instanceof Error && reads;
    if ((!call.harmless || torn) && instance != null) {
      instance.fail();
    }
    if (failure instanceof OutOfMemoryError lack) {
      throw lack; // C needs no memory to say so.
    }
    boolean expected =
        failure instanceof SolverException
            || failure instanceof IllegalArgumentException
            || failure instanceof IllegalStateException;
    String message = failure.getMessage();
    messages.add(
        Messages.ERROR, expected && message != null ? message : "internal error: " + failure);
  }

  private Instance instance() {
    return Objects.requireNonNull(instance);
  }
}
