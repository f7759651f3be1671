<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sam</groupId><artifactId>sam-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>sam-api</artifactId>
  <description>The plugin interfaces, and the immutable values that they see.</description>

  <dependencies>
    <dependency><groupId>sam</groupId><artifactId>sam-autodiff</artifactId></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId></dependency>
  </dependencies>
</project>
