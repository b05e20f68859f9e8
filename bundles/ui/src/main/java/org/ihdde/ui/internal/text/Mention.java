package org.ihdde.ui.internal.text;

import org.ihdde.model.Named;

/** A name in a text, and the element that it declares or stands for. */
public record Mention(int offset, int length, Named element) {}
