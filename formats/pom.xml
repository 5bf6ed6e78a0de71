<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.mesoplex</groupId>
    <artifactId>mesoplex-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>mesoplex-formats</artifactId>
  <description>Reading and writing networks, partitions and model files.</description>
  <properties>
    <module.name>org.mesoplex.formats</module.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.mesoplex</groupId>
      <artifactId>mesoplex-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
    <dependency>
      <groupId>us.hebi.matlab.mat</groupId>
      <artifactId>mfl-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mesoplex</groupId>
      <artifactId>mesoplex-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
