package org.ihdde.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Test
  void escapesTextAndWritesNullForWhatIsNotFinite() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json.write(Map.of("τ\"\n", List.of(3, true, "a\\", new double[] {1e-9, Double.NaN})), out);
    assertThat(out.toString(UTF_8))
        .isEqualTo("{\n  \"τ\\\"\\n\": [ 3, true, \"a\\\\\", [ 1e-9, null ] ]\n}\n");
  }
}
