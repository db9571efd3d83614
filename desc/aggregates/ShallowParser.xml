<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="ShoalSegmenter">
      <import name="org.shoalnlp.desc.annotators.ShoalSegmenter"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="ShoalPosTagger">
      <import name="org.shoalnlp.desc.annotators.ShoalPosTagger"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="ShoalChunker">
      <import name="org.shoalnlp.desc.annotators.ShoalChunker"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>ShallowParser</name>
    <description>Finds sentences, tokens, POS tags and chunks.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the text. By default that of each document.</description>
        <type>String</type>
        <overrides>
          <parameter>ShoalSegmenter/language</parameter>
          <parameter>ShoalPosTagger/language</parameter>
          <parameter>ShoalChunker/language</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>keepExisting</name>
        <description>Whether POS tags that the input has are kept.</description>
        <type>Boolean</type>
        <overrides>
          <parameter>ShoalPosTagger/keepExisting</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>posModel</name>
        <description>Replaces the bundled pos model.</description>
        <type>String</type>
        <overrides>
          <parameter>ShoalPosTagger/modelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>chunkModel</name>
        <description>Replaces the bundled chunk model.</description>
        <type>String</type>
        <overrides>
          <parameter>ShoalChunker/modelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>modelVariant</name>
        <description>fast, the default, or accurate.</description>
        <type>String</type>
        <overrides>
          <parameter>ShoalPosTagger/modelVariant</parameter>
          <parameter>ShoalChunker/modelVariant</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>threads</name>
        <description>How many threads the accurate variant may use on one document; 1 by default.</description>
        <type>Integer</type>
        <overrides>
          <parameter>ShoalPosTagger/threads</parameter>
          <parameter>ShoalChunker/threads</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>lineBreaks</name>
        <description>What a single line break means: sentence, space, or auto, the default.</description>
        <type>String</type>
        <overrides>
          <parameter>ShoalSegmenter/lineBreaks</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>abbreviations</name>
        <description>Your own abbreviations, such as approx.</description>
        <type>String</type><multiValued>true</multiValued>
        <overrides>
          <parameter>ShoalSegmenter/abbreviations</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>abbreviationsLocation</name>
        <description>A file with your own abbreviations, one on each line.</description>
        <type>String</type>
        <overrides>
          <parameter>ShoalSegmenter/abbreviationsLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>hyphens</name>
        <description>keep, the default, leaves a word with hyphens whole, and split cuts it as Universal Dependencies does.</description>
        <type>String</type>
        <overrides>
          <parameter>ShoalSegmenter/hyphens</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair><name>keepExisting</name><value><boolean>true</boolean></value></nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>ShoalSegmenter</node>
        <node>ShoalPosTagger</node>
        <node>ShoalChunker</node>
      </fixedFlow>
    </flowConstraints>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
