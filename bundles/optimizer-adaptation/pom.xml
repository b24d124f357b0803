<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.venation</groupId>
    <artifactId>venation</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>optimizer-adaptation</artifactId>
  <description>The Hu-Cai adaptation dynamics</description>
  <properties>
    <bundle.name>org.venation.optimizer.adaptation</bundle.name>
    <bundle.provides>optimizer;filter="(|(id=adaptation)(&amp;(structured=true)(convex=false)(!(loads=1))(floor=false)))"</bundle.provides>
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
