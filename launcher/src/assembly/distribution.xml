<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${distribution}</directory>
      <outputDirectory/>
      <excludes>
        <exclude>bin/venation</exclude>
        <exclude>dropins/*.jar</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${distribution}/bin/venation</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
  </files>
</assembly>
