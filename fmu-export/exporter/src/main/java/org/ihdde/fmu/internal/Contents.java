package org.ihdde.fmu.internal;

import java.util.Map;
import java.util.function.Consumer;

/**
 * What an FMU holds beyond its description.
 *
 * @param text the model as its users read it, or nothing
 * @param files the files that it is read from, by their paths
 * @param sources whether it has C sources
 * @param compiled whether the model is built into its libraries
 * @param notes hears what the user should know
 */
public record Contents(
    String text,
    Map<String, byte[]> files,
    boolean sources,
    boolean compiled,
    Consumer<String> notes) {}
