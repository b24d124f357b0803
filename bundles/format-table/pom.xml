<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.venation</groupId>
    <artifactId>venation</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>format-table</artifactId>
  <description>CSV, TSV and plain columns</description>
  <properties>
    <bundle.name>org.venation.format.table</bundle.name>
    <bundle.provides>importer;filter="(|(id=table)(extension=csv)(extension=tsv)(extension=txt)(extension=tab)(extension=dat)(extension=edges)(extension=edgelist))",exporter;filter="(|(id=csv)(extension=csv))"</bundle.provides>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.venation</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venation</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
