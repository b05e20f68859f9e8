package org.ihdde.model.internal.source;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.internal.sbml.SbmlResource;
import org.ihdde.model.internal.sbml.SbmlResourceFactory;
import org.ihdde.model.internal.text.TextResourceFactory;
import org.ihdde.model.internal.xmi.XmiResourceFactory;

/** A resource in any file form. Reading fills it, and reports faults instead of throwing. */
public interface ModelResource extends Resource {
  /** Returns an empty resource: of XMI or SBML if the name ends so, and else of text. */
  static ModelResource create(String fileName) {
    URI uri = URI.createFileURI(new File(fileName).getAbsolutePath());
    if (SbmlResource.takes(fileName)) {
      return new SbmlResourceFactory().createResource(uri);
    }
    return fileName.toLowerCase(Locale.ROOT).endsWith(".xmi")
        ? new XmiResourceFactory().createResource(uri)
        : new TextResourceFactory().createResource(uri);
  }

  Reading read(InputStream contents, String fileName, Imports imports) throws IOException;

  Reading read(String contents, String fileName);

  /** Shows the problems of a reading as this resource's errors and warnings. */
  default void publish(Reading reading) {
    for (ModelProblem problem : reading.problems().inFileOrder()) {
      if (problem.severity() != ModelProblem.Severity.NOTE) {
        (problem.isError() ? getErrors() : getWarnings()).add(new LoadDiagnostic(problem));
      }
    }
  }

  /** Returns what messages call this resource's file when EMF loads it. */
  default String fileName() {
    URI uri = getURI();
    if (uri == null) {
      return "model";
    }
    return uri.isFile() ? uri.toFileString() : uri.toString();
  }

  /** A problem, as EMF's resources list them. */
  record LoadDiagnostic(ModelProblem problem) implements Resource.Diagnostic {
    @Override
    public String getMessage() {
      return problem.message();
    }

    @Override
    public String getLocation() {
      return problem.position().file();
    }

    @Override
    public int getLine() {
      return problem.position().line();
    }

    @Override
    public int getColumn() {
      return problem.position().column();
    }

    @Override
    public String toString() {
      return problem.toString();
    }
  }
}
