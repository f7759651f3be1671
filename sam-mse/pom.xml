<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sam</groupId><artifactId>sam-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>sam-mse</artifactId>
  <description>Management strategy evaluation: harvest rules, tested with the assessment in the loop.</description>

  <dependencies>
    <dependency><groupId>sam</groupId><artifactId>sam-core</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-diagnostics</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-forecast</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-io</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-splines</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-predvar</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
