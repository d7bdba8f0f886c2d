<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>isobench</groupId>
  <artifactId>isobench-spark-home</artifactId>
  <version>1.1.0</version>
  <packaging>pom</packaging>
  <description>
    Gathers a SPARK_HOME in target/ for the cluster test. It stands apart from the build, so that
    Spark keeps its own versions of Netty, protobuf and Jackson.
  </description>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <outputDirectory>target/jars</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
