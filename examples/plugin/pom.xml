<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mesoplex</groupId>
    <artifactId>mesoplex-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>mesoplex-example-plugin</artifactId>
  <description>A drop-in plugin jar.</description>
  <properties>
    <module.name>org.mesoplex.examples.plugin</module.name>
    <library.skip>true</library.skip>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.mesoplex</groupId>
      <artifactId>mesoplex-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.mesoplex</groupId>
      <artifactId>mesoplex-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
  <build>
    <finalName>example-plugin</finalName>
  </build>
</project>
