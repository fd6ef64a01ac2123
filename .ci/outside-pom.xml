<?xml version="1.0" encoding="UTF-8"?>
<!-- Copied to target/ci/NAME/pom.xml: the parent's checks and every library, for code outside the reactor. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rankstat</groupId>
    <artifactId>rankstat-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>rankstat-outside</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.rankstat</groupId>
      <artifactId>rankstat-report</artifactId>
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
      <artifactId>rankstat-signed-rank</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.rankstat</groupId>
      <artifactId>rankstat-several-groups</artifactId>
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
      <artifactId>rankstat-testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
