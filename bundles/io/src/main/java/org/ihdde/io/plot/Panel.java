package org.ihdde.io.plot;

import java.util.List;

/** Marks on a pair of axes, which fit themselves to the marks. Later marks lie on top. */
public record Panel(String xLabel, String yLabel, List<Mark> marks) {}
