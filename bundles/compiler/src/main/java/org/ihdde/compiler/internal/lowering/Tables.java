package org.ihdde.compiler.internal.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.ihdde.compiler.flat.FlatTable;
import org.ihdde.compiler.flat.Graph;
import org.ihdde.compiler.flat.Node;
import org.ihdde.compiler.flat.Op;
import org.ihdde.model.Interpolation;
import org.ihdde.model.Table;
import org.ihdde.model.TableCall;
import org.ihdde.model.TablePoint;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the calls of tables. A short one becomes comparisons, which every engine knows. A long one
 * of plain numbers becomes one switch for each argument, whatever its length.
 */
final class Tables {
  /** A table with more values than this is long. */
  static final int SHORT = 32;

  /** A table's pieces as nodes, and for a long one of numbers also its place in the flat model. */
  private static final class Prepared {
    final Supplier<Pieces<Node>> source;
    @Nullable Pieces<Node> exact;
    @Nullable Pieces<Double> rounded;
    int position;
    double[] rowLevels = {};
    double[] columnLevels = {};

    Prepared(Supplier<Pieces<Node>> source) {
      this.source = source;
    }
  }

  private final Graph graph;
  private final Report report;
  private final Budget budget;
  private final Values values;
  private final Map<List<Object>, Optional<Prepared>> prepared = new HashMap<>();
  private final Map<List<Object>, Node> results = new HashMap<>();
  private final List<FlatTable> flat = new ArrayList<>();
  private final Set<Node> standIns = new HashSet<>();

  Tables(Graph graph, Report report, Budget budget, Values values) {
    this.graph = graph;
    this.report = report;
    this.budget = budget;
    this.values = values;
  }

  static String unsorted(String point, String before) {
    return "the points of a table must be in ascending order, but " + point + " follows " + before;
  }

  List<FlatTable> longTables() {
    return List.copyOf(flat);
  }

  /** Returns whether a node in the course of a history stands for a long table. */
  boolean isStandIn(Node node) {
    return standIns.contains(node);
  }

  /** Checks a table, whether or not it has been called. */
  void check(Table table, Context context) {
    if (table.getFile() != null) {
      values.files.checkUnused(table.getFile(), context);
    } else {
      prepare(table, 1, context.instance());
    }
  }

  Node lower(TableCall call, Instance owner, List<Node> arguments, Context context) {
    Prepared table = prepare(call.getTable(), arguments.size(), owner).orElse(null);
    if (table == null) {
      return graph.zero();
    }
    List<Object> key = List.of(table, arguments, context.time(), context.phase());
    Node known = results.get(key);
    if (known == null) {
      budget.remember();
      known = lookUp(table, call, arguments, context);
      results.put(key, known);
    }
    return known;
  }

  private Node lookUp(Prepared table, TableCall call, List<Node> arguments, Context context) {
    Pieces<Double> rounded = table.rounded;
    Node x = arguments.get(0);
    Node y = arguments.get(arguments.size() - 1);
    if (rounded != null && x.isNumber() && y.isNumber()) {
      List<Double> piece =
          rounded.coefficients(piece(table.rowLevels, x), piece(table.columnLevels, y));
      return polynomial(piece.stream().map(this::number).toList(), arguments);
    }
    if (rounded != null
        && context.phase() == Context.Phase.SETUP
        && (x.isContinuous() || y.isContinuous())) {
      // Such a course of a history is only asked whether it changes, and whether it is smooth.
      Node standIn = graph.apply(Op.FLOOR, graph.add(x, y));
      standIns.add(standIn);
      return standIn;
    }
    if (rounded != null
        && context.phase() != Context.Phase.SETUP
        && !(x.isConstant() && y.isConstant())) {
      return supplied(table, rounded, call, arguments, context);
    }
    if (table.exact == null) {
      table.exact = table.source.get();
    }
    Pieces<Node> pieces = table.exact;
    Function<Node, Node> belowRow =
        level -> values.switches.isBelow(x, level, pieces.isContinuous(), call, context);
    Function<Node, Node> belowColumn =
        level -> values.switches.isBelow(y, level, pieces.isContinuous(), call, context);
    return search(
        pieces.rows.levels(),
        0,
        pieces.rows.pieces(),
        belowRow,
        row ->
            search(
                pieces.columns.levels(),
                0,
                pieces.columns.pieces(),
                belowColumn,
                column -> {
                  budget.spend(1, call, context);
                  return polynomial(pieces.coefficients(row, column), arguments);
                }));
  }

  /** A binary search, of whose switches only those on one path are live. */
  private Node search(
      List<Node> levels, int from, int to, Function<Node, Node> isBelow, IntFunction<Node> piece) {
    if (to - from == 1) {
      return piece.apply(from);
    }
    int middle = (from + to) >>> 1;
    Node below = isBelow.apply(levels.get(middle - 1));
    if (below.isLiteral()) {
      return below.is(0)
          ? search(levels, middle, to, isBelow, piece)
          : search(levels, from, middle, isBelow, piece);
    }
    return graph.choose(
        below,
        search(levels, from, middle, isBelow, piece),
        search(levels, middle, to, isBelow, piece));
  }

  private Node supplied(
      Prepared table,
      Pieces<Double> pieces,
      TableCall call,
      List<Node> arguments,
      Context context) {
    Node[] branches = new Node[arguments.size()];
    for (int i = 0; i < branches.length; i++) {
      double[] levels = i == 0 ? table.rowLevels : table.columnLevels;
      branches[i] =
          values.switches.piece(
              2 * table.position + i,
              levels,
              arguments.get(i),
              pieces.isContinuous(),
              call,
              context);
    }
    List<Node> coefficients = new ArrayList<>();
    while (coefficients.size() < flat.get(table.position).width()) {
      coefficients.add(
          graph.indexed(
              Op.COEFFICIENT, table.position * FlatTable.WIDEST + coefficients.size(), branches));
    }
    return polynomial(coefficients, arguments);
  }

  private Node polynomial(List<Node> piece, List<Node> arguments) {
    if (piece.size() == 1) {
      return piece.get(0);
    }
    Node x = graph.subtract(arguments.get(0), piece.get(0));
    if (arguments.size() == 2) {
      Node y = graph.subtract(arguments.get(1), piece.get(1));
      return step(step(piece.get(2), x, piece.get(3)), y, step(piece.get(4), x, piece.get(5)));
    }
    Node sum = graph.zero();
    for (int i = piece.size() - 1; i > 0; i--) {
      sum = step(piece.get(i), x, sum);
    }
    return sum;
  }

  private Node step(Node value, Node distance, Node slope) {
    return slope.is(0) ? value : graph.add(value, graph.multiply(distance, slope));
  }

  private Optional<Prepared> prepare(Table table, int arguments, Instance owner) {
    // What a file holds is the same in every part.
    List<Object> key = List.of(table, table.getFile() == null ? owner : arguments);
    Optional<Prepared> known = prepared.get(key);
    if (known == null) {
      Context context = values.setup.in(owner);
      prepared.put(key, Optional.empty());
      known = table.getFile() == null ? written(table, context) : read(table, arguments, context);
      prepared.put(key, known);
    }
    return known;
  }

  private Optional<Prepared> read(Table table, int arguments, Context context) {
    if (arguments == 2 && table.getInterpolation() == Interpolation.SMOOTH) {
      report.error(table, context, "a table with two arguments cannot be 'smooth'");
      return Optional.empty();
    }
    return values
        .files
        .table(table.getFile(), arguments, context)
        .map(
            points -> {
              List<Double> xs = boxed(points.rows());
              List<Double> ys = boxed(points.columns());
              List<Double> zs = boxed(points.values());
              Prepared made =
                  new Prepared(() -> exact(table, nodes(xs), nodes(ys), nodes(zs), context));
              return withNumbers(made, table, xs, ys, zs, context);
            });
  }

  private Optional<Prepared> written(Table table, Context context) {
    List<Node> xs = new ArrayList<>();
    List<Node> zs = new ArrayList<>();
    int faults = report.faults();
    for (TablePoint point : table.getPoints()) {
      Node x = values.expressions.lower(point.getArgument(), context);
      Node z = values.expressions.lower(point.getValue(), context);
      if (!Double.isFinite(x.rounded() + z.rounded())) {
        report.error(point, context, "this point of the table is not finite");
      } else if (!xs.isEmpty() && !plainlyAscend(xs.get(xs.size() - 1), x)) {
        String fault =
            unsorted(
                report.text(point.getArgument()),
                report.text(table.getPoints().get(xs.size() - 1).getArgument()));
        values.requirements.atMost(xs.get(xs.size() - 1), x, fault, point, context);
      }
      xs.add(x);
      zs.add(z);
    }
    if (report.faults() > faults) {
      return Optional.empty();
    }
    Prepared made = new Prepared(() -> exact(table, xs, List.of(), zs, context));
    boolean plain = xs.stream().allMatch(Node::isNumber) && zs.stream().allMatch(Node::isNumber);
    return Optional.of(
        plain ? withNumbers(made, table, doubles(xs), List.of(), doubles(zs), context) : made);
  }

  /** Saves wording a fault for each point of a long table. */
  private static boolean plainlyAscend(Node before, Node point) {
    return before.isNumber() && point.isNumber() && before.rounded() <= point.rounded();
  }

  private Prepared withNumbers(
      Prepared made,
      Table table,
      List<Double> xs,
      List<Double> ys,
      List<Double> zs,
      Context context) {
    if (zs.size() <= SHORT) {
      return made;
    }
    Pieces<Double> pieces = new Pieces<>(Arithmetic.DOUBLES, table.getInterpolation(), xs, ys, zs);
    int columns = pieces.columns.pieces();
    int width = pieces.coefficients(0, 0).size();
    double[] all = new double[pieces.rows.pieces() * columns * width];
    for (int piece = 0; piece * width < all.length; piece++) {
      List<Double> coefficients = pieces.coefficients(piece / columns, piece % columns);
      for (int i = 0; i < width; i++) {
        all[piece * width + i] = coefficients.get(i);
      }
    }
    if (!Arrays.stream(all).allMatch(Double::isFinite)) {
      report.error(table, context, "the slopes of this table are too large for a number");
      return made;
    }
    made.rounded = pieces;
    made.position = flat.size();
    made.rowLevels = pieces.rows.levels().stream().mapToDouble(level -> level).toArray();
    made.columnLevels = pieces.columns.levels().stream().mapToDouble(level -> level).toArray();
    flat.add(
        new FlatTable(
            report.origin("table " + table.getName(), table, context), columns, width, all));
    return made;
  }

  private Pieces<Node> exact(
      Table table, List<Node> xs, List<Node> ys, List<Node> zs, Context context) {
    Arithmetic<Node> nodes =
        new Arithmetic<>() {
          @Override
          public Node number(int value) {
            return graph.number(value);
          }

          @Override
          public Node apply(Op op, Node a, Node b) {
            return graph.apply(op, a, b);
          }

          @Override
          public Node ifPositive(Node test, Node then, Node otherwise) {
            return graph.choose(
                values.switches.compare(Op.LESS, graph.zero(), test, table, context),
                then,
                otherwise);
          }
        };
    return new Pieces<>(nodes, table.getInterpolation(), xs, ys, zs);
  }

  private static int piece(double[] levels, Node argument) {
    int found = Arrays.binarySearch(levels, argument.rounded() + 0.0);
    return found >= 0 ? found + 1 : ~found;
  }

  private Node number(double value) {
    return graph.number(BigDecimal.valueOf(value));
  }

  private List<Node> nodes(List<Double> numbers) {
    return numbers.stream().map(this::number).toList();
  }

  private static List<Double> doubles(List<Node> nodes) {
    return nodes.stream().map(node -> node.rounded() + 0.0).toList();
  }

  private static List<Double> boxed(double[] numbers) {
    return Arrays.stream(numbers).boxed().toList();
  }
}
