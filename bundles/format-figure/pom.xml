<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.venation</groupId>
    <artifactId>venation</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>format-figure</artifactId>
  <description>Figures in SVG, PNG and PDF</description>
  <properties>
    <bundle.name>org.venation.format.figure</bundle.name>
    <bundle.provides>exporter;filter="(|(id=svg)(id=png)(id=pdf)(extension=svg)(extension=png)(extension=pdf))"</bundle.provides>
    <pdfbox.version>3.0.8</pdfbox.version>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.venation</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <!-- bnd.bnd puts PDFBox inside this bundle, so it costs nothing at start-up. -->
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>${pdfbox.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.venation</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
