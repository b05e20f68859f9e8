<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="ihdde Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.ihdde.model.text"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.ihdde.model.text" icon="icons/model.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.ihdde.model.text"
        class="org.ihdde.ui.internal.editor.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.ihdde.model.text" class="org.ihdde.ui.internal.editor.LiveCheck"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.ihdde.model.text"
        class="org.ihdde.ui.internal.editor.Completion"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.ihdde.model.text" id="org.ihdde.ui.hover"
        class="org.ihdde.ui.internal.editor.Hover"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.ihdde.ui.definition" name="ihdde Definition"
        targetId="org.eclipse.ui.genericeditor.GenericEditor"
        class="org.ihdde.ui.internal.editor.DefinitionLinks"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        class="org.ihdde.ui.internal.editor.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.ihdde.ui.run" name="ihdde Model" modes="run"
        delegate="org.ihdde.ui.internal.launch.RunDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.ihdde.ui.run.image" configTypeID="org.ihdde.ui.run"
        icon="icons/results.png"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.ihdde.ui.run.tabs" type="org.ihdde.ui.run"
        description="Simulate a model, differentiate its solution, or fit it to data"
        class="org.ihdde.ui.internal.launch.RunTabs"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ihdde.ui.modelSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <or>
              <test property="org.eclipse.core.resources.contentTypeId" value="org.ihdde.model.text"/>
              <test property="org.eclipse.core.resources.contentTypeId" value="org.ihdde.model.xmi"/>
              <test property="org.eclipse.core.resources.contentTypeId" value="org.ihdde.model.sbml"/>
            </or>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.ihdde.ui.simulation" label="Simulation" modes="run" icon="icons/results.png"
        class="org.ihdde.ui.internal.launch.RunShortcut:simulation">
      <configurationType id="org.ihdde.ui.run"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.ihdde.ui.modelSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.ihdde.ui.sensitivities" label="Sensitivities" modes="run"
        icon="icons/results.png" class="org.ihdde.ui.internal.launch.RunShortcut:sensitivities">
      <configurationType id="org.ihdde.ui.run"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.ihdde.ui.modelSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="org.ihdde.ui.fit" label="Fit" modes="run" icon="icons/results.png"
        class="org.ihdde.ui.internal.launch.RunShortcut:fit">
      <configurationType id="org.ihdde.ui.run"/>
      <contextualLaunch>
        <enablement><reference definitionId="org.ihdde.ui.modelSelected"/></enablement>
      </contextualLaunch>
    </shortcut>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.ihdde.ui" name="ihdde"/>
    <view id="org.ihdde.ui.results" name="Results" category="org.ihdde.ui" icon="icons/results.png"
        class="org.ihdde.ui.internal.results.ResultsView"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.ihdde.ui" name="ihdde"/>
    <wizard id="org.ihdde.ui.newModel" name="ihdde Model" category="org.ihdde.ui"
        icon="icons/model.png" class="org.ihdde.ui.internal.wizards.NewModelWizard">
      <description>Create a model with delays, switches and jumps.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.ihdde.ui" name="ihdde"/>
    <wizard id="org.ihdde.ui.exportFmu" name="FMU" category="org.ihdde.ui" icon="icons/fmu.png"
        class="org.ihdde.ui.internal.wizards.ExportWizard">
      <description>Export a model as a co-simulation FMU.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <newWizardShortcut id="org.ihdde.ui.newModel"/>
      <viewShortcut id="org.ihdde.ui.results"/>
      <actionSet id="org.eclipse.debug.ui.launchActionSet"/>
      <view id="org.ihdde.ui.results" relative="org.eclipse.ui.editorss" relationship="bottom"
          ratio="0.5" visible="false"/>
    </perspectiveExtension>
  </extension>
</plugin>
