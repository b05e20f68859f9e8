package org.ihdde.ui.internal.editor;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.ihdde.model.AlgebraicEquation;
import org.ihdde.model.Described;
import org.ihdde.model.Named;
import org.ihdde.model.Transition;
import org.ihdde.ui.internal.Icons;
import org.ihdde.ui.internal.text.Wording;
import org.jspecify.annotations.Nullable;

/** The declarations of a model as a tree, for the Outline view and the quick outline. */
final class Outline extends LabelProvider
    implements ITreeContentProvider, DelegatingStyledCellLabelProvider.IStyledLabelProvider {
  static void install(TreeViewer tree) {
    Outline outline = new Outline();
    tree.setContentProvider(outline);
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(outline));
    tree.setAutoExpandLevel(TreeViewer.ALL_LEVELS);
  }

  @Override
  public Object[] getElements(Object model) {
    return getChildren(model);
  }

  @Override
  public Object[] getChildren(Object element) {
    return ((EObject) element).eContents().stream().filter(Described.class::isInstance).toArray();
  }

  @Override
  public Object getParent(Object element) {
    return ((EObject) element).eContainer();
  }

  @Override
  public boolean hasChildren(Object element) {
    return getChildren(element).length > 0;
  }

  @Override
  public StyledString getStyledText(Object element) {
    return element instanceof Named named
        ? new StyledString(named.getName())
            .append("  " + Wording.kindAndUnit(named), StyledString.QUALIFIER_STYLER)
        : new StyledString(Wording.heading((EObject) element));
  }

  @Override
  public @Nullable Image getImage(Object element) {
    boolean jumps = element instanceof org.ihdde.model.Event || element instanceof Transition;
    return Icons.ofKind(
        jumps
            ? "event"
            : element instanceof AlgebraicEquation ? "equation" : Wording.kind((EObject) element));
  }
}
