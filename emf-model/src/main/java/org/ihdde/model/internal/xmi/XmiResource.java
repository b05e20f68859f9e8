package org.ihdde.model.internal.xmi;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.ihdde.model.InvalidModelException;
import org.ihdde.model.Model;
import org.ihdde.model.internal.source.Fragments;
import org.ihdde.model.internal.source.Imports;
import org.ihdde.model.internal.source.ModelResource;
import org.ihdde.model.internal.source.Reading;
import org.ihdde.model.internal.source.WholeFiles;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** A model in XMI. Named elements are saved with their names as IDs, unless they have others. */
final class XmiResource extends XMIResourceImpl implements ModelResource {
  XmiResource(URI uri) {
    super(uri);
    setEncoding("UTF-8");
    getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
    // Otherwise a sum would show no operator, since adding is the first.
    getDefaultSaveOptions().put(OPTION_KEEP_DEFAULT_CONTENT, true);
  }

  @Override
  public Reading read(InputStream contents, String fileName, Imports imports) throws IOException {
    InputStream bytes = new BufferedInputStream(new BoundedStream(contents));
    bytes.mark(2);
    int start = (bytes.read() << 8) | bytes.read();
    bytes.reset();
    // An editor that saves as UTF-16 leaves the declaration at UTF-8, so the mark decides.
    InputSource input =
        start == 0xFEFF || start == 0xFFFE
            ? new InputSource(new InputStreamReader(bytes, StandardCharsets.UTF_16.newDecoder()))
            : new InputSource(bytes);
    return XmiReader.read(this, input, fileName, imports);
  }

  @Override
  public Reading read(String contents, String fileName) {
    try {
      return XmiReader.read(
          this, new InputSource(new StringReader(contents)), fileName, new Imports());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Throws at an error, as EMF's own XMI resources do. */
  @Override
  public void doLoad(InputStream contents, Map<?, ?> options) throws IOException {
    Reading reading = read(contents, fileName(), new Imports());
    if (reading.problems().hasErrors()) {
      throw new IOWrappedException(new InvalidModelException(reading.problems().inFileOrder()));
    }
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    WholeFiles.save(this, getURIConverter(), options);
  }

  @Override
  public void doSave(OutputStream stream, Map<?, ?> options) throws IOException {
    List<EObject> named = new ArrayList<>();
    for (EObject root : getContents()) {
      Map<String, EObject> names = root instanceof Model ? Identifiers.of(root) : Map.of();
      names.forEach(
          (id, element) -> {
            if (getID(element) == null && !getIDToEObjectMap().containsKey(id)) {
              setID(element, id);
              named.add(element);
            }
          });
    }
    try {
      super.doSave(stream, options);
    } finally {
      named.forEach(element -> setID(element, null));
    }
  }

  /** Forgets the IDs that are names, which follow a renaming. Those of other tools stay. */
  void keepForeignIds(Map<String, EObject> names) {
    names.forEach(
        (id, element) -> {
          if (id.equals(getID(element))) {
            setID(element, null);
          }
        });
  }

  @Override
  public String getURIFragment(EObject element) {
    String named = getID(element) != null ? null : Fragments.of(element);
    return named != null ? named : super.getURIFragment(element);
  }

  @Override
  protected @Nullable EObject getEObjectByID(String id) {
    EObject found = getIDToEObjectMap().get(id);
    if (found == null && !getContents().isEmpty() && getContents().get(0) instanceof Model model) {
      found = Fragments.find(this, id);
      return found != null ? found : Identifiers.of(model).get(id);
    }
    return found != null ? found : super.getEObjectByID(id);
  }
}
