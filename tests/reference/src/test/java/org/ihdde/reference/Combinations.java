package org.ihdde.reference;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import java.util.ArrayList;
import java.util.List;

/** Small models that mix the language's features, each with the exact final value of {@code y}. */
final class Combinations {
  record Case(String name, String text, double exact) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** Gives {@code x = max(t, 0)}. */
  private static final String CLOCK = "state x = 0  x' = 1  ";

  private static final String Y = "state y = 0  ";
  private static final String COUNT = "discrete y = 0  ";

  private final List<Case> cases = new ArrayList<>();

  private Combinations() {}

  static List<Case> all() {
    Combinations all = new Combinations();
    all.pastOfLets();
    all.pastOfDiscretesAndInputs();
    all.floors();
    all.histories();
    all.events();
    all.automata();
    all.arguments();
    all.switches();
    return all.cases;
  }

  private void add(String name, double stop, double exact, String body) {
    cases.add(new Case(name, "time 0 .. " + stop + "\n" + body, exact));
  }

  private void pastOfLets() {
    add("a let of the time", 3, 3, Y + "let v = t^2  y' = v(t - 1)");
    add("lags add up", 3, 2, CLOCK + Y + "let a = x(t - 0.3)  let b = a(t - 0.2)  y' = b(t - 0.5)");
    add("a Boolean let", 10, 9 - PI, Y + "let on = sin(t) > 0  y' = if on(t - 1) then 1 else 0");
    add(
        "a switch and a lag at half the time",
        6,
        4,
        CLOCK + Y + "let v = abs(x(t - 1) - 1)  y' = v(t / 2)");
    add("a sawtooth", 2, 1, Y + "let saw = mod(t, 1)  y' = saw(t - 0.25)");
    add(
        "a neutral let",
        3,
        sin(2),
        Y + "state x = 0  x' = cos(t)  let v = x'(t - 0.5)  y' = v(t - 0.5)");
    add(
        "one switch now and twice before",
        4,
        6,
        CLOCK + Y + "let v = if x > 1 then 1 else 0  y' = v + v(t - 1) + v(t - 2)");
    add(
        "a let as a delay",
        4,
        2.5,
        CLOCK + Y + "let d = if x > 1 then 2 else 1  y' = x(t - d(t - 1))");
    add(
        "an output of the past",
        2.5,
        3,
        "state x = 0  x' = 0  at 1 { x += 3 }  output w = x(t - 1)  output y = w(t - 0.5)");
  }

  private void pastOfDiscretesAndInputs() {
    String counter = "discrete n = 0  every 1 { n += 1 }  ";
    add("a counter", 4, 4.5, Y + counter + "y' = n(t - 0.5)");
    add("a counter at a lag of its period", 4, 3, Y + counter + "y' = n(t - 1)");
    add("a counter at a state's time", 5, 4, CLOCK + Y + counter + "y' = n(x / 2)");
    add("a counter as its own delay", 4, 1.5, Y + counter + "y' = n(t - n / 2 - 0.5)");
    add("a discrete's history", 3, -2, Y + "discrete n = 5  history n = floor(t)  y' = n(t - 2.5)");
    add(
        "a discrete equal to its past",
        5,
        4,
        Y + "discrete n = 0  at 2 { n += 1 }  y' = if n(t - 1) == n then 1 else 0");
    add(
        "a delay that grows by a jump",
        4,
        2.5,
        CLOCK + Y + "discrete d = 1  at 2 { d := 2 }  y' = x(t - d)");
    add("an input's history", 3, 3.5, Y + "input u = 2  history u = t  y' = u(t - 1)");
    add("an input as a delay", 3, 2, CLOCK + Y + "input u = 1  y' = x(t - u)");
    add("a disturbance", 2, 6, Y + "disturbance w in 1 .. 2  y' = w(t - 1) + abs(w)");
  }

  private void floors() {
    add("sample and hold", 3.5, 0.125 * 0.75, "state y = 1  y' = -y(floor(t)) / 2");
    add("Euler's method", 1, pow(1.1, 10), "state y = 1  y' = y(floor(t / 0.1) * 0.1)");
    add("sampling by mod", 1, pow(1.1, 10), "state y = 1  y' = y(t - mod(t, 0.1))");
    add("sampling one period late", 3, 5, "state y = 1  y' = y(floor(t) - 1)");
    add("a period that is no double", 1, 0.14, Y + "y' = mod(t, 0.3)");
    add("a ceiling", 3.5, 8, Y + "y' = ceil(t)");
    add("a falling sawtooth", 2.5, 1.375, Y + "y' = mod(-t, 1)");
    add("down the stairs to rest", 3, 1, "state y = 3.5  y' = -floor(y)");
    add("up the stairs from an edge", 2, 14.0 / 3, "state y = 1  y' = floor(y)");
    add("mod of a state", 1.25, 0.5625, Y + "state x = 0  x' = 2  y' = mod(x, 1)");
    add("floor of a sine", 2 * PI, -PI, Y + "y' = floor(2.5 * sin(t))");
    add(
        "a jump over several steps",
        2,
        5,
        Y + "state x = 0.5  x' = 0  at 1 { x += 5 }  y' = floor(x)");
    add("a square wave", 5.5, 3, Y + "y' = if mod(floor(t), 2) == 0 then 1 else 0");
    add(
        "two clocks that tick together",
        0.9,
        3.6 + 0.9,
        Y + "y' = floor(t / 0.1) + floor(t / 0.3)");
  }

  private void histories() {
    String rest = Y + "x' = 0  state x = ";
    add("a jump", 0.8, 0.2, rest + "0  history x = if t < -0.5 then 1 else -1  y' = x(t - 1)");
    add("a jump at the start", 2, 3, rest + "2  history x = if t < 0 then 1 else 2  y' = x(t - 1)");
    add("the slope of a kink", 0.8, -0.2, rest + "0.5  history x = abs(t + 0.5)  y' = x'(t - 1)");
    add("read backwards", 2.5, 1.375, rest + "7  history x = mod(t, 1)  y' = x(-t)");
    add(
        "a square wave at two lags",
        4,
        -1.5,
        rest + "0  history x = sign(sin(pi * t))  y' = x(t - 3) + x(t - 1.5)");
    add(
        "undefined after the start",
        3,
        2.0 / 3 + 2,
        rest + "1  history x = sqrt(-t)  y' = x(t - 1)");
    add(
        "through a let and a function",
        1,
        0.25,
        rest + "0  function f(a) = abs(a + 0.5)  let g = f(t)  history x = g  y' = x(t - 1)");
    add(
        "a switch on a history",
        2,
        0.5,
        rest + "0  history x = -t  y' = if x(t - 1) > 0.5 then 1 else 0");
    add(
        "a lag of zero",
        1,
        exp(-1),
        "parameter lag = 0  state y = 1  history y = 5 + t  y' = -y(t - lag)");
    cases.add(
        new Case(
            "a negative start", "time -2 .. -1 state y = -2 history y = t y' = y(t - 1)", -4.5));
  }

  private void events() {
    add(
        "timed events come first",
        1.5,
        9,
        "discrete y = 1  when t >= 1 { y := y^2 }  at 1 { y += 1 }  at 1 { y := 2 * y }  every 1 { y -= 1 }");
    add("a swap", 3, 1, Y + "discrete a = 1  discrete b = 2  at 1 { a := b  b := a }  y' = a - b");
    add(
        "a cascade",
        2,
        5,
        COUNT
            + "discrete m = 0  discrete n = 0  when m > 0 { y += 5 }  when n == 1 { m := 1 }  at 1 { n := 1 }");
    add(
        "tenths meet a time and the stop",
        1,
        310,
        "discrete n = 0  discrete m = 0  every 0.1 { n += 1 }  at 0.3 { m := n }  output y = 100 * m + n");
    add(
        "one surface in three forms",
        1,
        111,
        COUNT
            + "state x = 0.5  x' = x  when x > 1 { y += 1 }  when 2 * x > 2 { y += 10 }  when x^2 > 1 { y += 100 }");
    add("an action reads the past", 3.2, 2.5, CLOCK + COUNT + "every 1 { y := x(t - 0.5) }");
    add(
        "an action reads a jump",
        3,
        1,
        COUNT + "state x = 0  x' = 0  at 1 { x += 1 }  at 2 { y := x(t - 1) }");
    add(
        "an action reads a rounded jump",
        1,
        1,
        COUNT + "state x = 0  x' = 0  at 0.2 { x += 1 }  at 0.3 { y := x(t - 0.1) }");
    add(
        "an action reads the history",
        1,
        0.5,
        COUNT + "state x = 9  x' = 0  history x = abs(t + 1)  at 0.5 { y := x(t - 2) }");
    add(
        "switches in an action",
        4,
        sin(1) + sin(2) + sin(3) + abs(sin(4)) + 4,
        COUNT + "every 1 { y += abs(sin(t)) + floor(t / 2) }");
    add("an action on a surface", 2, 1, COUNT + "at 1 { y := if t >= 1 then 1 else 2 }");
    add("an action reads a let's jump", 3, 1, COUNT + "let v = floor(t)  at 2 { y := v(t - 1) }");
    add(
        "a late jump as a condition",
        2,
        1.5,
        COUNT + "state x = 0  x' = 0  at 1 { x += 1 }  when x(t - 0.5) > 0.5 { y := t }");
    add("a period from before the start", 3, 3, COUNT + "every 1 from -0.5 { y += 1 }");
    add(
        "a condition that undoes itself",
        3.5,
        6,
        COUNT + "discrete n = 0  when floor(t) != n { n := floor(t)  y += floor(t) }");
    add("a short window", 100, 1, COUNT + "when t > 61 and t < 61.001 { y += 1 }");
    add("true at the start", 7, 2 * PI - PI / 3, COUNT + "when cos(t) > 0.5 { y += t }");
    add(
        "leaving a surface it rests on",
        3,
        1,
        COUNT + "state x = 0  x' = if t > 1 then 1 else 0  when x > 0 { y := t }");
    add("a stop on a floor", 5, 3, "state y = 1  y' = y  when floor(y) == 3 { stop }");
    add(
        "resets that coincide",
        6.5,
        6 + 3 + 2,
        COUNT
            + "state x[i in 1 .. 3] = 0  for i in 1 .. 3 { x[i]' = 1 / i  when x[i] >= 1 { x[i] := 0  y += 1 } }");
    add(
        "a timer set by its own event",
        10.5,
        15,
        "discrete y = 1  discrete n = 1  when t >= y { n += 1  y += n + 1 }");
    add(
        "a reset onto the surface",
        3.5,
        3,
        COUNT + "state x = 1  x' = -1  when x < 0 { x := 1  y += 1 }  when x > 1 { y += 100 }");
  }

  private void automata() {
    add(
        "a mode in the past",
        4,
        2.2,
        Y
            + "automaton a { mode off { goto on when t >= 1 }  mode on { goto done when t >= 2 }  mode done {} }  let lit = a.on  y' = if lit(t - 0.7) then t else 0");
    add(
        "a late thermostat",
        6,
        1,
        Y
            + "automaton a { mode on { y' = 1  goto off when y(t - 0.5) >= 1 }  mode off { y' = -1  goto on when y(t - 0.5) <= 0 } }");
    add(
        "modes passed at the start",
        1,
        10,
        COUNT
            + "automaton a { mode b { goto c when true { y += 1 } }  mode c { goto d when y > 0 { y := 10 * y } }  mode d {} }");
    add(
        "an argument that only its mode allows",
        3,
        3.5,
        Y + "automaton a { mode b { y' = 1  goto c when t >= 2 }  mode c { y' = y(4 - t) } }");
    add(
        "a transition to the same mode",
        3.5,
        3,
        COUNT
            + "state x = 0  automaton a { mode b { x' = 1  goto b when x >= 1 { x := 0  y += 1 } } }");
    add(
        "the first transition wins",
        2,
        1,
        COUNT
            + "automaton a { mode b { goto c when t >= 1 { y := 1 }  goto c when 2 * t >= 2 { y := 2 } }  mode c {} }");
    add(
        "one automaton follows another",
        3,
        1.5,
        Y
            + "automaton a { mode b { goto c when t > 1 }  mode c {} }  let went = a.c  automaton f { mode b { y' = 0  goto c when went(t - 0.5) }  mode c { y' = 1 } }");
    add(
        "a guard undefined in other modes",
        4,
        2,
        COUNT
            + "state x = -1  x' = 1  automaton a { mode b { goto c when x > 0.5 }  mode c { goto d when log(x) > 0 { y := t } }  mode d {} }");
  }

  private void arguments() {
    add("a delay inside a delay", 3, 1.5, CLOCK + Y + "history x = t  y' = x(x(t - 1))");
    double series = 0;
    for (double n = 0, term = 1; n < 20; term /= (n + 1) * pow(2, n), n++) {
      series += term;
    }
    add("a pantograph", 1, series, "state y = 1  y' = y(t / 2)");
    add("the lesser of two delays", 3, 2.5, CLOCK + Y + "y' = x(t - min(1, t / 2))");
    add("a delay switched on", 3, 3.5, CLOCK + Y + "y' = x(t - (if t < 2 then 0 else 1))");
    add("the start, after its event", 2, 4, Y + "state x = 1  x' = 1  at 0 { x += 1 }  y' = x(0)");
    add("a fixed time once it has passed", 3, 2, CLOCK + Y + "y' = if t > 1 then x(1) else 0");
    add(
        "the time of the last event",
        3,
        3,
        CLOCK + Y + "discrete last = 0  every 1 { last := t }  y' = x(last)");
    add("an argument that stops", 3, 2.5, CLOCK + Y + "y' = x(min(t, 1))");
    add(
        "back and forth over a jump",
        10,
        2 * PI - 2,
        Y + "state x = 0  x' = 0  at 1 { x += 1 }  y' = if t > 2 then x(1 + sin(t) / 2) else 0");
    add(
        "a chain of lags",
        2.75,
        16.0 / 24,
        "state x[i in 1 .. 4] = 0  for i in 1 .. 4 { x[i]' = if i == 1 then 1 else x[i - 1](t - 0.25) }  output y = x[4]");
    add(
        "a sum of lags from zero",
        2,
        (4 + 2.25 + 1) / 2,
        CLOCK + Y + "y' = sum(k in 0 .. 2: x(t - k / 2))");
    add(
        "slopes past a jump and a kink",
        3,
        3,
        Y + "state x = 0  x' = if t < 1 then 1 else 2  at 0.5 { x += 3 }  y' = x'(t - 1)");
    add(
        "a switch on a past slope",
        6,
        PI / 2 + 5 - 1.5 * PI,
        Y + "state x = 0  x' = cos(t)  y' = if x'(t - 1) > 0 then 1 else 0");
    add("the present slope", 1, -exp(-1), "state x = 1  x' = -x  output y = x'(t)");
  }

  private void switches() {
    add(
        "a guarded logarithm",
        3,
        1,
        Y + "state x = -1  x' = 1  y' = if x > 0 and log(x) > 0 then 1 else 0");
    add(
        "a guarded root",
        3,
        1,
        Y + "state x = -1  x' = 1  y' = if x >= 0 and sqrt(x) > 1 then 1 else 0");
    add(
        "a root that runs out",
        2,
        0.75,
        Y + "state x = 1  x' = -1  y' = if x > 0 and sqrt(x) > 0.5 then 1 else 0");
    add("a clipped root", 2, 2.0 / 3, Y + "y' = sqrt(max(0, 1 - t))");
    add("a root of an absolute value", 2, 4.0 / 3, Y + "y' = sqrt(abs(1 - t))");
    add(
        "the past of a slide",
        3,
        1.5,
        Y + "state x = 0  x' = if x < 1 then 1 else -1  y' = x(t - 1)");
    add("an envelope of lines", 5, 20.5, Y + "y' = max(i in 1 .. 5: i * t - i^2 / 2)");
    add("a tie that lasts", 2, 2, CLOCK + Y + "state z = 0  z' = 1  y' = max(x, z)");
    add(
        "leaving rest smoothly",
        2,
        7.0 / 6,
        Y + "state x = 0  x' = max(0, t - 1)  y' = abs(x) + sign(x)");
    add("a delayed start from rest", 3, 2, CLOCK + Y + "y' = sign(x(t - 1))");
    add("kinks inside kinks", 4, 2, Y + "y' = abs(abs(t - 2) - 1)");
    add("touching a surface", 2 * PI, 2 * PI, Y + "y' = abs(1 - sin(t))");
    add(
        "the same function twice",
        3,
        2.5 + 1.5,
        CLOCK + Y + "function clip(a) = min(1, max(0, a))  y' = clip(x) + clip(x(t - 1))");
  }
}
