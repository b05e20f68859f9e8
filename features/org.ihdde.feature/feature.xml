<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ihdde.feature" label="ihdde Core" version="@version@" provider-name="ihdde">
  <description>Models with delays, switches and jumps: the EMF metamodel, the solver and the FMU exporter as OSGi services, with no user interface.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0.txt">Apache License, Version 2.0</license>
  <requires>
    <import plugin="org.eclipse.emf.edit"/>
  </requires>
  <plugin id="org.ihdde.model" version="@version@" unpack="false"/>
  <plugin id="org.ihdde.solver" version="@version@" unpack="false"/>
  <plugin id="org.ihdde.compiler" version="@version@" unpack="false"/>
  <plugin id="org.ihdde.estimation" version="@version@" unpack="false"/>
  <plugin id="org.ihdde.verified" version="@version@" unpack="false"/>
  <plugin id="org.ihdde.io" version="@version@" unpack="false"/>
  <plugin id="org.ihdde.fmu" version="@version@" unpack="false"/>
  <plugin id="org.ihdde.fmu.runtime" version="@version@" unpack="false"/>
  <plugin id="org.ihdde.services" version="@version@" unpack="false"/>
</feature>
