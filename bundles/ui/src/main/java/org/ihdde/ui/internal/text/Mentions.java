package org.ihdde.ui.internal.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Call;
import org.ihdde.model.ModeTest;
import org.ihdde.model.Model;
import org.ihdde.model.Named;
import org.ihdde.model.Part;
import org.ihdde.model.PartReference;
import org.ihdde.model.Reference;
import org.ihdde.model.Sources;
import org.ihdde.model.TableCall;
import org.ihdde.model.Transition;
import org.jspecify.annotations.Nullable;

/** Finds the words of a text that the reader has linked to elements. */
final class Mentions {
  private final List<Lexeme> code;
  private final NavigableMap<Integer, Mention> found = new TreeMap<>();

  private Mentions(String text) {
    code = Lexeme.code(text);
  }

  static List<Mention> in(Model model, String text) {
    Mentions mentions = new Mentions(text);
    mentions.code.stream()
        .filter(lexeme -> lexeme.is("model"))
        .findFirst()
        .ifPresent(keyword -> mentions.follow(keyword.end(), List.of(model)));
    model.eAllContents().forEachRemaining(mentions::visit);
    return List.copyOf(mentions.found.values());
  }

  private void visit(EObject element) {
    if (element instanceof Part part) {
      follow(Sources.namePosition(part).offset(), Arrays.asList(part, part.getType()));
    } else if (element instanceof Named named) {
      follow(Sources.namePosition(named).offset(), List.of(named));
    } else if (element instanceof Transition transition) {
      follow(Sources.namePosition(transition).offset(), Arrays.asList(transition.getTarget()));
    } else if (element instanceof Reference use) {
      follow(use, use.getParts(), use.getSymbol());
    } else if (element instanceof Call use) {
      follow(use, use.getParts(), use.getFunction());
    } else if (element instanceof TableCall use) {
      follow(use, use.getParts(), use.getTable());
    } else if (element instanceof ModeTest use && use.getMode() != null) {
      follow(use, use.getParts(), (Named) use.getMode().eContainer(), use.getMode());
    }
  }

  private void follow(EObject use, List<PartReference> parts, Named... rest) {
    Stream<Named> route = parts.stream().map(PartReference::getPart);
    follow(Sources.position(use).offset(), Stream.concat(route, Arrays.stream(rest)).toList());
  }

  /** Matches elements with the words from an offset on that stand outside brackets. */
  private void follow(int offset, List<? extends @Nullable Named> elements) {
    int search =
        Collections.binarySearch(
            code, new Lexeme(Lexeme.Kind.NAME, offset, ""), Comparator.comparingInt(Lexeme::start));
    int next = search < 0 ? -search - 1 : search;
    for (Named element : elements) {
      if (element == null || element.getName() == null) {
        return;
      }
      int start = -1;
      // The name of a variable may have dots of its own.
      for (String word : element.getName().split("\\.", -1)) {
        next = nextWord(next);
        if (next == code.size()
            || !Normalizer.normalize(code.get(next).text(), Normalizer.Form.NFC).equals(word)) {
          return;
        }
        start = start < 0 ? code.get(next).start() : start;
        next++;
      }
      found.putIfAbsent(start, new Mention(start, code.get(next - 1).end() - start, element));
    }
  }

  private int nextWord(int from) {
    int depth = 0;
    int next = from;
    while (next < code.size() && (depth > 0 || !code.get(next).isWord())) {
      depth += code.get(next++).nesting();
    }
    return next;
  }
}
