package org.ihdde.model.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.model.internal.source.Fragments;
import org.ihdde.model.internal.source.Imports;
import org.ihdde.model.internal.source.ModelResource;
import org.ihdde.model.internal.source.Problems;
import org.ihdde.model.internal.source.Reading;
import org.ihdde.model.internal.source.WholeFiles;
import org.ihdde.model.internal.validation.Validation;
import org.jspecify.annotations.Nullable;

/** A model in the text syntax. Errors of syntax and of names are the resource's errors. */
final class TextResource extends ResourceImpl implements ModelResource {
  private @Nullable Model incomplete;

  TextResource(URI uri) {
    super(uri);
  }

  @Override
  public Reading read(InputStream contents, String fileName, Imports imports) throws IOException {
    return keep(TextReader.read(contents, fileName, imports.into(this, fileName)));
  }

  @Override
  public Reading read(String contents, String fileName) {
    return keep(TextReader.read(contents, fileName, new Imports().into(this, fileName)));
  }

  private Reading keep(Reading reading) {
    getContents().add(reading.model());
    publish(reading);
    incomplete = reading.problems().hasErrors() ? reading.model() : null;
    return reading;
  }

  @Override
  protected void doLoad(InputStream contents, Map<?, ?> options) throws IOException {
    read(contents, fileName(), new Imports());
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    WholeFiles.save(this, getURIConverter(), options);
  }

  @Override
  protected void doSave(OutputStream stream, Map<?, ?> options) throws IOException {
    if (incomplete != null && getContents().contains(incomplete)) {
      throw new IOException("the file has errors, and saving would lose what could not be read");
    }
    if (getContents().size() != 1 || !(getContents().get(0) instanceof Model model)) {
      throw new IOException("a .ihdde file holds exactly one model");
    }
    Problems problems = Validation.ofForm(model);
    if (problems.hasErrors()) {
      throw new IOWrappedException(new InvalidModelException(problems.inFileOrder()));
    }
    stream.write(TextWriter.write(model).getBytes(StandardCharsets.UTF_8));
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
