<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="ShoalSegmenter">
      <import name="org.shoalnlp.desc.annotators.ShoalSegmenter"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="ShoalChunker">
      <import name="org.shoalnlp.desc.annotators.ShoalChunker"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>ChineseChunker</name>
    <description>
      Finds sentences, words, POS tags and chunks in Chinese text, with a lexicalized-hmm model.
    </description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the text. By default that of each document.</description>
        <type>String</type>
        <overrides>
          <parameter>ShoalSegmenter/language</parameter>
          <parameter>ShoalChunker/language</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>The model; none is bundled.</description>
        <type>String</type><mandatory>true</mandatory>
        <overrides>
          <parameter>ShoalChunker/modelLocation</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>language</name><value><string>zh</string></value></nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>ShoalSegmenter</node>
        <node>ShoalChunker</node>
      </fixedFlow>
    </flowConstraints>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
