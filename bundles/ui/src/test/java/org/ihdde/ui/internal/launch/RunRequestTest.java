package org.ihdde.ui.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.ihdde.estimation.Unknown;
import org.ihdde.services.Sampling;
import org.ihdde.solver.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class RunRequestTest {
  private static final Path FOLDER = Path.of("models");

  @Test
  void aConfigurationOfTheFirstReleaseIsRead() throws Exception {
    NodeList stored =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(getClass().getResource("/released/0.1.0.launch").toString())
            .getElementsByTagName("stringAttribute");
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < stored.getLength(); i++) {
      Element attribute = (Element) stored.item(i);
      attributes.put(attribute.getAttribute("key"), attribute.getAttribute("value"));
    }

    RunRequest request = RunRequest.of(attributes, FOLDER);

    assertThat(request.model()).isEqualTo("/project/room.ihdde");
    assertThat(request.sampling()).isEqualTo(new Sampling.Intervals(400));
    assertThat(request.parameters()).containsExactly("k", "x[2]");
    assertThat(request.options().inputTable()).contains(FOLDER.resolve("weather.csv"));
    assertThat(request.options().settings().step()).hasValue(0.25);
    assertThat(request.fit().starts()).isEqualTo(3);
    assertThat(request.task()).isEqualTo(Task.FIT);
    assertThat(request.options().values()).hasToString("{k=0.02, x[2]=1E+3}");
    assertThat(request.options().settings().method()).isEqualTo(Method.LOBATTO4);
    assertThat(request.options().settings().relativeTolerance()).isEqualTo(1e-8);
    assertThat(request.options().settings().absoluteTolerance()).isEqualTo(1e-11);
    assertThat(request.options().settings().stop()).hasValue(5);
    assertThat(request.fit().data()).contains(FOLDER.resolve("data.csv"));
    assertThat(request.fit().unknowns()).containsExactly(new Unknown("k"), new Unknown("tau"));
  }

  @Test
  void aFitTakesTheOptionsOfTheCommandLine() {
    Map<String, String> typed =
        Map.of(
            "org.ihdde.unknowns",
            "k, tau = 1 .. 60",
            "org.ihdde.noise",
            "y = 0.5, log(N) = 0.2",
            "org.ihdde.groups",
            "Subject",
            "org.ihdde.ownUnknowns",
            "w[1,2]",
            "org.ihdde.confidence",
            "profile",
            "org.ihdde.columns",
            "Temp (C) = room; Hour = time");

    RunRequest request = RunRequest.of(typed, FOLDER);

    assertThat(request.fit().unknowns())
        .containsExactly(new Unknown("k"), new Unknown("tau", 1, 60));
    assertThat(request.fit().noise()).isEqualTo(Map.of("y", 0.5, "N", 0.2));
    assertThat(request.fit().logNormal()).containsExactly("N");
    assertThat(request.fit().groups()).contains("Subject");
    assertThat(request.fit().ownUnknowns()).containsExactly(new Unknown("w[1,2]"));
    assertThat(request.fit().profiles()).isTrue();
    assertThat(request.options().columns()).isEqualTo(Map.of("Temp (C)", "room", "Hour", "time"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          values    | k 1     | write each value as name = number
          values    | k = 0,5 | k must be a number such as 0.5
          rtol      | 2       | the relative tolerance must be at least 1e-15
          intervals | 2.5     | must be whole
          method    | euler   | unknown method
          format    | 2       | newer release
          """)
  void aBadAttributeIsNamed(String key, String value, String message) {
    assertThatThrownBy(() -> RunRequest.of(Map.of("org.ihdde." + key, value), FOLDER))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }
}
