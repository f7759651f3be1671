<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sam</groupId><artifactId>sam-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>sam-testkit</artifactId>
  <description>Contract tests that the author of a plugin inherits.</description>

  <dependencies>
    <dependency><groupId>sam</groupId><artifactId>sam-core</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-forecast</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-mse</artifactId></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>compile</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><scope>compile</scope></dependency>
  </dependencies>
</project>
