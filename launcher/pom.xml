<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.venation</groupId>
    <artifactId>venation</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>launcher</artifactId>
  <description>Starts Felix with the chosen features; builds the distribution</description>
  <properties>
    <bundle.name>org.venation.launcher</bundle.name>
  </properties>
</project>
