<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.venation</groupId>
    <artifactId>venation</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>numerics</artifactId>
  <description>Sparse Cholesky, the Kirchhoff solve and the certificate</description>
  <properties>
    <bundle.name>org.venation.numerics</bundle.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.venation</groupId>
      <artifactId>api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.venation</groupId>
      <artifactId>ejml</artifactId>
    </dependency>
  </dependencies>
</project>
