package org.ihdde.ui.internal.text;

import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Event;
import org.ihdde.model.Expression;
import org.ihdde.model.Limit;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Part;
import org.ihdde.model.Reference;
import org.ihdde.model.Sources;
import org.ihdde.model.Table;
import org.ihdde.model.Transition;

/** Finds the element that the solver names as the cause of a discontinuity. */
public final class Causes {
  /** The compiler adds the instance and the indices, as in " (in the part cell[2], i = 3)". */
  private static final Pattern INSTANCE =
      Pattern.compile(" \\((?:in the part ([^ ]+?)|[^ (),]+ = -?\\d+)(?:, [^ (),]+ = -?\\d+)*\\)$");

  private Causes() {}

  /** Returns the element, which may be in an imported model. Of several alike, it is the first. */
  public static Optional<EObject> find(Model model, String cause) {
    if (cause.equals("start") && model.getStart() != null) {
      return Optional.of(model.getStart());
    }
    Matcher instance = INSTANCE.matcher(cause);
    boolean placed = instance.find();
    String text = placed ? cause.substring(0, instance.start()) : cause;
    String path = placed && instance.group(1) != null ? instance.group(1) : "";
    Model within =
        Models.find(model, path).orElse(null) instanceof Part part && part.getType() != null
            ? part.getType()
            : model;
    for (Iterator<EObject> all = within.eAllContents(); all.hasNext(); ) {
      EObject element = all.next();
      if (!(element instanceof Reference) && reads(element, text)) {
        return Optional.of(element);
      }
    }
    // What is left is an input, which the solver knows by its name.
    return Models.find(model, cause).map(EObject.class::cast);
  }

  private static boolean reads(EObject element, String text) {
    if (element instanceof Event || element instanceof Transition) {
      String own = squeezed(Sources.text(element));
      String head = squeezed(text);
      return own.startsWith(head)
          && own.substring(head.length())
              .matches("(?s)|[{\"].*|(priority|initially|cancellable).*");
    } else if (element instanceof Table table) {
      return text.equals("table " + table.getName());
    }
    return (element instanceof Expression || element instanceof Limit)
        && Sources.text(element).equals(text);
  }

  /** The head of an event is put together from its pieces, with other spaces and brackets. */
  private static String squeezed(String text) {
    return text.replaceAll("[\\s()]", "");
  }
}
