<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sam</groupId><artifactId>sam-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>sam-multistock</artifactId>
  <description>Several stocks in one model: correlated errors, shared parameters, summed fleets and composition samples.</description>

  <dependencies>
    <dependency><groupId>sam</groupId><artifactId>sam-core</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-forecast</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-diagnostics</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-io</artifactId></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-splines</artifactId><scope>test</scope></dependency>
    <dependency><groupId>sam</groupId><artifactId>sam-plugins-example</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
