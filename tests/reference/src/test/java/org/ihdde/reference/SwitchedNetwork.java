package org.ihdde.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * A random network of friction contacts, relays, tanks and caps with round numbers, as a model and
 * as a plain loop of Euler steps. Such steps chatter along a sliding surface, and so converge to
 * Filippov's solution without knowing of it.
 */
final class SwitchedNetwork {
  private static final int STOP = 8;

  /** The equation of a state x with the drive u and the level L, and what others read of it. */
  private enum Kind {
    LAG("U - X", "max(X - L, 0)"),
    INTEGRATOR("U", "min(X, L)"),
    COULOMB("U - sign(X - L)", "sign(X - L)"),
    RELAY("U + (if X < L then 1 else -0.5)", "(if 2 * X >= 2 * L then 1 else 0)"),
    STICTION(
        "if X > L then U - 0.5 else if X < L then U + 0.5 else if abs(U) <= 0.83 then 0 else U",
        "abs(X - L)"),
    CAP("if X <= L then U else 0", "min(X, 0)"),
    GUARDED_CAP("if X >= L and U > 0 then 0 else U", "(if X >= L then max(U, 0) else 0)"),
    QUEUE("if X > 0 then U - 0.5 else max(U - 0.5, 0)", "(if X > 0 then 0.5 else min(U, 0.5))"),
    TANK("max(U, 0) - sqrt(max(X, 0))", "sqrt(max(X, 0))"),
    STAIRS("U - floor(2 * X) / 2", "floor(2 * X)");

    final String equation;
    final String reading;

    Kind(String equation, String reading) {
      this.equation = equation;
      this.reading = reading;
    }
  }

  /** A term of a drive: a gain times another node's state or reading, some time ago. */
  private record Link(int from, boolean reading, double gain, double lag) {}

  private record Node(
      Kind kind,
      double start,
      double level,
      double bias,
      double wave,
      double rate,
      double onAt,
      List<Link> links) {}

  private final List<Node> nodes = new ArrayList<>();

  SwitchedNetwork(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int count = random.nextInt(1, 5);
    for (int i = 0; i < count; i++) {
      Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
      double level = random.nextInt(3) / 2.0;
      double start = random.nextBoolean() ? level : random.nextInt(3) / 2.0;
      boolean capped = kind == Kind.CAP || kind == Kind.GUARDED_CAP;
      List<Link> links = new ArrayList<>();
      for (int left = random.nextInt(3); left > 0; left--) {
        int from = random.nextInt(count);
        // A reading that chatters may only be used linearly, and makes no algebraic loop.
        boolean reading =
            from < i && random.nextBoolean() && (linear(kind) || !chatters(nodes.get(from).kind));
        double lag = random.nextBoolean() ? 0 : random.nextInt(1, 5) / 2.0;
        links.add(new Link(from, reading, random.nextInt(-4, 4) / 4.0, lag));
      }
      nodes.add(
          new Node(
              kind,
              capped ? Math.min(start, level) : start,
              level,
              random.nextBoolean() ? 0 : random.nextInt(-2, 4) / 4.0,
              random.nextInt(-3, 4) / 2.0,
              random.nextInt(1, 3),
              random.nextBoolean() ? 0 : random.nextInt(1, 4),
              links));
    }
  }

  private static boolean linear(Kind kind) {
    return kind == Kind.LAG
        || kind == Kind.INTEGRATOR
        || kind == Kind.COULOMB
        || kind == Kind.RELAY
        || kind == Kind.STAIRS;
  }

  private static boolean chatters(Kind kind) {
    return kind == Kind.COULOMB || kind == Kind.RELAY || kind == Kind.STAIRS;
  }

  String text() {
    StringBuilder text = new StringBuilder("time 0 .. " + STOP + "\n");
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      String wave =
          String.format(Locale.ROOT, "%s * sin(%s * (t - %s))", node.wave, node.rate, node.onAt);
      StringBuilder drive = new StringBuilder(node.bias + " + ");
      drive.append(node.onAt == 0 ? wave : "(if t > " + node.onAt + " then " + wave + " else 0)");
      for (Link link : node.links) {
        String term = link.gain + " * " + (link.reading ? "r" : "x") + link.from;
        drive.append(
            link.lag == 0
                ? " + " + term
                : " + (if t > " + link.lag + " then " + term + "(t - " + link.lag + ") else 0)");
      }
      text.append(
          ("state X = "
                  + node.start
                  + "  let U = "
                  + drive
                  + "  X' = "
                  + node.kind.equation
                  + "  let R = "
                  + node.kind.reading
                  + "\n")
              .replace("X", "x" + i)
              .replace("U", "u" + i)
              .replace("R", "r" + i)
              .replace("L", Double.toString(node.level)));
    }
    return text.toString();
  }

  /** Returns the states at each whole time, by so many steps in a unit of time. */
  double[][] byEuler(int steps) {
    int total = STOP * steps;
    double[][] states = new double[nodes.size()][total + 1];
    double[][] readings = new double[nodes.size()][total + 1];
    for (int i = 0; i < nodes.size(); i++) {
      states[i][0] = nodes.get(i).start;
    }
    for (int n = 0; n < total; n++) {
      double t = (n + 0.5) / steps;
      for (int i = 0; i < nodes.size(); i++) {
        Node node = nodes.get(i);
        double drive =
            node.bias + (t > node.onAt ? node.wave * Math.sin(node.rate * (t - node.onAt)) : 0);
        for (Link link : node.links) {
          int then = n - (int) (link.lag * steps);
          drive += then < 0 ? 0 : link.gain * (link.reading ? readings : states)[link.from][then];
        }
        readings[i][n] = reading(node, states[i][n], drive);
        states[i][n + 1] = step(node, states[i][n], drive, 1.0 / steps);
      }
    }
    double[][] result = new double[STOP + 1][nodes.size()];
    for (int t = 0; t < result.length; t++) {
      for (int i = 0; i < nodes.size(); i++) {
        result[t][i] = states[i][t * steps];
      }
    }
    return result;
  }

  private static double reading(Node node, double x, double u) {
    return switch (node.kind) {
      case LAG -> Math.max(x - node.level, 0);
      case INTEGRATOR -> Math.min(x, node.level);
      case COULOMB -> Math.signum(x - node.level);
      case RELAY -> x >= node.level ? 1 : 0;
      case STICTION -> Math.abs(x - node.level);
      case CAP -> Math.min(x, 0);
      case GUARDED_CAP -> x >= node.level ? Math.max(u, 0) : 0;
      case QUEUE -> x > 0 ? 0.5 : Math.min(u, 0.5);
      case TANK -> Math.sqrt(x);
      case STAIRS -> Math.floor(2 * x);
    };
  }

  private static double step(Node node, double x, double u, double h) {
    double side = Math.signum(x - node.level);
    return switch (node.kind) {
      case LAG -> x + h * (u - x);
      case INTEGRATOR -> x + h * u;
      case COULOMB -> x + h * (u - side);
      case RELAY -> x + h * (u + (side < 0 ? 1 : -0.5));
      case STICTION -> {
        double next = side == 0 && Math.abs(u) <= 0.83 ? x : x + h * (u - 0.5 * side);
        yield side * (next - node.level) < 0 ? node.level : next;
      }
      case CAP, GUARDED_CAP -> Math.min(node.level, x + h * u);
      case QUEUE -> Math.max(0, x + h * (u - 0.5));
      case TANK -> {
        // An implicit step, since the root is infinitely steep at zero.
        double root = Math.sqrt(h * h / 4 + x + h * Math.max(u, 0)) - h / 2;
        yield root * root;
      }
      case STAIRS -> x + h * (u - Math.floor(2 * x) / 2);
    };
  }
}
