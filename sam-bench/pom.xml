<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sam</groupId><artifactId>sam-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>sam-bench</artifactId>
  <description>The benchmark, the example stock's simulator, and the tests that need every module.</description>

  <dependencies>
    <dependency><groupId>sam</groupId><artifactId>sam-multistock</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-cli</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
