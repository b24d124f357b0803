<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.venation</groupId>
    <artifactId>venation</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>benchmarks</artifactId>
  <description>Speed and memory beside other solvers, and the soak</description>
  <properties>
    <bundle.name>org.venation.benchmarks</bundle.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.venation</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venation</groupId>
      <artifactId>launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>
</project>
