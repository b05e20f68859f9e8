package org.ihdde.ui.internal.wizards;

import static org.assertj.core.api.Assertions.assertThat;

import org.ihdde.model.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
  @ParameterizedTest
  @CsvSource({
    "heat-pump.ihdde, HeatPump",
    "2 state.ihdde, State",
    "t.ihdde, T",
    "42.ihdde, Population"
  })
  void aNewModelIsValidAndNamedAfterItsFile(String file, String name) {
    assertThat(Models.parse(Template.forFile(file), file).model().getName()).isEqualTo(name);
  }
}
