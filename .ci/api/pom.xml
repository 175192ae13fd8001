<?xml version="1.0" encoding="UTF-8"?>
<!-- Compares two builds of lindley.jar with japicmp. The script beside this file runs it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.lindley</groupId>
  <artifactId>lindley-api-check</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersion>
            <file>
              <path>${old.jar}</path>
            </file>
          </oldVersion>
          <newVersion>
            <file>
              <path>${new.jar}</path>
            </file>
          </newVersion>
          <oldClassPathDependencies>
            <dependency>
              <systemPath>${old.jar}</systemPath>
            </dependency>
          </oldClassPathDependencies>
          <newClassPathDependencies>
            <dependency>
              <systemPath>${new.jar}</systemPath>
            </dependency>
          </newClassPathDependencies>
          <parameter>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
            <skipPomModules>false</skipPomModules>
            <onlyModified>true</onlyModified>
            <includes>
              <include>dev.lindley</include>
            </includes>
            <excludes>
              <exclude>dev.lindley.*.internal</exclude>

              <!-- Public in 0.1.0, but neither listed as its API nor reachable from what was. -->
              <exclude>dev.lindley.model.Require</exclude>
              <exclude>dev.lindley.model.Text</exclude>
              <exclude>dev.lindley.simulator.random.Choice</exclude>
              <exclude>dev.lindley.simulator.run.Engine</exclude>
              <exclude>dev.lindley.simulator.run.EventEngine</exclude>
              <exclude>dev.lindley.simulator.station.Engines</exclude>
              <exclude>dev.lindley.simulator.statistics.Analysis</exclude>
              <exclude>dev.lindley.simulator.statistics.Census</exclude>
              <exclude>dev.lindley.simulator.statistics.Summary</exclude>
              <exclude>dev.lindley.analytic.law</exclude>
              <exclude>dev.lindley.analytic.network</exclude>
              <exclude>dev.lindley.analytic.station</exclude>
              <exclude>dev.lindley.study.output</exclude>
              <exclude>dev.lindley.study.papers.Erratum</exclude>
              <exclude>dev.lindley.study.papers.RaoCell</exclude>
              <exclude>dev.lindley.study.papers.Systems</exclude>
              <exclude>dev.lindley.cli.Cluster</exclude>
              <exclude>dev.lindley.study.input.TextFiles#open(java.nio.file.Path)</exclude>
              <exclude>dev.lindley.study.input.TextFiles#write(java.nio.file.Path,dev.lindley.study.input.TextFiles$Content)</exclude>
              <exclude>dev.lindley.study.input.TextFiles#requireWritable(java.nio.file.Path)</exclude>
              <exclude>dev.lindley.study.input.TextFiles#failure(java.lang.String,java.nio.file.Path,java.io.IOException)</exclude>

              <!-- No program can implement these: the interfaces are sealed, and CustomLaw has a default. -->
              <exclude>dev.lindley.model.Law#accept(dev.lindley.model.internal.LawVisitor)</exclude>
              <exclude>dev.lindley.model.Arrivals#accept(dev.lindley.model.internal.ArrivalsVisitor)</exclude>
              <exclude>dev.lindley.model.Batch#accept(dev.lindley.model.internal.BatchVisitor)</exclude>
              <exclude>dev.lindley.validation.SampleSize#match(java.util.function.IntFunction,java.util.function.DoubleFunction)</exclude>
            </excludes>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
