package org.ihdde.model.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.ihdde.model.Declaration;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.Import;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.SourcePosition;
import org.ihdde.model.internal.source.Importer;
import org.ihdde.model.internal.source.Limits;
import org.ihdde.model.internal.source.Origin;
import org.ihdde.model.internal.source.Problems;
import org.ihdde.model.internal.source.Reading;
import org.ihdde.model.internal.source.Scope;
import org.ihdde.model.internal.source.SourceText;
import org.ihdde.model.internal.text.IhddeParser.EntryContext;
import org.ihdde.model.internal.text.IhddeParser.HeaderContext;
import org.ihdde.model.internal.text.IhddeParser.MemberContext;
import org.ihdde.model.internal.text.IhddeParser.MemoryContext;
import org.ihdde.model.internal.text.IhddeParser.SpanContext;

/** Reads the text of one file into a model. */
final class TextReader {
  private final SourceText source;
  private final Tokens tokens;
  private final Importer importer;
  private final Problems problems = new Problems();
  private final Model model = IhddeFactory.eINSTANCE.createModel();

  private TextReader(SourceText source, Importer importer) {
    this.importer = importer;
    this.source = source;
    this.tokens = new Tokens(source);
  }

  static Reading read(InputStream contents, String file, Importer importer) throws IOException {
    byte[] bytes = contents.readNBytes(Limits.TEXT_BYTES + 1);
    if (bytes.length > Limits.TEXT_BYTES) {
      return Reading.refused(SourcePosition.of(file), Limits.tooLarge(Limits.TEXT_BYTES));
    }
    Decoded decoded;
    try {
      decoded = Decoded.of(bytes);
    } catch (CharacterCodingException damaged) {
      return notText(file);
    }
    Reading reading = read(decoded.text(), file, importer);
    if (decoded.guessed() && reading.skipped() != null) {
      reading.problems().add(guessedEncoding(new SourceText(file, decoded.text())));
    }
    return reading;
  }

  static Reading read(String text, String file, Importer importer) {
    if (text.length() > Limits.TEXT_BYTES) {
      return Reading.refused(SourcePosition.of(file), Limits.tooLarge(Limits.TEXT_BYTES));
    }
    if (text.indexOf('\0') >= 0) {
      return notText(file);
    }
    SourceText source = new SourceText(file, text);
    if (text.stripLeading().startsWith("<")) {
      return Reading.refused(
          source.position(0, 1),
          "this is XML; the name of an XMI file must end in .xmi, and that of SBML in .sbml or .xml");
    }
    return new TextReader(source, importer).read();
  }

  private static Reading notText(String file) {
    return Reading.refused(
        SourcePosition.of(file), "this is not a text file, or it is damaged; save it as UTF-8");
  }

  private static ModelProblem guessedEncoding(SourceText source) {
    int first = 0;
    while (first < source.text().length() - 1 && source.text().charAt(first) < 128) {
      first++;
    }
    return new ModelProblem(
        ModelProblem.Severity.WARNING,
        "the file is not UTF-8, so it was read as Windows-1252, which has '"
            + source.text().charAt(first)
            + "' here; if that is wrong, save it as UTF-8",
        source.position(first, first + 1));
  }

  private Reading read() {
    if (!tokens.readAll()) {
      return Reading.refused(
          source.position(0, 0),
          "the file has more than " + Limits.TOKENS + " names, numbers and signs; use arrays");
    }
    int last = tokens.stream().size() - 2;
    if (tokens.is(last, IhddeLexer.OPEN_COMMENT)) {
      return Reading.refused(
          tokens.position(tokens.get(last)), "this comment is never closed with '*/'");
    }
    if (tokens.isEnd(0)) {
      return Reading.refused(
          source.position(0, 0), "the file is empty; a model starts with 'model Name'");
    }
    EntryParser parser = new EntryParser(tokens, problems);
    List<EntryContext> entries = parser.entries();
    build(entries, new Linker(tokens, problems, parser.skipped()));
    Comments.attach(model, source, tokens.comments());
    source.setOutdated(false);
    return new Reading(model, problems, parser.skipped());
  }

  private void build(List<EntryContext> entries, Linker linker) {
    ExpressionBuilder expressions = new ExpressionBuilder(tokens, linker);
    DeclarationBuilder declarations = new DeclarationBuilder(tokens, linker, expressions);
    List<Declaration> named = new ArrayList<>();
    for (EntryContext entry : entries) {
      if (entry instanceof MemberContext member) {
        named.add(declarations.declare(member.declaration()));
      }
    }
    List<Import> imports = new ArrayList<>();
    for (Declaration declaration : named) {
      if (declaration instanceof Import line) {
        imports.add(line);
        importer.resolve(line, problems);
        source.imports().put(line.getPath(), line.getModel());
      }
    }
    declarations.linkParts(imports);
    Scope scope = Scope.of(named);
    Token name = tokens.get(0);
    for (EntryContext entry : entries) {
      if (!(entry instanceof MemberContext)) {
        source.lines().putIfAbsent(entry.start.getText(), tokens.stretch(entry));
      }
      if (entry instanceof MemberContext member) {
        declarations.build(member.declaration(), scope, model.getDeclarations());
      } else if (isRepeated(entry)) {
        linker.error(entry.start, "'" + entry.start.getText() + "' is given twice");
      } else if (entry instanceof SpanContext span) {
        model.setStart(expressions.build(span.range().expression(0), scope));
        model.setStop(expressions.build(span.range().expression(1), scope));
      } else if (entry instanceof MemoryContext memory) {
        model.setMemory(expressions.build(memory.expression(), scope));
      } else if (entry instanceof HeaderContext header) {
        if (!entry.equals(entries.get(0))) {
          linker.error(entry.start, "'model' must come first in the file");
        }
        name = header.NAME().getSymbol();
        model.setName(Linker.name(header.NAME()));
        DeclarationBuilder.describe(model, header.STRING());
      }
    }
    Origin.inText(model, source, 0, source.text().length(), tokens.start(name), tokens.end(name));
  }

  private boolean isRepeated(EntryContext entry) {
    return (entry instanceof HeaderContext && model.getName() != null)
        || (entry instanceof SpanContext && model.getStart() != null)
        || (entry instanceof MemoryContext && model.getMemory() != null);
  }
}
