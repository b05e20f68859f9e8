package org.ihdde.masters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ihdde.fmu.FmiVersion;

/** Steers a process of {@code driver.c}. It holds one instance at a time. */
final class CMaster implements AutoCloseable {
  static final int OK = 0;
  static final int WARNING = 1;
  static final int DISCARD = 2;
  static final int ERROR = 3;

  /** The flags of an instance. */
  static final int EVENT_MODE = 1;

  static final int EARLY_RETURN = 2;
  static final int LOGGING = 4;
  static final int UPDATES = 8;

  /** Stands for no tolerance, or no stop time. */
  static final double NONE = Double.NaN;

  record Reply(int status, List<Double> numbers, String log) {
    double number() {
      return ok().numbers.get(0);
    }

    Reply ok() {
      assertThat(status).as(log).isEqualTo(OK);
      return this;
    }

    void fails(String... causes) {
      assertThat(status).as(log).isEqualTo(ERROR);
      assertThat(log).contains("logStatusError").contains(causes);
    }
  }

  record Step(int status, double time, boolean event, boolean stopped, boolean early) {}

  private final Target target;
  private final Process process;
  private final PrintStream commands;
  private final BufferedReader replies;
  private final Map<String, Integer> references = new HashMap<>();
  private Fmu fmu;

  CMaster() {
    this(Target.HOST, Map.of());
  }

  /** The master has no Java, no locale and no other environment than what it is given. */
  CMaster(Target target, Map<String, String> environment) {
    this.target = target;
    ProcessBuilder builder = new ProcessBuilder(target.driver()).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(environment);
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    CompletableFuture.delayedExecutor(5, TimeUnit.MINUTES).execute(process::destroyForcibly);
    commands = new PrintStream(process.getOutputStream(), true, UTF_8);
    replies = process.inputReader(UTF_8);
  }

  Reply send(Object... words) {
    commands.println(Stream.of(words).map(String::valueOf).collect(Collectors.joining("\t")));
    StringBuilder log = new StringBuilder();
    try {
      for (String line = replies.readLine(); line != null; line = replies.readLine()) {
        if (line.startsWith("= ")) {
          List<Double> numbers = new ArrayList<>();
          for (String word : line.substring(2).split(" ", -1)) {
            numbers.add(word.contains("n") ? Double.NaN : Double.parseDouble(word));
          }
          return new Reply(numbers.remove(0).intValue(), numbers, log.toString());
        }
        log.append(line).append('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw new AssertionError("the master died in " + List.of(words) + "\n" + log);
  }

  /** Makes an FMU known, and returns its number. */
  int add(Fmu added, String resources, String token) {
    int version = added.version() == FmiVersion.FMI_2 ? 2 : 3;
    return (int) send("add", version, target.library(added), resources, token).number();
  }

  int add(Fmu added) {
    return add(added, target.resources(added), added.token());
  }

  Reply tryOpen(Fmu opened, int flags) {
    fmu = opened;
    references.clear();
    return send("open", add(opened), flags);
  }

  CMaster open(Fmu opened, int flags) {
    tryOpen(opened, flags).ok();
    return this;
  }

  /** Opens an FMU and initializes it at time 0, with an open end. */
  CMaster start(Fmu started, int flags) {
    return open(started, flags).initialize(NONE, 0, NONE);
  }

  CMaster initialize(double tolerance, double start, double stop) {
    send("enter", tolerance, start, stop).ok();
    return call("ExitInitializationMode");
  }

  CMaster call(String function) {
    send("call", function).ok();
    return this;
  }

  int reference(String variable) {
    return references.computeIfAbsent(variable, fmu::reference);
  }

  double get(String variable) {
    return send("get", reference(variable)).number();
  }

  CMaster set(String variable, double value) {
    send("set", reference(variable), value).ok();
    return this;
  }

  CMaster set(String variable, boolean value) {
    send("put", "SetBoolean", "SetBoolean", reference(variable), value ? 1 : 0).ok();
    return this;
  }

  CMaster setInteger(String variable, int value) {
    send("put", "SetInteger", "SetInt32", reference(variable), value).ok();
    return this;
  }

  /** Returns an output's derivative by time. */
  double rate(String variable) {
    return send("rate", reference(variable), 1).number();
  }

  /** Returns a partial derivative. */
  double change(String unknown, String known) {
    return send("change", reference(unknown), 1, reference(known), 1).number();
  }

  /**
   * Lets intermediate updates set an input to {@code a + b t + c sin(d t)}, plus {@code f} after
   * the time {@code e}, and end the step at the time {@code g}. Numbers at the end may be left out.
   */
  CMaster course(String variable, Object... numbers) {
    send(Stream.concat(Stream.of("course", reference(variable)), Stream.of(numbers)).toArray())
        .ok();
    return this;
  }

  /** Ends event mode. */
  CMaster update() {
    send("update").ok();
    return call("EnterStepMode");
  }

  Step step(double from, double size) {
    Reply reply = send("step", from, size);
    assertThat(reply.status()).as(reply.log()).isLessThan(ERROR);
    List<Double> numbers = reply.numbers();
    return new Step(
        reply.status(), numbers.get(0), numbers.get(1) > 0, numbers.get(2) > 0, numbers.get(3) > 0);
  }

  double save() {
    return send("save", 0).number();
  }

  void restore(double state) {
    send("restore", state).ok();
  }

  /** The master must end by itself and with success. */
  @Override
  public void close() {
    commands.close();
    int status = process.onExit().join().exitValue();
    assertThat(status).as(() -> replies.lines().collect(Collectors.joining("\n"))).isZero();
  }
}
