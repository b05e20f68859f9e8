package org.ihdde.compiler.internal.lowering;

import org.eclipse.emf.ecore.EObject;

/** A declaration with the values of the loops around it. */
record Placed<T extends EObject>(T source, Context context) {}
