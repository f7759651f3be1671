<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>sam</groupId><artifactId>sam-parent</artifactId><version>0.1.0</version></parent>
  <artifactId>sam-autodiff</artifactId>
  <description>Derivatives, sparse factorisation, the Laplace approximation, the optimiser and the delta method.</description>

  <dependencies>
    <dependency><groupId>org.ejml</groupId><artifactId>ejml-ddense</artifactId></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
