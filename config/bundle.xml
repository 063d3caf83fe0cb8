<?xml version="1.0" encoding="UTF-8"?>
<!-- The archive that Maven Central's portal takes. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bundle</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${root.directory}/target/staging</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>**/maven-metadata.xml*</exclude>
        <exclude>**/*-tests.jar*</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
