<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rankstat</groupId>
    <artifactId>rankstat-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>rankstat-bom</artifactId>
  <packaging>pom</packaging>
  <name>rankstat bom</name>
  <description>The versions of the rankstat libraries that belong together.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.rankstat</groupId>
        <artifactId>rankstat-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rankstat</groupId>
        <artifactId>rankstat-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rankstat</groupId>
        <artifactId>rankstat-wmw</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rankstat</groupId>
        <artifactId>rankstat-ansari-bradley</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rankstat</groupId>
        <artifactId>rankstat-approximations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rankstat</groupId>
        <artifactId>rankstat-linear-scores</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rankstat</groupId>
        <artifactId>rankstat-data-files</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rankstat</groupId>
        <artifactId>rankstat-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rankstat</groupId>
        <artifactId>rankstat-report</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rankstat</groupId>
        <artifactId>rankstat-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.rankstat</groupId>
        <artifactId>rankstat-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <!-- Publish only the list above, so that importing it pins no third party's version. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <updatePomFile>true</updatePomFile>
          <pomElements>
            <dependencyManagement>interpolate</dependencyManagement>
            <dependencies>remove</dependencies>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
