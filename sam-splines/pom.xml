<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sam</groupId><artifactId>sam-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>sam-splines</artifactId>
  <description>Penalised splines over age, and an F process made of them.</description>

  <dependencies>
    <dependency><groupId>sam</groupId><artifactId>sam-api</artifactId></dependency>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-databind</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
