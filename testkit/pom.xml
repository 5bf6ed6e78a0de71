<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mesoplex</groupId>
    <artifactId>mesoplex-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mesoplex-testkit</artifactId>
  <description>Contract tests that plugin authors inherit.</description>
  <properties>
    <module.name>org.mesoplex.testkit</module.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.mesoplex</groupId>
      <artifactId>mesoplex-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
