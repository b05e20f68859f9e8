package org.ihdde.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatTest {
  @TempDir Path folder;

  private String format(String text) throws IOException {
    return Models.format(Files.writeString(folder.resolve("m.ihdde"), text));
  }

  @Test
  void theLayoutIsOneAndTheRestStays() throws IOException {
    String text =
        """
          // top
        model M;time 0..1E1\r


        parameter k :m / s ^ 2=0.50"text"# beside
        state x [ i in 1..2,j in 1 ..2 ]=[[1,-2],[3,4]]
        table held f=[0:1,2:(3)]   bound x>=0
        for i in 1..2{x[i,1] '=-k*x[i , 1](t-1)^-2/* why */+sum(j in 1..2:f(j))
        -1
        x[i,2]'=max(1,2)}
        when x[1,1]>1 after 2
        {
          x[1,1]:=0;;stop
        }
        part p=Tank{a:=1 // one
        b:=q.r[1].s}
        automaton a{mode m{goto m after 1}}""";

    assertThat(format(text))
        .isEqualTo(
            """
            // top
            model M
            time 0 .. 1E1

            parameter k: m/s^2 = 0.50 "text"  # beside
            state x[i in 1 .. 2, j in 1 .. 2] = [[1, -2], [3, 4]]
            table held f = [0: 1, 2: (3)]
            bound x >= 0
            for i in 1 .. 2 {
              x[i, 1]' = -k * x[i, 1](t - 1)^-2 /* why */ + sum(j in 1 .. 2: f(j))
                  - 1
              x[i, 2]' = max(1, 2)
            }
            when x[1, 1] > 1 after 2 { x[1, 1] := 0; stop }
            part p = Tank {
              a := 1  // one
              b := q.r[1].s
            }
            automaton a {
              mode m { goto m after 1 }
            }
            """);
  }

  @ParameterizedTest
  @MethodSource("org.ihdde.model.RoundTripTest#modelFiles")
  void formattingKeepsTheModelAndSettles(Path file) throws IOException {
    String formatted = Models.format(file);

    assertThat(Models.print(Models.parse(formatted, file.toString()).model()))
        .isEqualTo(Models.print(Models.load(file).model()));
    assertThat(format(formatted)).isEqualTo(formatted);
  }

  @Test
  void aSyntaxErrorIsReportedAtItsPlace() {
    assertThatThrownBy(() -> format("model M\nlet a = ("))
        .isInstanceOf(InvalidModelException.class)
        .hasMessageContaining("m.ihdde:2:");
  }
}
