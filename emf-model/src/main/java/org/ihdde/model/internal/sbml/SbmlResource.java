package org.ihdde.model.internal.sbml;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.internal.source.Fragments;
import org.ihdde.model.internal.source.Imports;
import org.ihdde.model.internal.source.LocalFiles;
import org.ihdde.model.internal.source.ModelResource;
import org.ihdde.model.internal.source.Problems;
import org.ihdde.model.internal.source.Reading;
import org.jspecify.annotations.Nullable;

/** A model that is read from SBML. It cannot be written back. */
public final class SbmlResource extends ResourceImpl implements ModelResource {
  private final Map<Path, Document> opened = new LinkedHashMap<>();

  /** Where the elements come from. */
  private interface Source {
    XmlElement read() throws IOException;
  }

  SbmlResource(URI uri) {
    super(uri);
  }

  /** Returns whether a file is read as SBML. */
  public static boolean takes(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.endsWith(".sbml") || name.endsWith(".xml");
  }

  /** Returns the files of the external submodels. */
  public List<Path> externalFiles() {
    return opened.keySet().stream().skip(1).toList();
  }

  @Override
  public Reading read(InputStream contents, String fileName, Imports imports) throws IOException {
    return translate(() -> XmlReader.read(contents, fileName), fileName);
  }

  @Override
  public Reading read(String contents, String fileName) {
    try {
      return translate(() -> XmlReader.read(contents, fileName), fileName);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private Reading translate(Source source, String fileName) throws IOException {
    Draft draft = new Draft();
    Model model = Terms.FACTORY.createModel();
    opened.clear();
    try {
      Path home = LocalFiles.home(this, fileName);
      String stem = String.valueOf(home.getFileName()).replaceFirst("\\.[^.]*$", "");
      model = Translation.of(new Document(source.read(), home, opened), stem, draft);
    } catch (Refusal refusal) {
      draft.problems.error(refusal.position, String.valueOf(refusal.getMessage()));
    }
    getContents().add(model);
    Problems problems = draft.problems;
    if (problems.hasErrors()) {
      problems = new Problems();
      draft.problems.inFileOrder().stream().filter(ModelProblem::isError).forEach(problems::add);
    }
    Reading reading = new Reading(model, problems, problems.hasErrors() ? null : Set.of());
    publish(reading);
    return reading;
  }

  @Override
  protected void doLoad(InputStream contents, Map<?, ?> options) throws IOException {
    read(contents, fileName(), new Imports());
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    throw new IOException("SBML is only read; save the model as .ihdde or .xmi");
  }

  @Override
  public String getURIFragment(EObject element) {
    String named = Fragments.of(element);
    return named != null ? named : super.getURIFragment(element);
  }

  @Override
  protected @Nullable EObject getEObjectByID(String id) {
    return Fragments.find(this, id);
  }
}
