/* No model is built in, so an instance reads one from the FMU's resources. */
#include "engine/model.h"

HIDDEN const Model NAMED(ihdde_model) = {0};
