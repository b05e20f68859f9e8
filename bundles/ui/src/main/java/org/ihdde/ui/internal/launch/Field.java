package org.ihdde.ui.internal.launch;

import java.util.Map;

/** An attribute of a launch configuration. Each is stored as the text that the user typed. */
enum Field {
  FORMAT("format", "1"),
  MODEL("model", ""),
  TASK("task", "simulation"),
  VALUES("values", ""),
  INPUT("input", ""),
  METHOD("method", "auto"),
  RELATIVE_TOLERANCE("rtol", ""),
  ABSOLUTE_TOLERANCE("atol", ""),
  STEP("step", ""),
  LONGEST_STEP("longestStep", ""),
  STOP("stop", ""),
  INTERVALS("intervals", ""),
  PARAMETERS("parameters", ""),
  DATA("data", ""),
  UNKNOWNS("unknowns", ""),
  STARTS("starts", ""),
  NOISE("noise", ""),
  GROUPS("groups", ""),
  OWN_UNKNOWNS("ownUnknowns", ""),
  INTERVAL_KIND("confidence", "linear"),
  COLUMNS("columns", ""),
  VARIABLES("variables", ""),
  VARY("vary", ""),
  BITS("bits", ""),
  ORDER("order", ""),
  REACH_STEP("reachStep", ""),
  ROWS("rows", "boxes"),
  CLAIM("prove", "");

  private final String key;
  private final String initial;

  Field(String key, String initial) {
    this.key = "org.ihdde." + key;
    this.initial = initial;
  }

  String key() {
    return key;
  }

  String initial() {
    return initial;
  }

  String in(Map<String, ?> attributes) {
    return attributes.get(key) instanceof String text ? text.strip() : initial;
  }
}
