<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sam</groupId><artifactId>sam-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>sam-diagnostics</artifactId>
  <description>Retrospectives, residuals, simulation tests, profiles, and the comparison and validation of models.</description>

  <dependencies>
    <dependency><groupId>sam</groupId><artifactId>sam-core</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-io</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-splines</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-predvar</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
