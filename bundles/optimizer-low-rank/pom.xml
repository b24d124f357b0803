<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.venation</groupId>
    <artifactId>venation</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>optimizer-low-rank</artifactId>
  <description>Sparse low-rank interior-point optimizer</description>
  <properties>
    <bundle.name>org.venation.optimizer.lowrank</bundle.name>
    <bundle.provides>optimizer;filter="(|(id=low-rank)(id=many-loads)(&amp;(structured=true)(convex=true)))"</bundle.provides>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.venation</groupId>
      <artifactId>api</artifactId>
    </dependency>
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
