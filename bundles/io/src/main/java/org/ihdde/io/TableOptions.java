package org.ihdde.io;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a {@link Table} cannot tell by itself. Each {@code with} method returns a changed copy. */
public final class TableOptions {
  /** Headings mean what they say, and dates count in days from 0. */
  public static final TableOptions DEFAULT =
      new TableOptions(Map.of(), Optional.empty(), List.of(), 0);

  private final Map<String, String> columns;
  private final Optional<String> groups;
  private final List<String> units;
  private final double start;

  private TableOptions(
      Map<String, String> columns, Optional<String> groups, List<String> units, double start) {
    this.columns = columns;
    this.groups = groups;
    this.units = units;
    this.start = start;
  }

  /** Reads each of some headings as another. In the long form, this holds for the variables too. */
  public TableOptions withColumns(Map<String, String> namesByHeading) {
    return new TableOptions(
        Collections.unmodifiableMap(new LinkedHashMap<>(namesByHeading)), groups, units, start);
  }

  /** Groups the rows by their cells under a heading. */
  public TableOptions withGroups(String heading) {
    return new TableOptions(columns, Optional.of(heading), units, start);
  }

  /**
   * Describes the model that the table is for.
   *
   * @param units those of its variables, such as {@code mg/h}, which may suggest a unit of time
   * @param start the time that the first date stands for
   */
  public TableOptions withModel(Collection<String> units, double start) {
    return new TableOptions(columns, groups, List.copyOf(units), start);
  }

  public Map<String, String> columns() {
    return columns;
  }

  public Optional<String> groups() {
    return groups;
  }

  public List<String> units() {
    return units;
  }

  public double start() {
    return start;
  }
}
