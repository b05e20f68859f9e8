<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.ihdde.ui.feature" label="ihdde for Eclipse" version="@version@" provider-name="ihdde">
  <description>Edit, simulate, fit and export models with delays, switches and jumps. Includes ihdde Core.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0.txt">Apache License, Version 2.0</license>
  <includes id="org.ihdde.feature" version="@version@"/>
  <plugin id="org.ihdde.ui" version="@version@" unpack="false"/>
</feature>
