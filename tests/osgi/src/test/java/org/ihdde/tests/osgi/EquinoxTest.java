package org.ihdde.tests.osgi;

class EquinoxTest extends FrameworkContract {
  EquinoxTest() {
    super("org.eclipse.osgi");
  }
}
