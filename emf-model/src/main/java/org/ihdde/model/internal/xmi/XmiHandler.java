package org.ihdde.model.internal.xmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.ihdde.model.IhddePackage;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.Spelling;
import org.ihdde.model.internal.source.Importer;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.Origin;
import org.ihdde.model.internal.source.Problems;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/**
 * EMF's XMI handler, kept to one package and the model's imports: EMF would otherwise open the
 * address of an unknown namespace. It also records positions, keeps limits and words errors for
 * modellers.
 */
@SuppressWarnings("JavaLangClash")
final class XmiHandler extends SAXXMIHandler {
  private static final String NAMESPACE_STEM = "http://ihdde.org/model/";

  /** Ends the reading of a file that cannot hold a model. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
      super(message);
    }
  }

  private record Link(EObject source, EReference feature, String target) {}

  private final String file;
  private final Problems problems = new Problems();
  private final List<Link> links = new ArrayList<>();
  private final Importer importer;
  private boolean damaged;

  /** The depth of the element with an href that is being passed over, or 0. */
  private int linkDepth;

  private int depth;
  private int count;

  XmiHandler(XmiResource resource, String file, Importer importer) {
    super(resource, new XMIHelperImpl(resource), Map.of());
    this.file = file;
    this.importer = importer;
  }

  Problems problems() {
    return problems;
  }

  /** Returns whether an element or an attribute could not be read. */
  boolean isDamaged() {
    return damaged;
  }

  SourcePosition position() {
    return new SourcePosition(
        file, Math.max(1, getLineNumber()), Math.max(1, getColumnNumber()), -1, 0);
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    // The model and an xmi:XMI element around it are not counted as levels.
    if (++depth > Limits.DEPTH + 2) {
      throw new Refusal(Limits.TOO_DEEP);
    }
    if (++count > Limits.TOKENS) {
      throw new Refusal("the file has more than " + Limits.TOKENS + " elements; use arrays");
    }
    String href = attributes.getValue("href");
    if (href != null && linkDepth == 0) {
      EObject owner = objects.peekEObject();
      if (owner == null
          || !(owner.eClass().getEStructuralFeature(name) instanceof EReference link)
          || link.isContainment()) {
        throw new Refusal(ImportedFiles.NOT_IMPORTED);
      }
      links.add(new Link(owner, link, href));
      linkDepth = depth;
    }
    if (linkDepth > 0) {
      return;
    }
    try {
      super.startElement(uri, localName, name, attributes);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException unexpected) {
      throw new Refusal("the element '" + name + "' cannot stand here");
    }
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    if (linkDepth == 0) {
      super.endElement(uri, localName, name);
    }
    linkDepth = depth-- == linkDepth ? 0 : linkDepth;
  }

  @Override
  protected EPackage getPackageForURI(@Nullable String namespace) {
    if (IhddePackage.eNS_URI.equals(namespace)) {
      return IhddePackage.eINSTANCE;
    }
    throw new Refusal(
        namespace != null && namespace.startsWith(NAMESPACE_STEM)
            ? "the file is in the format "
                + namespace
                + ", but this release reads "
                + IhddePackage.eNS_URI
            : "this is not an ihdde model, whose namespace is " + IhddePackage.eNS_URI);
  }

  @Override
  protected void handleObjectAttribs(EObject element) {
    if (element != null) {
      Origin.at(element, position());
    }
    super.handleObjectAttribs(element);
  }

  @Override
  protected void setFeatureValue(
      EObject element, EStructuralFeature feature, Object value, int position) {
    if (value instanceof String digits
        && digits.length() > Limits.WORD_LENGTH + 10
        && feature.getEType().equals(EcorePackage.Literals.EBIG_DECIMAL)) {
      throw new Refusal("a number may have at most " + Limits.WORD_LENGTH + " digits");
    }
    if (value instanceof EObject && !feature.isMany() && element.eIsSet(feature)) {
      damage("this " + element.eClass().getName() + " has a second '" + feature.getName() + "'");
    }
    super.setFeatureValue(element, feature, value, position);
  }

  @Override
  protected void setValueFromId(EObject source, EReference feature, String target) {
    if (feature.isContainment()) {
      damage("'" + feature.getName() + "' must be an element, not an attribute");
    } else {
      links.add(new Link(source, feature, target.strip()));
    }
  }

  /** Resolves the references: by ID, by name, or by the path that other EMF tools write. */
  @Override
  public void endDocument() {
    super.endDocument();
    Map<String, EObject> names =
        xmlResource.getContents().isEmpty()
            ? Map.of()
            : Identifiers.of(xmlResource.getContents().get(0));
    Map<String, EObject> ids = ((XmiResource) xmlResource).getIDToEObjectMap();
    ImportedFiles imported = new ImportedFiles(xmlResource, importer, problems);
    for (Link link : links) {
      String name = link.target().startsWith("#") ? link.target().substring(1) : link.target();
      boolean outside =
          name.contains("#") || link.feature().equals(IhddePackage.Literals.PART__TYPE);
      EObject target =
          outside
              ? imported.find(name)
              : name.startsWith("/") ? atPath(name) : ids.getOrDefault(name, names.get(name));
      if (link.feature().getEType().isInstance(target)) {
        link.source().eSet(link.feature(), target);
      } else if (!damaged && !(outside && imported.isIncomplete())) {
        String fault =
            target != null
                ? "'" + name + "' cannot be the " + link.feature().getName() + " here"
                : "unknown name '"
                    + name
                    + "'"
                    + (outside ? imported.advice(name) : suggestion(name, names));
        problems.add(ModelProblem.error(link.source(), fault));
      }
    }
    ((XmiResource) xmlResource).keepForeignIds(names);
  }

  private String suggestion(String name, Map<String, EObject> names) {
    return problems.count() < Limits.SUGGESTIONS ? Spelling.suggestion(name, names.keySet()) : "";
  }

  private @Nullable EObject atPath(String path) {
    try {
      return xmlResource.getEObject(path);
    } catch (RuntimeException malformed) {
      return null;
    }
  }

  @Override
  public void error(XMIException fault) {
    if (fault instanceof FeatureNotFoundException missing) {
      EObject owner = missing.getObject();
      String kind = owner == null ? "the file" : "a " + owner.eClass().getName();
      damage(kind + " has no '" + missing.getName() + "'");
    } else if (fault instanceof ClassNotFoundException missing) {
      damage("'" + missing.getName() + "' is unknown or abstract; check the xsi:type");
    } else if (fault instanceof IllegalValueException illegal) {
      Object value = illegal.getValue();
      String shown = value instanceof EObject element ? element.eClass().getName() : "" + value;
      damage("'" + shown + "' is not a legal '" + illegal.getFeature().getName() + "'");
    } else {
      damage("this element cannot be read");
    }
  }

  private void damage(String message) {
    damaged = true;
    problems.error(position(), message);
  }
}
