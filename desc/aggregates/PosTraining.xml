<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="ShoalSegmenter">
      <import name="org.shoalnlp.desc.annotators.ShoalSegmenter"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="PosTrainer">
      <import name="org.shoalnlp.desc.trainers.PosTrainer"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>PosTraining</name>
    <description>Trains a pos model on labelled English documents.</description>
    <configurationParameters>
      <configurationParameter>
        <name>targetLocation</name>
        <description>The model file to write.</description>
        <type>String</type><mandatory>true</mandatory>
        <overrides>
          <parameter>PosTrainer/targetLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>method</name>
        <description>The method's name. Without it, the task's default method is used.</description>
        <type>String</type>
        <overrides>
          <parameter>PosTrainer/method</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>parameters</name>
        <description>The method's parameters, each as KEY=VALUE.</description>
        <type>String</type><multiValued>true</multiValued>
        <overrides>
          <parameter>PosTrainer/parameters</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>overwrite</name>
        <description>Whether an existing file may be replaced.</description>
        <type>Boolean</type>
        <overrides>
          <parameter>PosTrainer/overwrite</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <flowConstraints>
      <fixedFlow>
        <node>ShoalSegmenter</node>
        <node>PosTrainer</node>
      </fixedFlow>
    </flowConstraints>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>false</multipleDeploymentAllowed>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
