<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>src/main/dist/bin/rankstat</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/main/dist/bin/rankstat.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>dos</lineEnding>
    </file>
    <file>
      <source>${project.build.directory}/rankstat.bash</source>
      <outputDirectory>completion</outputDirectory>
    </file>
    <file>
      <source>${project.build.directory}/${project.artifactId}.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory></outputDirectory>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>schema/**</include>
      </includes>
      <excludes>
        <exclude>examples/**/target/**</exclude>
        <exclude>examples/**/out/**</exclude>
        <exclude>examples/*/check</exclude>
      </excludes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <scope>runtime</scope>
      <excludes>
        <exclude>org.rankstat:rankstat-binary-files</exclude>
        <exclude>org.apache.parquet:*</exclude>
        <exclude>blue.strategic.parquet:*</exclude>
      </excludes>
    </dependencySet>
    <!-- Parquet's jars share packages, and lib must serve as a module path. -->
    <dependencySet>
      <outputDirectory>lib/readers</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <scope>runtime</scope>
      <includes>
        <include>org.rankstat:rankstat-binary-files</include>
        <include>org.apache.parquet:*</include>
        <include>blue.strategic.parquet:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
