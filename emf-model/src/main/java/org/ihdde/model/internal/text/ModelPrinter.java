package org.ihdde.model.internal.text;

import java.util.List;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.ihdde.model.Annotation;
import org.ihdde.model.Automaton;
import org.ihdde.model.Event;
import org.ihdde.model.Model;
import org.ihdde.model.Part;
import org.ihdde.model.Transition;
import org.ihdde.model.internal.source.Members;

/** Writes models and their elements in the text syntax. */
public final class ModelPrinter {
  private static final int MOST_IN_LINE = 3;

  private final StringBuilder out = new StringBuilder();
  private final boolean annotated;

  private ModelPrinter(boolean annotated) {
    this.annotated = annotated;
  }

  /** Returns the text of a whole file, with a blank line between groups of like declarations. */
  public static String file(Model model) {
    return new ModelPrinter(true).writeFile(model);
  }

  /** Returns the same without annotations, which is equal for models that mean the same. */
  static String meaning(Model model) {
    return new ModelPrinter(false).writeFile(model);
  }

  /** Returns an element on one line; for a model, its first line. */
  public static String line(EObject element) {
    String heading = print(Forms.heading(element));
    if (!showsBlock(element)) {
      return heading;
    }
    StringJoiner block = new StringJoiner("; ", " { ", " }").setEmptyValue(" { }");
    for (EObject member : Members.of(element)) {
      block.add(line(member));
    }
    return heading + block;
  }

  /** Returns an element without its description and its block. */
  public static String head(EObject element) {
    return print(Forms.head(element));
  }

  /** Returns what follows an element's heading: its block with a space before it, or nothing. */
  static String block(EObject element, String indent) {
    ModelPrinter printer = new ModelPrinter(true);
    printer.writeBlock(element, indent);
    return printer.out.toString();
  }

  private static String print(Form form) {
    ModelPrinter printer = new ModelPrinter(false);
    printer.write(form);
    return printer.out.toString();
  }

  private void write(Form form) {
    form.write(out, element -> write(Forms.head(element)));
  }

  private String writeFile(Model model) {
    Object group = Entry.HEADER;
    for (Entry entry : Entry.in(model)) {
      Object kind =
          entry.line().isEmpty()
              ? entry.element().eClass()
              : entry.line().replace(Entry.MEMORY, Entry.TIME);
      boolean headed =
          annotated
              && !group.equals(Entry.HEADER)
              && entry.leading().stream().anyMatch(Comments::standsApart);
      if (!kind.equals(group) || headed || entry.element() instanceof Automaton) {
        out.append('\n');
      }
      group = kind;
      write(entry, "");
    }
    writeLines(Comments.closing(model), "");
    return out.toString();
  }

  private void write(Entry entry, String indent) {
    writeLines(entry.leading(), indent);
    out.append(indent);
    write(entry.form());
    writeBlock(entry.element(), indent);
    String before = "  ";
    for (Annotation remark : annotated ? entry.comments(Comments.BESIDE) : List.<Annotation>of()) {
      out.append(before).append(Comments.text(remark));
      before = "\n" + indent;
    }
    out.append('\n');
  }

  private void writeBlock(EObject element, String indent) {
    List<? extends EObject> members = element instanceof Model ? List.of() : Members.of(element);
    boolean commented = annotated && !(element instanceof Model) && holdsAnnotations(element);
    if (!showsBlock(element) && !commented) {
      return;
    }
    boolean brief =
        element instanceof Event || element instanceof Transition || element instanceof Part;
    if (members.size() <= (brief ? MOST_IN_LINE : 0) && !commented) {
      StringJoiner block = new StringJoiner("; ", " { ", " }").setEmptyValue(" { }");
      members.forEach(member -> block.add(line(member)));
      out.append(block);
      return;
    }
    out.append(" {\n");
    for (Entry entry : Entry.in(element)) {
      write(entry, indent + "  ");
    }
    writeLines(Comments.closing(element), indent + "  ");
    out.append(indent).append('}');
  }

  private void writeLines(List<Annotation> annotations, String indent) {
    for (Annotation each : annotated ? annotations : List.<Annotation>of()) {
      out.append(indent).append(Comments.text(each, indent));
      out.append(Comments.standsApart(each) ? "\n\n" : "\n");
    }
  }

  private static boolean holdsAnnotations(EObject element) {
    return Members.hasBlock(element)
        && (!Comments.closing(element).isEmpty()
            || Members.of(element).stream()
                .anyMatch(
                    member -> !Members.annotations(member).isEmpty() || holdsAnnotations(member)));
  }

  private static boolean showsBlock(EObject element) {
    boolean optional = element instanceof Transition || element instanceof Part;
    return Members.hasBlock(element) && !(optional && Members.of(element).isEmpty());
  }
}
