package org.ihdde.solver.internal.past;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ihdde.solver.Signal;
import org.ihdde.solver.internal.frame.Frame;
import org.ihdde.solver.internal.frame.Transfer;
import org.jspecify.annotations.Nullable;

/** The course that each input has at present: a cubic in time, from a signal or from the caller. */
public final class Inputs {
  /** The number of Taylor coefficients of a course. */
  public static final int TERMS = 4;

  /**
   * One input, for saving.
   *
   * @param followsSignal whether its signal, if it has one, is still in force
   * @param coefficients of the powers of the time since the origin
   * @param request those that the caller has asked for from the caller's time on, or none
   */
  @SuppressWarnings("ArrayRecordComponent") // The arrays are never changed or compared.
  public record Course(
      boolean followsSignal, double origin, double[] coefficients, double[] request) {}

  private final Frame frame;
  private final int first;
  private final double[] origins;
  private final double[][] courses;
  private final double[][] requests;
  private final boolean[] requested;
  private final boolean[] changed;

  /** Whether the latest request was for a sample of a continuous signal. */
  private final boolean[] sampled;

  private final @Nullable Signal[] signals;
  private final int[] nextPoints;
  private final double[] shifted = new double[TERMS];
  private boolean pending;

  public Inputs(Frame frame) {
    this.frame = frame;
    first = frame.layout.input(0);
    int count = frame.layout.inputs();
    origins = new double[count];
    courses = new double[count][];
    requests = new double[count][];
    requested = new boolean[count];
    changed = new boolean[count];
    sampled = new boolean[count];
    signals = new Signal[count];
    nextPoints = new int[count];
    for (int i = 0; i < count; i++) {
      courses[i] = new double[TERMS];
      requests[i] = new double[TERMS];
      origins[i] = frame.start;
      courses[i][0] = frame.values[first + i];
    }
    for (Map.Entry<String, Signal> entry : frame.settings.signals().entrySet()) {
      int input = frame.structure.indexOf(entry.getKey()) - first;
      if (input < 0 || input >= count) {
        throw new IllegalArgumentException("the model has no input `" + entry.getKey() + "`");
      }
      signals[input] = entry.getValue();
      for (int point = 0; point < entry.getValue().size(); point++) {
        frame.checkInput(first + input, entry.getValue().value(point));
      }
      follow(input, entry.getValue(), frame.start);
    }
    write(frame.start, frame.values);
  }

  /** Writes the inputs at a time to their slots. */
  public void write(double t, double[] values) {
    for (int i = 0; i < courses.length; i++) {
      double[] c = courses[i];
      double s = t - origins[i];
      values[first + i] = c[0] + s * (c[1] + s * (c[2] + s * c[3]));
    }
  }

  /** Writes the inputs' derivatives at a time to their slots. */
  public void writeSlopes(double t, double[] rates) {
    for (int i = 0; i < courses.length; i++) {
      rates[first + i] = expand(i, t)[1];
    }
  }

  public double slope(int slot, double t) {
    return expand(slot - first, t)[1];
  }

  /** Writes an input's course as a polynomial over a step. */
  void copyPolynomial(int slot, double start, double size, double[] out, int at) {
    double[] powers = expand(slot - first, start);
    double scale = size;
    for (int power = 1; power < TERMS; power++, scale *= size) {
      powers[power] *= scale;
    }
    Polynomials.fromPowers(powers, out, at);
  }

  /** Returns an input's Taylor coefficients at a time, in an array that is used again. */
  private double[] expand(int input, double t) {
    double[] c = courses[input];
    double s = t - origins[input];
    shifted[0] = c[0] + s * (c[1] + s * (c[2] + s * c[3]));
    shifted[1] = c[1] + s * (2 * c[2] + 3 * s * c[3]);
    shifted[2] = c[2] + 3 * s * c[3];
    shifted[3] = c[3];
    return shifted;
  }

  /**
   * Asks for a new course from time {@code t} on, which {@link #change} will take up.
   *
   * @param sample whether it stands for a continuous signal, so that the jump to it is quiet
   */
  public void request(int slot, double t, double[] derivatives, boolean sample) {
    int input = slot - first;
    if (input < 0 || input >= courses.length) {
      throw new IllegalArgumentException("variable " + slot + " is no input");
    }
    if (derivatives.length < 1 || derivatives.length > TERMS) {
      throw new IllegalArgumentException("an input takes a value and up to three derivatives");
    }
    boolean discrete = frame.structure.isDiscrete(slot);
    for (int order = 0; order < derivatives.length; order++) {
      if (discrete && order > 0 && derivatives[order] != 0) {
        String name = frame.structure.variables().get(slot).name();
        throw new IllegalArgumentException("the input `" + name + "` changes only in jumps");
      }
      frame.checkInput(slot, derivatives[order]);
    }
    double[] course = expand(input, t);
    boolean differs = signals[input] != null && nextPoints[input] >= 0;
    for (int power = 0, factorial = 1; power < TERMS; power++, factorial *= power) {
      requests[input][power] = power < derivatives.length ? derivatives[power] / factorial : 0;
      differs |= requests[input][power] != course[power];
    }
    requested[input] = differs;
    sampled[input] = sample && !discrete;
    pending = false;
    for (int i = input, left = requested.length; left > 0 && !pending; left--) {
      pending = requested[i];
      i = (i + 1) % requested.length;
    }
  }

  /** Returns whether a request is waiting. */
  public boolean pending() {
    return pending;
  }

  /** Returns the next point of any signal, or positive infinity. */
  public double nextPoint() {
    double next = Double.POSITIVE_INFINITY;
    for (int i = 0; i < signals.length; i++) {
      Signal signal = signals[i];
      if (signal != null && nextPoints[i] >= 0 && nextPoints[i] < signal.size()) {
        next = Math.min(next, signal.time(nextPoints[i]));
      }
    }
    return next;
  }

  /** Takes up the requests, and the signals' points that are due. */
  public void change(double t) {
    for (int i = 0; i < courses.length; i++) {
      Signal signal = signals[i];
      changed[i] = requested[i];
      if (requested[i]) {
        requested[i] = false;
        nextPoints[i] = -1;
        origins[i] = t;
        System.arraycopy(requests[i], 0, courses[i], 0, TERMS);
      } else if (signal != null && nextPoints[i] >= 0) {
        changed[i] = follow(i, signal, t);
      }
    }
    pending = false;
    write(t, frame.values);
  }

  /** Returns whether an input has reached the first point of a signal. */
  public boolean followsSignal(int slot) {
    return nextPoints[slot - first] > 0;
  }

  /** Returns whether the last {@link #change} gave an input a new course. */
  public boolean changed(int slot) {
    return changed[slot - first];
  }

  /** Returns whether an input's latest course is a sample of a continuous signal. */
  public boolean sampled(int slot) {
    return sampled[slot - first];
  }

  /** Returns the constant term of an input's course, for whoever {@link #setLevel sets} it. */
  public double level(int slot) {
    return courses[slot - first][0];
  }

  /** Shifts an input's course for a trial. The caller puts it back. */
  public void setLevel(int slot, double level) {
    courses[slot - first][0] = level;
  }

  private boolean follow(int input, Signal signal, double t) {
    int next = nextPoints[input];
    while (next < signal.size() && signal.time(next) <= t + frame.resolution(t)) {
      next++;
    }
    boolean moved = next > nextPoints[input];
    nextPoints[input] = next;
    if (next == 0) {
      return false;
    }
    int last = next - 1;
    double[] course = courses[input];
    Arrays.fill(course, 0);
    origins[input] = signal.time(last);
    course[0] = signal.value(last);
    if (next < signal.size() && !frame.structure.isDiscrete(first + input)) {
      course[1] = (signal.value(next) - course[0]) / (signal.time(next) - origins[input]);
    }
    return moved;
  }

  public List<Course> save() {
    List<Course> saved = new ArrayList<>();
    for (int i = 0; i < courses.length; i++) {
      double[] request = requested[i] ? requests[i].clone() : new double[0];
      saved.add(new Course(nextPoints[i] >= 0, origins[i], courses[i].clone(), request));
    }
    return saved;
  }

  /** Takes up the courses that were saved at a time, but not yet their requests. */
  public void restore(List<Course> saved, double t) {
    for (int i = 0; i < courses.length; i++) {
      Course course = saved.get(i);
      Signal signal = signals[i];
      origins[i] = course.origin();
      System.arraycopy(course.coefficients(), 0, courses[i], 0, TERMS);
      if (signal != null && course.followsSignal()) {
        follow(i, signal, t);
      } else {
        nextPoints[i] = -1;
      }
    }
    write(t, frame.values);
  }

  /** Makes the saved requests wait again. */
  public void restoreRequests(List<Course> saved) {
    for (int i = 0; i < courses.length; i++) {
      requested[i] = saved.get(i).request().length > 0;
      if (requested[i]) {
        System.arraycopy(saved.get(i).request(), 0, requests[i], 0, TERMS);
        pending = true;
      }
    }
  }

  public void transfer(Transfer transfer) {
    transfer.numbers(origins);
    transfer.indices(nextPoints);
    transfer.flags(requested);
    transfer.flags(sampled);
    pending = transfer.flag(pending);
    for (int i = 0; i < courses.length; i++) {
      transfer.numbers(courses[i]);
      transfer.numbers(requests[i]);
    }
  }
}
