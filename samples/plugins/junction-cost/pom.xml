<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.venation</groupId>
    <artifactId>venation</artifactId>
    <version>1.0.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <groupId>org.example</groupId>
  <artifactId>junction-cost</artifactId>
  <description>A sample functional: a cost for large junctions</description>
  <properties>
    <bundle.name>org.example.junctioncost</bundle.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.venation</groupId>
      <artifactId>numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venation</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
