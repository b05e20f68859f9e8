package org.ihdde.tests.osgi;

class FelixTest extends FrameworkContract {
  FelixTest() {
    super("org.apache.felix.framework");
  }
}
