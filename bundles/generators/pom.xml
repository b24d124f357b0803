<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.venation</groupId>
    <artifactId>venation</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>generators</artifactId>
  <description>Leaf, grid, complete and scatter networks; candidate edges from points</description>
  <properties>
    <bundle.name>org.venation.generators</bundle.name>
    <bundle.provides>generator;filter="(|(id=leaf)(id=grid)(id=complete)(id=scatter))",connector;filter="(|(id=delaunay)(id=complete))"</bundle.provides>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.venation</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venation</groupId>
      <artifactId>testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
