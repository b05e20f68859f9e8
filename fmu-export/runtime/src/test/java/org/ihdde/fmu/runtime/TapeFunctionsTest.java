package org.ihdde.fmu.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import org.ihdde.solver.spi.code.Functions;
import org.junit.jupiter.api.Test;

class TapeFunctionsTest {
  @Test
  void eachNumberAppliesTheFunctionOfItsName() throws ReflectiveOperationException {
    List<String> names = TapeFunctions.names();
    for (int number = 0; number < names.size(); number++) {
      for (double x : new double[] {0.3, -0.7, 2.5}) {
        assertThat((Object) TapeFunctions.apply(number, x, -0.4))
            .as(names.get(number))
            .isEqualTo(call(names.get(number), x, -0.4));
      }
    }
  }

  private static Object call(String name, double x, double y) throws ReflectiveOperationException {
    Class<?> owner = name.startsWith("Math.") ? Math.class : Functions.class;
    for (Method method : owner.getMethods()) {
      if (name.endsWith("." + method.getName()) && method.getReturnType() == double.class) {
        return method.getParameterCount() == 1 ? method.invoke(null, x) : method.invoke(null, x, y);
      }
    }
    throw new NoSuchMethodException(name);
  }
}
