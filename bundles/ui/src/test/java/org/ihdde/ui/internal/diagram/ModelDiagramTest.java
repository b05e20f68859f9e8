package org.ihdde.ui.internal.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ihdde.io.plot.Sketch;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelDiagramTest {
  private static final Path ROOT = Path.of(System.getProperty("ihdde.root"));

  private static Graph.Layout plant(Path folder) throws IOException {
    Files.copy(ROOT.resolve("examples/thermostat.ihdde"), folder.resolve("room.ihdde"));
    Files.copy(ROOT.resolve("examples/neuron.ihdde"), folder.resolve("neuron.ihdde"));
    String text =
        """
        model House import "room.ihdde" import "neuron.ihdde" time 0 .. 1
        parameter k = 1  state weather = 0  weather' = if hall.heater.on then 1 else 0
        part hall = Thermostat { outside := weather  lag := k }
        part cell[i in 1 .. 2] = Neuron { synaptic := hall.room + cell[3 - i].v(t - 1) }
        automaton day {
          mode light { goto dark after 12 { weather := 0 } goto light when weather > 9 }
          mode dark { goto light when weather < 0 }
        }
        """;
    return ModelDiagram.of(Models.parse(text, folder.resolve("house.ihdde").toString()).model());
  }

  private static <T> List<T> all(Graph.Layout layout, Class<T> kind) {
    return layout.sketch().shapes().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  @Test
  void itShowsModesTransitionsPartsAndWhatFlowsBetweenThem(@TempDir Path folder)
      throws IOException {
    Graph.Layout layout = plant(folder);

    assertThat(all(layout, Sketch.Frame.class))
        .map(frame -> frame.lines().get(0))
        .containsExactly(
            "hall: Thermostat",
            "automaton heater",
            "off (initial)",
            "on",
            "cell[1 .. 2]: Neuron",
            "automaton day",
            "light (initial)",
            "dark",
            "House");
    assertThat(all(layout, Sketch.Label.class))
        .map(label -> String.join(" ", label.lines()))
        .containsExactlyInAnyOrder(
            "room(t - lag) <= low",
            "room(t - lag) >= high",
            "after 12 / weather := 0",
            "weather > 9",
            "weather < 0",
            "heater",
            "weather → outside",
            "room → synaptic",
            "v → synaptic");
    assertThat(all(layout, Sketch.Arrow.class)).hasSize(9);
  }

  @Test
  void eachHeadingAndLabelIsFreeToBeClicked(@TempDir Path folder) throws IOException {
    Graph.Layout layout = plant(folder);

    for (Sketch.Frame frame : all(layout, Sketch.Frame.class)) {
      Named named =
          (Named) layout.at(frame.corner().x() + 10, frame.corner().y() + 15).orElseThrow();
      assertThat(frame.lines().get(0)).contains(named.getName());
      assertThat(frame.width()).isGreaterThan(Sketch.widthOf(frame.lines()));
    }
    for (Sketch.Label label : all(layout, Sketch.Label.class)) {
      assertThat(layout.at(label.corner().x() + 5, label.corner().y() + 5))
          .contains(layout.elements().get(label));
    }
  }

  @Test
  void anyBeginningOfAModelCanBeDrawn() throws IOException {
    String text = Files.readString(ROOT.resolve("examples/water-tower.ihdde"));
    for (int end = 0; end <= text.length(); end += 37) {
      Model model = Models.parse(text.substring(0, end), "m.ihdde").partialModel();

      assertThat(ModelDiagram.of(model).sketch().shapes()).isNotEmpty();
    }
  }
}
