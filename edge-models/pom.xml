<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mesoplex</groupId>
    <artifactId>mesoplex-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mesoplex-edge-models</artifactId>
  <description>Edge models and degree distributions.</description>
  <properties>
    <module.name>org.mesoplex.edges</module.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.mesoplex</groupId>
      <artifactId>mesoplex-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mesoplex</groupId>
      <artifactId>mesoplex-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
