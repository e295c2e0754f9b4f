<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>influence</groupId>
  <artifactId>spark-3.5</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>
    Lists the jars of Spark 3.5 for a test: under Scala 2.12, or with -Dscala=2.13 and the connector.
    It stands outside the main build, where one module cannot have two versions of Spark.
  </description>

  <properties>
    <scala>2.12</scala>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_${scala}</artifactId>
      <version>3.5.10</version>
    </dependency>
  </dependencies>

  <build>
    <defaultGoal>dependency:build-classpath</defaultGoal>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <outputFile>${project.build.directory}/${scala}.classpath</outputFile>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>connector</id>
      <activation>
        <property>
          <name>scala</name>
          <value>2.13</value>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.neo4j</groupId>
          <artifactId>neo4j-connector-apache-spark_2.13</artifactId>
          <version>5.3.8_for_spark_3</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
