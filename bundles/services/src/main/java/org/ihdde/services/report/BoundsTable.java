package org.ihdde.services.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ihdde.io.CsvWriter;
import org.ihdde.solver.SolverException;
import org.ihdde.verified.Bounds;

/** Writes proven bounds with all their digits, as soon as they are known. */
public final class BoundsTable {
  /** With more zeros than this, a number is written with an exponent. */
  private static final int MOST_ZEROS = 20;

  private final CsvWriter csv;
  private final List<String> variables;

  public BoundsTable(CsvWriter csv, List<String> firstColumns, List<String> variables)
      throws IOException {
    this.csv = csv;
    this.variables = variables;
    csv.row(Stream.concat(firstColumns.stream(), Stream.of("variable", "lower", "upper")).toList());
  }

  /** Runs a proof that adds rows, and returns why it could not go on, if so. */
  public Optional<SolverException> fill(Runnable proof) throws IOException {
    try {
      proof.run();
      return Optional.empty();
    } catch (SolverException failure) {
      return Optional.of(failure);
    } finally {
      csv.flush();
    }
  }

  public void add(List<String> place, List<Bounds> bounds) {
    try {
      for (int i = 0; i < variables.size(); i++) {
        for (String cell : place) {
          csv.digits(cell);
        }
        csv.text(variables.get(i))
            .digits(digits(bounds.get(i).lower()))
            .digits(digits(bounds.get(i).upper()))
            .endRow();
      }
      csv.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  public static String digits(BigDecimal number) {
    boolean plain =
        number.scale() > -MOST_ZEROS && number.scale() - number.precision() < MOST_ZEROS;
    return plain ? number.toPlainString() : number.toString().replace('E', 'e');
  }
}
