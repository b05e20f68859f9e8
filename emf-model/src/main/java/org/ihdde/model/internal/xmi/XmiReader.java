package org.ihdde.model.internal.xmi;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.ihdde.model.Model;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.internal.source.Importer;
import org.ihdde.model.internal.source.Imports;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.Reading;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Runs EMF's XMI handler under a parser that takes no document type and so fetches nothing. */
final class XmiReader {
  private XmiReader() {}

  static Reading read(XmiResource resource, InputSource input, String file, Imports imports)
      throws IOException {
    Reading reading = parse(resource, input, file, imports.into(resource, file));
    resource.publish(reading);
    return reading;
  }

  private static Reading parse(
      XmiResource resource, InputSource input, String file, Importer importer) throws IOException {
    XmiHandler handler = new XmiHandler(resource, file, importer);
    try {
      parser().parse(input, handler);
    } catch (BoundedStream.TooLargeException tooLarge) {
      return Reading.refused(SourcePosition.of(file), Limits.tooLarge(Limits.XMI_BYTES));
    } catch (XmiHandler.Refusal refusal) {
      return Reading.refused(handler.position(), String.valueOf(refusal.getMessage()));
    } catch (SAXParseException malformed) {
      int line = Math.max(1, malformed.getLineNumber());
      int column = Math.max(1, malformed.getColumnNumber());
      String message = String.valueOf(malformed.getMessage());
      return Reading.refused(
          new SourcePosition(file, line, column, -1, 0),
          message.contains("disallow-doctype-decl")
              ? "an XMI file cannot have a DOCTYPE"
              : "this is not well-formed XML: " + message);
    } catch (UnsupportedEncodingException
        | CharConversionException
        | CharacterCodingException unreadable) {
      return Reading.refused(
          SourcePosition.of(file), "the encoding cannot be read: " + unreadable.getMessage());
    } catch (SAXException other) {
      return Reading.refused(
          handler.position(), "this is not well-formed XML: " + other.getMessage());
    }
    if (resource.getContents().size() != 1
        || !(resource.getContents().get(0) instanceof Model model)) {
      return Reading.refused(SourcePosition.of(file), "the file must hold exactly one ihdde Model");
    }
    // What a damaged element would have declared is unknown, so validation would only add noise.
    return new Reading(model, handler.problems(), handler.isDamaged() ? null : Set.of());
  }

  private static SAXParser parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      // Newer JDKs stop at a depth of 100. The handler has our own limit.
      parser.setProperty("jdk.xml.maxElementDepth", "0");
      for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
        parser.setProperty("jdk.xml." + limit, "0");
      }
      return parser;
    } catch (ParserConfigurationException | SAXException unsupported) {
      throw new IllegalStateException("the JDK's XML parser cannot be made safe", unsupported);
    }
  }
}
