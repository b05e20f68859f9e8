package org.ihdde.ui.internal.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text of a new model. */
final class Template {
  private Template() {}

  /** Returns the text, with a model name made from the file's: heat-pump.ihdde gives HeatPump. */
  static String forFile(String fileName) {
    String name =
        Pattern.compile("[\\p{Lu}\\p{Ll}][\\p{Lu}\\p{Ll}0-9]*")
            .matcher(fileName.replaceFirst("\\.ihdde$", ""))
            .results()
            .map(
                word ->
                    word.group().substring(0, 1).toUpperCase(Locale.ROOT)
                        + word.group().substring(1))
            .collect(Collectors.joining());
    try (InputStream text = Template.class.getResourceAsStream("/new-model.ihdde")) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8)
          .replace("NAME", name.isEmpty() ? "Population" : name);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
