package org.ihdde.model.internal.sbml;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.text.Decoded;
import org.jspecify.annotations.Nullable;

/**
 * Reads the elements of an SBML file with StAX, without notes and annotations. It takes no document
 * type, and so fetches nothing.
 */
final class XmlReader {
  /** The attribute that gets what a function's annotation says the function stands for. */
  static final String STANDS_FOR = "annotation definition";

  private static final String ANNOTATIONS = "http://sbml.org/annotations/";

  private static final Set<String> SKIPPED =
      Set.of("notes", "annotation", "annotation-xml", "message", "sep");

  private final String file;
  private final Deque<XmlElement> open = new ArrayDeque<>();
  private int elements;

  private XmlReader(String file) {
    this.file = file;
  }

  static XmlElement read(InputStream contents, String file) throws IOException {
    byte[] bytes = contents.readNBytes(Limits.XMI_BYTES + 1);
    if (bytes.length > Limits.XMI_BYTES) {
      throw new Refusal(SourcePosition.of(file), Limits.tooLarge(Limits.XMI_BYTES));
    }
    try {
      // An editor that changes the encoding leaves the declaration as it is, so the bytes decide.
      return read(Decoded.of(bytes).text(), file);
    } catch (CharacterCodingException damaged) {
      throw new Refusal(SourcePosition.of(file), "the encoding cannot be read; save it as UTF-8");
    }
  }

  static XmlElement read(String contents, String file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer JDKs stop at a depth of 100, and count each &lt; as an entity. We have our own limits.
    for (String limit :
        List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
      factory.setProperty("jdk.xml." + limit, "0");
    }
    XmlReader reader = new XmlReader(file);
    try {
      return reader.read(factory.createXMLStreamReader(new StringReader(contents)));
    } catch (XMLStreamException malformed) {
      String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
      throw new Refusal(
          reader.position(malformed.getLocation()), "this is not well-formed XML: " + cause);
    }
  }

  private XmlElement read(XMLStreamReader xml) throws XMLStreamException {
    XmlElement root = null;
    StringBuilder text = new StringBuilder();
    while (xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.DTD ->
            throw new Refusal(position(xml.getLocation()), "an SBML file cannot have a DOCTYPE");
        case XMLStreamConstants.START_ELEMENT -> {
          if (root == null) {
            root = enter(xml);
            Document.requireSbml(root);
          } else if (SKIPPED.contains(xml.getLocalName())) {
            text.append(' ');
            skip(xml);
          } else {
            XmlElement parent = open.element();
            parent.children.add(enter(xml));
            text.setLength(0);
          }
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
        case XMLStreamConstants.END_ELEMENT -> {
          open.pop().text = text.toString().strip();
          text.setLength(0);
        }
        default -> {}
      }
    }
    return Objects.requireNonNull(root);
  }

  private XmlElement enter(XMLStreamReader xml) {
    String namespace = Objects.requireNonNullElse(xml.getNamespaceURI(), "");
    XmlElement element = new XmlElement(namespace, xml.getLocalName(), position(xml.getLocation()));
    if (++elements > Limits.TOKENS) {
      throw new Refusal(element, "the file has more than " + Limits.TOKENS + " elements");
    }
    if (open.size() > Limits.DEPTH) {
      throw new Refusal(element, "this is nested more than " + Limits.DEPTH + " levels deep");
    }
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String own = Objects.requireNonNullElse(xml.getAttributeNamespace(i), "");
      String prefix = own.isEmpty() || own.equals(namespace) ? "" : own + " ";
      element.attributes.put(
          prefix + xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip());
    }
    open.push(element);
    return element;
  }

  private void skip(XMLStreamReader xml) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      depth +=
          event == XMLStreamConstants.START_ELEMENT
              ? 1
              : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
      if (event == XMLStreamConstants.START_ELEMENT
          && String.valueOf(xml.getNamespaceURI()).startsWith(ANNOTATIONS)) {
        open.element()
            .attributes
            .put(STANDS_FOR, xml.getLocalName() + " " + xml.getAttributeValue(null, "definition"));
      }
    }
  }

  private SourcePosition position(@Nullable Location location) {
    return location == null
        ? SourcePosition.of(file)
        : new SourcePosition(
            file,
            Math.max(1, location.getLineNumber()),
            Math.max(1, location.getColumnNumber()),
            -1,
            0);
  }
}
