package org.ihdde.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final CsvWriter csv = new CsvWriter(out);

  @Property(seed = "1", tries = 5000)
  void numbersReadBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    assertThat(Double.valueOf(Decimals.exact(value))).isEqualTo(Double.valueOf(value));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-0", "350", "0.1", "1e-9", "-2.5e-7", "2e23", "4.9e-324", "NaN"})
  void numbersAreAsShortAsPeopleWriteThem(String text) {
    assertThat(Decimals.exact(Double.parseDouble(text))).isEqualTo(text);
  }

  @Test
  void textStaysText() throws IOException {
    csv.row(List.of("τ", "min(a, b)", "say \"no\"", "=1+1", "-x > 1"));
    csv.flush();
    assertThat(out.toString(UTF_8))
        .isEqualTo("τ,\"min(a, b)\",\"say \"\"no\"\"\",\" =1+1\",\" -x > 1\"\n");
  }

  @Test
  void passesOnWholeRowsAsItGoes() throws IOException {
    for (int row = 0; row < 10_000; row++) {
      csv.number(row).numberOrEmpty(Double.NaN).number(-0.5).endRow();
    }
    assertThat(out.toString(UTF_8)).startsWith("0,,-0.5\n1,,-0.5\n").endsWith(",,-0.5\n");
    csv.number(1).flush();
    assertThat(out.toString(UTF_8)).endsWith("\n9999,,-0.5\n");
  }
}
