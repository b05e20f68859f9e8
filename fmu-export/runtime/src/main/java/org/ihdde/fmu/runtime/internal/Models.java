package org.ihdde.fmu.runtime.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ihdde.fmu.runtime.PackedModel;
import org.ihdde.fmu.runtime.Token;

/** The models used last, so that a new instance finds its code loaded and compiled. */
final class Models {
  private static final int KEPT = 32;
  private static final Map<String, PackedModel> RECENT = new LinkedHashMap<>(KEPT, 0.75f, true);

  private Models() {}

  static synchronized PackedModel load(byte[] bytes, String token) throws IOException {
    String own = Token.of(bytes);
    if (!own.equals(token)) {
      throw new IllegalArgumentException(
          "the GUID or instantiation token is "
              + token
              + ", but that of the resources is "
              + own
              + ": they are damaged, or belong to another FMU");
    }
    PackedModel model = RECENT.get(token);
    if (model == null) {
      model = PackedModel.fromBytes(bytes);
      RECENT.put(token, model);
    }
    if (RECENT.size() > KEPT) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    return model;
  }
}
