<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mesoplex</groupId>
    <artifactId>mesoplex-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>mesoplex-example-application</artifactId>
  <description>An application that composes the modules with Guice.</description>
  <properties>
    <module.name>org.mesoplex.examples.application</module.name>
    <library.skip>true</library.skip>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.mesoplex</groupId>
      <artifactId>mesoplex-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mesoplex</groupId>
      <artifactId>mesoplex-null-models</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.mesoplex</groupId>
      <artifactId>mesoplex-dependency-tensors</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.mesoplex</groupId>
      <artifactId>mesoplex-edge-models</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
