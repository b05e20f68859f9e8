package org.ihdde.fmu.internal.description;

import static org.ihdde.fmu.internal.description.Markup.escape;

import java.util.Locale;
import org.ihdde.fmu.FmiVersion;
import org.ihdde.solver.Settings;

/** Writes the page that masters show as an FMU's documentation. */
public final class HtmlPage {
  @SuppressWarnings("InlineFormatString")
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="UTF-8">
      <title>%1$s</title>
      <style>
      body { font-family: sans-serif; max-width: 60em; margin: 2em auto; padding: 0 1em; }
      table { border-collapse: collapse; }
      th, td { text-align: left; padding: 0.2em 1.2em 0.2em 0; border-bottom: 1px solid #ddd; }
      pre { background: #f5f5f5; padding: 1em; overflow-x: auto; }
      </style>
      </head>
      <body>
      <h1>%1$s</h1>
      <p>%2$s</p>
      <p>An FMU for co-simulation by FMI %3$s, exported by %4$s. It locates events between
      communication points, keeps the past of its states and inputs, and can be rolled back.</p>
      <p>It needs only the system's C and maths libraries.</p>
      <p>The default experiment runs from %5$s to %6$s with the method <code>%7$s</code>, a relative
      tolerance of %8$s and %9$s.</p>
      <h2>Variables</h2>
      <table>
      <tr><th>Name</th><th>Causality</th><th>Start</th><th>Unit</th><th>Description</th></tr>
      %10$s</table>
      %11$s<h2>Licences</h2>
      <p>The FMU holds the ihdde solver and EJML, under the Apache License 2.0; see
      <a href="licenses/license.txt">the licences</a>.</p>
      </body>
      </html>
      """;

  private HtmlPage() {}

  /** Returns the page. */
  public static String write(Description description, String source, String tool) {
    StringBuilder rows = new StringBuilder();
    for (Port port : description.ports()) {
      String role = (port.variability().equals("tunable") ? "tunable " : "") + port.causality();
      String[] cells = {port.name(), role, port.startText(), port.unit(), port.description()};
      rows.append("<tr>");
      for (String cell : cells) {
        rows.append("<td>").append(escape(cell)).append("</td>");
      }
      rows.append("</tr>\n");
    }
    Settings defaults = description.model().defaults();
    return String.format(
        Locale.ROOT,
        PAGE,
        escape(description.name()),
        escape(description.summary()),
        description.version() == FmiVersion.FMI_2 ? "2.0" : "3.0",
        escape(tool),
        description.startTime(),
        description.stopTime(),
        defaults.method().name().toLowerCase(Locale.ROOT),
        defaults.relativeTolerance(),
        defaults.hasAbsoluteTolerance()
            ? "an absolute one of " + defaults.absoluteTolerance()
            : "no absolute one",
        rows,
        source.isEmpty() ? "" : "<h2>Model</h2>\n<pre>" + escape(source) + "</pre>\n");
  }
}
