<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.lindley</groupId>
    <artifactId>lindley-parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>

  <artifactId>lindley-simulator</artifactId>
  <description>The event kernel, stations and output analysis. Holds no queueing formula.</description>

  <properties>
    <module.name>dev.lindley.simulator</module.name>
    <mutation.package>dev.lindley.simulator.statistics</mutation.package>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.lindley</groupId>
      <artifactId>lindley-model</artifactId>
    </dependency>
    <dependency>
      <groupId>ca.umontreal.iro.simul</groupId>
      <artifactId>ssj</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
  </dependencies>
</project>
