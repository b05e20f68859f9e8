package org.ihdde.ui.internal.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ihdde.estimation.Unknown;
import org.ihdde.model.Automaton;
import org.ihdde.model.Declaration;
import org.ihdde.model.Estimate;
import org.ihdde.model.Experiment;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Named;
import org.ihdde.model.Part;
import org.ihdde.model.Spelling;
import org.ihdde.model.Variable;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Variation;

/** Finds what keeps a request from running on a model, as far as that shows without compiling. */
final class Review {
  private Review() {}

  /** Returns the first fault, as a message for the user. */
  static Optional<String> of(RunRequest request, Model model) {
    Stream<String> own =
        switch (request.task()) {
          case SENSITIVITIES -> request.parameters().stream();
          case FIT ->
              Stream.concat(
                  Stream.of(request.fit().unknowns(), request.fit().ownUnknowns())
                      .flatMap(List::stream)
                      .map(Unknown::name),
                  request.fit().noise().keySet().stream());
          case SWEEP -> request.grid().stream().map(Variation::name);
          default -> Stream.of();
        };
    Stream<Path> tables =
        Stream.concat(
            request.options().inputTable().stream(),
            request.fit().data().filter(data -> request.task() == Task.FIT).stream());
    return unknownName(model, Stream.concat(own, namesIn(request.options())))
        .or(
            () ->
                tables
                    .filter(Files::notExists)
                    .map(table -> "there is no file " + table)
                    .findFirst())
        .or(() -> missing(request, model))
        .or(
            () ->
                request
                    .proof()
                    .claim()
                    .filter(claim -> request.task() == Task.REACH)
                    .flatMap(claim -> faultOf(claim, model)));
  }

  private static Optional<String> faultOf(String condition, Model model) {
    try {
      Models.parseExpression(condition, model);
      return Optional.empty();
    } catch (InvalidModelException invalid) {
      return Optional.of(invalid.problems().get(0).message());
    }
  }

  static Stream<String> namesIn(RunOptions options) {
    return Stream.concat(options.values().keySet().stream(), options.variables().stream());
  }

  /** Returns what the user has yet to fill in for the task. */
  static Optional<String> missing(RunRequest request, Model model) {
    if (request.task() == Task.SWEEP && request.grid().isEmpty()) {
      return Optional.of("name the values to sweep, as in k = 0 .. 1 : 101");
    } else if (request.task() != Task.FIT) {
      return Optional.empty();
    }
    List<Declaration> declarations = model.getDeclarations();
    if (request.fit().data().isEmpty()
        && declarations.stream().noneMatch(Experiment.class::isInstance)) {
      return Optional.of("choose a table to fit, since the model has no experiment");
    }
    boolean estimates =
        declarations.stream()
            .anyMatch(
                each ->
                    each instanceof Estimate
                        || (each instanceof Experiment own && !own.getEstimates().isEmpty()));
    return estimates
            || !request.fit().unknowns().isEmpty()
            || !request.fit().ownUnknowns().isEmpty()
        ? Optional.empty()
        : Optional.of("name what to estimate, since the model has no line 'estimate'");
  }

  static Optional<String> unknownName(Model model, Stream<String> names) {
    return names
        .filter(name -> Models.find(model, name.replace(" ", "")).isEmpty())
        .map(name -> "the model has no '" + name + "'" + suggestion(model, name))
        .findFirst();
  }

  private static String suggestion(Model model, String name) {
    String plain = name.replaceAll("\\[[^\\]]*\\]", "");
    int dot = plain.lastIndexOf('.');
    Part part =
        dot > 0 && Models.find(model, plain.substring(0, dot)).orElse(null) instanceof Part found
            ? found
            : null;
    List<String> candidates =
        (part == null ? model : part.getType())
            .getDeclarations().stream()
                .filter(each -> each instanceof Variable || each instanceof Automaton)
                .map(each -> ((Named) each).getName())
                .toList();
    return Spelling.suggestion(part == null ? plain : plain.substring(dot + 1), candidates);
  }
}
