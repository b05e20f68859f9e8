package org.ihdde.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.ihdde.model.Model;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Services;

/** Reads, validates and compiles each model. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.COMPILE, threadSafe = true)
public final class CheckMojo extends ModelMojo {
  @Override
  List<Path> outputs(String stem) {
    return List.of();
  }

  @Override
  List<?> configuration() {
    return List.of();
  }

  @Override
  boolean needsTime() {
    return false;
  }

  @Override
  String process(Model model, RunOptions options, List<Path> outputs) {
    Services.check().check(model, options);
    return "checked";
  }
}
